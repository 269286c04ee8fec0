package io.graphws.algorithms;

import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A {@code double} for each vertex of a graph. */
public final class Scores {
  private final Graph graph;
  private final double[] values;

  private Scores(Graph graph, double[] values) {
    this.graph = graph;
    this.values = values;
  }

  /** Takes over an array indexed by vertex, which the caller must not change afterwards. */
  public static Scores wrap(Graph graph, double[] values) {
    return new Scores(graph, values);
  }

  /** Returns a vertex's value. */
  public double get(int vertex) {
    return values[vertex];
  }

  /** Returns the value of the vertex with this id, which must exist. */
  public double get(String id) {
    return values[graph.vertex(id)];
  }

  /** Returns the values in id order. */
  public DoubleStream values() {
    return Arrays.stream(values);
  }

  /** Returns up to {@code count} vertices, from the greatest value down and then in id order. */
  public int[] top(int count) {
    return Selection.top(values.length, count, vertex -> values[vertex]);
  }
}
