package io.graphws.datasets;

import io.graphws.engine.Engine;
import io.graphws.graphs.EdgeBuffer;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.Arrays;

/** Cuts a graph down to its largest weak component: of equals, the one with the least vertex. */
final class LargestComponent {
  private static final int DROPPED = -1;
  private static final int VERTICES_PER_CHECK = 1024;

  private LargestComponent() {}

  /** Returns the component with ids from 0, in the order of the old ones. */
  static Graph of(Graph graph, Engine engine) {
    int[] roots = unite(graph, engine);
    int largest = 0;
    for (int vertex = 1; vertex < roots.length; vertex++) {
      largest = roots[vertex] < roots[largest] ? vertex : largest;
    }
    int[] ids = new int[roots.length];
    int kept = 0;
    for (int vertex = 0; vertex < roots.length; vertex++) {
      ids[vertex] = find(roots, vertex) == largest ? kept++ : DROPPED;
    }
    return kept == roots.length ? graph : renumbered(graph, ids, engine);
  }

  /**
   * Returns a union-find forest. A component's root is its least vertex, and holds minus its size.
   */
  private static int[] unite(Graph graph, Engine engine) {
    int[] parents = new int[graph.vertexCount()];
    Arrays.fill(parents, -1);
    graph.forEachEdge(
        (source, target, weight) -> {
          checkNowAndThen(source, engine);
          int first = find(parents, source);
          int second = find(parents, target);
          if (first != second) {
            parents[Math.min(first, second)] = parents[first] + parents[second];
            parents[Math.max(first, second)] = Math.min(first, second);
          }
          return true;
        });
    return parents;
  }

  private static int find(int[] parents, int vertex) {
    int at = vertex;
    while (parents[at] >= 0) {
      int parent = parents[at];
      if (parents[parent] >= 0) {
        parents[at] = parents[parent];
      }
      at = parent;
    }
    return at;
  }

  private static Graph renumbered(Graph graph, int[] ids, Engine engine) {
    GraphBuilder builder = Graph.builder().directed(graph.isDirected());
    EdgeBuffer buffer = builder.newBuffer();
    buffer.addVertex(0); // any other has an edge
    graph.forEachEdge(
        (source, target, weight) -> {
          checkNowAndThen(source, engine);
          if (ids[source] != DROPPED && graph.isWeighted()) {
            buffer.addEdge(ids[source], ids[target], weight);
          } else if (ids[source] != DROPPED) {
            buffer.addEdge(ids[source], ids[target]);
          }
          return true;
        });
    return builder.build(engine);
  }

  private static void checkNowAndThen(int vertex, Engine engine) {
    if (vertex % VERTICES_PER_CHECK == 0) {
      engine.checkCancelled();
    }
  }
}
