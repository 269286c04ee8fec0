package io.graphws.algorithms;

import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.stream.LongStream;

/** A whole number for each vertex of a graph. */
public final class Counts {
  private final Graph graph;
  private final long[] values;

  private Counts(Graph graph, long[] values) {
    this.graph = graph;
    this.values = values;
  }

  /** Takes over an array indexed by vertex, which the caller must not change afterwards. */
  public static Counts wrap(Graph graph, long[] values) {
    return new Counts(graph, values);
  }

  /** Returns a vertex's value. */
  public long get(int vertex) {
    return values[vertex];
  }

  /** Returns the value of the vertex with this id, which must exist. */
  public long get(String id) {
    return values[graph.vertex(id)];
  }

  /** Returns the values in id order. */
  public LongStream values() {
    return Arrays.stream(values);
  }

  /** Returns up to {@code count} vertices, from the greatest value down and then in id order. */
  public int[] top(int count) {
    return Selection.top(values.length, count, vertex -> (double) values[vertex]);
  }
}
