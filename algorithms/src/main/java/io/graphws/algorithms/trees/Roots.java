package io.graphws.algorithms.trees;

import io.graphws.algorithms.internal.Vertices;
import io.graphws.graphs.Graph;

/** Where a forest grows from: one given vertex, or each vertex in id order that no tree has yet. */
record Roots(boolean all, int only) {
  static final Roots ALL = new Roots(true, 0);

  static Roots of(int vertex) {
    return new Roots(false, vertex);
  }

  int first(Graph graph) {
    if (!all) {
      Vertices.check(graph, only);
    }
    return only;
  }

  int until(Graph graph) {
    return all ? graph.vertexCount() : only + 1;
  }
}
