package io.graphws.algorithms;

import java.util.stream.DoubleStream;

/** A {@code double} for each vertex of a graph. */
public interface Scores {
  /** Returns a vertex's value. */
  double get(int vertex);

  /** Returns the value of the vertex with this id, which must exist. */
  double get(String id);

  /** Returns the values in id order. */
  DoubleStream values();

  /** Returns up to {@code count} vertices, from the greatest value down and then in id order. */
  int[] top(int count);
}
