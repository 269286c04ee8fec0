package io.graphws.algorithms.ranking;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.Scores;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.ArrayScores;
import io.graphws.algorithms.internal.Footprint;
import io.graphws.algorithms.internal.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Each vertex's share of the shortest paths between other vertices, by hops and not normalised:
 * Brandes' algorithm, a source to a worker, in O(m) time for each source. An undirected pair counts
 * once, and repeated edges make distinct paths. Results are bit-identical on any engine.
 */
public final class Betweenness implements Algorithm<Scores> {
  private final int samples;
  private final long seed;

  private Betweenness(int samples, long seed) {
    this.samples = samples;
    this.seed = seed;
  }

  /** Searches from every vertex. */
  public static Betweenness exact() {
    return new Betweenness(Integer.MAX_VALUE, 0);
  }

  /** Searches from this many distinct random vertices, and scales the sums up to an estimate. */
  public static Betweenness sampled(int samples, long seed) {
    if (samples < 1) {
      throw new IllegalArgumentException("samples must be at least 1, not " + samples);
    }
    return new Betweenness(samples, seed);
  }

  private int[] sources(Graph graph) {
    int[] all = Vertices.identity(graph.vertexCount());
    return samples >= all.length
        ? all
        : Arrays.copyOf(IntArrays.shuffle(all, new Random(seed)), samples);
  }

  private static double scale(Graph graph, int[] sources) {
    return (graph.isDirected() ? 1.0 : 0.5) * graph.vertexCount() / sources.length;
  }

  @Override
  public Scores run(Graph graph, Engine engine) {
    int[] sources = sources(graph);
    Progress progress = engine.progress("counting paths", sources.length);
    PerWorker<Brandes> workers = engine.perWorker(() -> new Brandes(graph.out(), engine));
    engine
        .range(0, sources.length)
        .forEachIndex(
            index -> {
              workers.get().addSource(sources[index]);
              progress.advance(1);
            });
    List<Brandes> all = workers.all();
    double[] scores = new double[graph.vertexCount()];
    Arrays.setAll(scores, vertex -> scale(graph, sources) * Brandes.total(all, vertex));
    return new ArrayScores(graph, scores);
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return Footprint.of(graph, 12 + 44L * Math.min(samples, engine.threads()), 0);
  }

  @Override
  public Verified verify(Graph graph, Scores result, Engine engine) {
    int[] sources = sources(graph);
    return BetweennessVerifier.verify(graph, sources, scale(graph, sources), result, engine);
  }
}
