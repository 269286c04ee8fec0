package io.graphws.algorithms;

import java.util.stream.LongStream;

/** A whole number for each vertex of a graph. */
public interface Counts {
  /** Returns a vertex's value. */
  long get(int vertex);

  /** Returns the value of the vertex with this id, which must exist. */
  long get(String id);

  /** Returns the values in id order. */
  LongStream values();

  /** Returns up to {@code count} vertices, from the greatest value down and then in id order. */
  int[] top(int count);
}
