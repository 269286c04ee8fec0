package io.graphws.loaders.spi;

import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.EdgeBuffer;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.function.IntFunction;

/** Feeds a finished graph to a builder, for the rare reader that must change it. */
public final class GraphCopy {
  private GraphCopy() {}

  public static Graph renamed(Graph graph, IntFunction<String> ids, Engine engine) {
    GraphBuilder builder = Graph.builder().directed(graph.isDirected());
    into(builder, graph, false, ids);
    return builder.build(engine);
  }

  /** Copies under new ids, and an undirected edge either once or in both directions. */
  public static void into(
      GraphBuilder builder, Graph graph, boolean bothDirections, IntFunction<String> ids) {
    EdgeBuffer edges = builder.newBuffer();
    int[] keys = new int[graph.vertexCount()];
    for (int vertex = 0; vertex < keys.length; vertex++) {
      keys[vertex] = edges.key(ids.apply(vertex));
      edges.addVertex(keys[vertex]);
    }
    Adjacency arcs = graph.out();
    for (int vertex = 0; vertex < keys.length; vertex++) {
      ArcPage page = arcs.page(vertex);
      for (int arc = arcs.start(vertex); arc < arcs.end(vertex); arc++) {
        int target = page.target(arc);
        if (!graph.isDirected() && !bothDirections && target < vertex) {
          continue;
        }
        if (graph.isWeighted()) {
          edges.addEdge(keys[vertex], keys[target], page.weight(arc));
        } else {
          edges.addEdge(keys[vertex], keys[target]);
        }
      }
    }
  }
}
