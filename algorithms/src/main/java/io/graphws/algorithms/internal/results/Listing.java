package io.graphws.algorithms.internal.results;

import io.graphws.algorithms.EdgeSet;
import io.graphws.graphs.Graph;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The text of a result: its first few vertices by id, so that a large one is safe to log. */
public final class Listing {
  private static final int SHOWN = 10;

  private Listing() {}

  /** Returns text such as {@code {a=1, b=2}}, for every vertex. */
  public static String ofValues(Graph graph, IntFunction<Object> value) {
    return ofValues(graph, IntStream.range(0, graph.vertexCount()), value);
  }

  public static String ofValues(Graph graph, IntStream vertices, IntFunction<Object> value) {
    return join("{", vertices, vertex -> graph.id(vertex) + "=" + value.apply(vertex), "}");
  }

  /** Returns text such as {@code [a, b]}. */
  public static String of(IntStream items, IntFunction<String> text) {
    return join("[", items, text, "]");
  }

  /** Returns text such as {@code 1 edge among [a, b]}. */
  static String of(EdgeSet edges) {
    return edges.size() + (edges.size() == 1 ? " edge among " : " edges among ") + edges.vertices();
  }

  private static String join(String open, IntStream items, IntFunction<String> text, String close) {
    int[] first = items.limit(SHOWN + 1).toArray();
    StringJoiner joined = new StringJoiner(", ", open, close);
    for (int i = 0; i < first.length; i++) {
      joined.add(i < SHOWN ? text.apply(first[i]) : "...");
    }
    return joined.toString();
  }
}
