package io.graphws.algorithms.reachability;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.Verifying;
import io.graphws.algorithms.internal.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;

/** Builds the index and puts a list of pairs to it. */
final class PairQueries implements Algorithm<Answers> {
  private final int[] sources;
  private final int[] targets;

  PairQueries(int[] sources, int[] targets) {
    this.sources = sources;
    this.targets = targets;
  }

  @Override
  public Answers run(Graph graph, Engine engine) {
    Vertices.check(graph, sources);
    Vertices.check(graph, targets);
    ReachIndex index = Reach.index().run(graph, engine);
    return new Answers(index, index.reaches(sources, targets, engine));
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return Reach.index().memoryEstimate(graph, engine) + sources.length;
  }

  @Override
  public Verified verify(Graph graph, Answers result, Engine engine) {
    int[] sample = Verifying.sample(sources.length, graph);
    for (int pair : sample) {
      boolean reached =
          Verifying.reached(graph.out(), graph.out().neighbors(sources[pair]), engine)
              .get(targets[pair]);
      if (reached != result.reaches(pair)) {
        throw Verifying.wrong(
            graph,
            sources[pair],
            (reached ? "reaches '" : "doesn't reach '") + graph.id(targets[pair]) + "'");
      }
    }
    return Verifying.coverage(sample.length, sources.length);
  }
}
