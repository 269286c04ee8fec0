package io.graphws.algorithms.structure;

import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import io.graphws.graphs.WeightMerge;

/** A graph's distinct neighbours with direction ignored. A self-loop is still in its row. */
final class SimpleRows {
  private SimpleRows() {}

  static Adjacency of(Graph graph, Engine engine) {
    return graph.unweighted().undirected(engine).out().deduplicated(WeightMerge.MIN, engine);
  }

  static int degree(Adjacency rows, int vertex) {
    return rows.degree(vertex) - (rows.selfLoopCount() > 0 && rows.hasArc(vertex, vertex) ? 1 : 0);
  }
}
