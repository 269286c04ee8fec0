package io.graphws.loaders.spi;

import io.graphws.engine.Engine;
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
    boolean mirrored = bothDirections && !graph.isDirected();
    graph.forEachEdge(
        (source, target, weight) -> {
          add(edges, keys[source], keys[target], graph.isWeighted(), weight);
          if (mirrored && source != target) {
            add(edges, keys[target], keys[source], graph.isWeighted(), weight);
          }
          return true;
        });
  }

  private static void add(
      EdgeBuffer edges, int source, int target, boolean weighted, double weight) {
    if (weighted) {
      edges.addEdge(source, target, weight);
    } else {
      edges.addEdge(source, target);
    }
  }
}
