package io.graphws.algorithms.components;

import io.graphws.algorithms.internal.Peeling;
import io.graphws.algorithms.internal.Traversal;
import io.graphws.algorithms.internal.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import java.util.BitSet;

/** Strong components in three steps: peel, one forward-backward search, then {@link Tarjan}. */
final class StrongComponents {
  private StrongComponents() {}

  static int[] labels(Graph graph, Engine engine) {
    Adjacency out = graph.out();
    Adjacency in = graph.in(engine);
    int[] labels = Peeling.levels(out, in, engine);
    int pivot = Vertices.NONE;
    long best = -1;
    for (int vertex = 0; vertex < labels.length; vertex++) {
      if (labels[vertex] != Vertices.NONE) {
        labels[vertex] = vertex;
      } else if ((long) out.degree(vertex) * in.degree(vertex) > best) {
        best = (long) out.degree(vertex) * in.degree(vertex);
        pivot = vertex;
      }
    }
    if (pivot != Vertices.NONE) {
      BitSet component = reach(graph, pivot, engine);
      component.and(reach(graph.reversed(engine), pivot, engine));
      int least = component.nextSetBit(0);
      component.stream().forEach(vertex -> labels[vertex] = least);
      new Tarjan(out, labels, engine).labelTheRest();
    }
    return labels;
  }

  private static BitSet reach(Graph graph, int source, Engine engine) {
    return BitSet.valueOf(
        Traversal.reach(graph, new int[] {source}, Traversal.Options.DEFAULTS, engine));
  }
}
