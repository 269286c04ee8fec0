package io.graphws.loaders.delimited;

import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.loaders.spi.Reading;
import java.util.BitSet;
import java.util.stream.IntStream;

/** In Neo4j's {@code :START_ID(Person)} and {@code :END_ID(Movie)}, person 1 is not movie 1. */
final class IdSpaces {
  private IdSpaces() {}

  static void keepApart(Layout layout, Reading reading) {
    String first = space(layout.nameOf(layout.source));
    String second = space(layout.nameOf(layout.target));
    if (first.equals(second)) {
      return;
    }
    if (reading.isDirected()) {
      reading.rework(graph -> prefixIfShared(graph, first + ":", second + ":", reading));
    } else {
      reading.warn(
          "an id in both "
              + first
              + " and "
              + second
              + " was read as one vertex; convert the file as directed first to keep them apart");
    }
  }

  private static String space(String column) {
    int at = column.indexOf("_ID(");
    return at < 0 || !column.endsWith(")") ? "" : column.substring(at + 4, column.length() - 1);
  }

  private static Graph prefixIfShared(Graph graph, String first, String second, Reading reading) {
    BitSet targets = new BitSet(graph.vertexCount());
    graph.forEachEdge(
        (source, target, weight) -> {
          targets.set(target);
          return true;
        });
    if (targets.stream().allMatch(vertex -> graph.out().degree(vertex) == 0)) {
      return graph;
    }
    reading.note("ids prefixed " + first + " and " + second + " to keep them apart");
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, graph.vertexCount())
        .filter(vertex -> !targets.get(vertex) && graph.out().degree(vertex) == 0)
        .forEach(vertex -> builder.addVertex(graph.id(vertex)));
    graph.forEachEdge(
        (source, target, weight) -> {
          if (graph.isWeighted()) {
            builder.addEdge(first + graph.id(source), second + graph.id(target), weight);
          } else {
            builder.addEdge(first + graph.id(source), second + graph.id(target));
          }
          return true;
        });
    return builder.build(reading.engine);
  }
}
