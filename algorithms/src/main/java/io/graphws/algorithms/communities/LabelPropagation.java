package io.graphws.algorithms.communities;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.preconditions.MemoryEstimates;
import io.graphws.algorithms.internal.results.ArrayPartition;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.List;

/**
 * Label propagation as LDBC Graphalytics defines it, in linear time an iteration. Each vertex
 * starts as its own label, and all at once take the commonest among their in- and out-neighbours, a
 * mutual one counting twice. The least label wins a tie.
 */
public final class LabelPropagation implements Algorithm<Communities> {
  private final int iterations;
  private final boolean weighted;

  private LabelPropagation(int iterations, boolean weighted) {
    this.iterations = iterations;
    this.weighted = weighted;
  }

  /** Returns 10 iterations and no weights. */
  public static LabelPropagation defaults() {
    return new LabelPropagation(10, false);
  }

  /** Sets the number of iterations. Labels can swap for ever, so there is no "until stable". */
  public LabelPropagation iterations(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("iterations must not be negative: " + count);
    }
    return new LabelPropagation(count, weighted);
  }

  /** Sets whether a neighbour counts by its edge's weight, which must not be negative. */
  public LabelPropagation weighted(boolean usesWeights) {
    return new LabelPropagation(iterations, usesWeights);
  }

  @Override
  public Communities run(Graph graph, Engine engine) {
    Network network = Network.of(graph, weighted, 1, engine);
    List<Adjacency> arcs = Vertices.bothWays(weighted ? graph : graph.unweighted(), engine);
    PerWorker<NeighborWeights> tallies =
        engine.perWorker(() -> new NeighborWeights(network.size()));
    Progress progress = engine.progress("propagating labels", iterations);
    int[] labels = Vertices.identity(network.size());
    boolean changed = true;
    for (int i = 0; i < iterations && changed; i++) {
      int[] before = labels;
      labels =
          engine
              .range(0, before.length)
              .map(
                  int[]::new,
                  (from, until, next, at) -> {
                    for (int vertex = from; vertex < until; vertex++) {
                      next[vertex] = commonest(arcs, vertex, before, tallies.get());
                    }
                  });
      changed = !Arrays.equals(labels, before);
      progress.advance(1);
    }
    return new Communities(new ArrayPartition(graph, labels), network.modularity(labels, engine));
  }

  private static int commonest(
      List<Adjacency> arcs, int vertex, int[] labels, NeighborWeights votes) {
    long degree = 0;
    for (Adjacency rows : arcs) {
      degree += rows.degree(vertex);
    }
    votes.restart(degree);
    for (Adjacency rows : arcs) {
      ArcPage page = rows.page(vertex);
      for (int arc = rows.start(vertex), end = rows.end(vertex); arc < end; arc++) {
        votes.add(labels[page.target(arc)], page.weight(arc));
      }
    }
    int best = 0;
    for (int i = 1; i < votes.size(); i++) {
      boolean tied = votes.weight(i) == votes.weight(best);
      best =
          (tied ? votes.group(i) < votes.group(best) : votes.weight(i) > votes.weight(best))
              ? i
              : best;
    }
    return votes.size() == 0 ? labels[vertex] : votes.group(best);
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return MemoryEstimates.undirectedCopy(graph) + MemoryEstimates.of(graph, 24, 0);
  }

  @Override
  public Verified verify(Graph given, Communities result, Engine engine) {
    Graph graph = weighted ? given : given.unweighted();
    CommunitiesVerifier.checkPropagation(graph, iterations, result.partition(), engine);
    return CommunitiesVerifier.checkModularity(graph, 1, result);
  }
}
