package io.graphws.algorithms;

import java.util.stream.IntStream;

/** A level from 0 for some or all of a graph's vertices, such as their depths in a search. */
public interface Levels {
  /** Returns a vertex's level, or −1 if it has none. */
  int get(int vertex);

  /** Returns the level of the vertex with this id, which must exist, or −1 if it has none. */
  int get(String id);

  /** Returns the greatest level, or −1 if no vertex has one. It takes linear time. */
  int max();

  /** Returns the vertices that have a level, in id order. */
  IntStream vertices();

  /** Returns the vertices that have a level, by level and then in id order. */
  int[] order();
}
