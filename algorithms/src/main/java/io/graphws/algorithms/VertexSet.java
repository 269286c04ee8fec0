package io.graphws.algorithms;

import java.util.stream.IntStream;

/** An immutable set of a graph's vertices. */
public interface VertexSet {
  /** Returns the number of vertices. */
  int size();

  /** Returns whether a vertex is in the set. */
  boolean contains(int vertex);

  /** Returns whether the vertex with this id, which must exist, is in the set. */
  boolean contains(String id);

  /** Returns the vertices in id order. */
  IntStream vertices();
}
