package io.graphws.algorithms;

/** A division of a graph's vertices into groups, each labelled by one vertex. */
public interface Partition {
  /** Returns the vertex that labels this vertex's group. */
  int label(int vertex);

  /** Returns the id that labels the group of the vertex with this id, which must exist. */
  String label(String id);

  /** Returns the size of each group, in the order of their labels. It takes linear time. */
  int[] sizes();
}
