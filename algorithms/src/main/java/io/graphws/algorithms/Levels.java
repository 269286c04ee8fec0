package io.graphws.algorithms;

import io.graphws.algorithms.internal.Vertices;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A level from 0 for some or all of a graph's vertices, such as their depths in a search. */
public final class Levels {
  private final Graph graph;
  private final int[] levels;

  private Levels(Graph graph, int[] levels) {
    this.graph = graph;
    this.levels = levels;
  }

  /** Takes over an array indexed by vertex, which the caller must not change afterwards. */
  public static Levels wrap(Graph graph, int[] levels) {
    return new Levels(graph, levels);
  }

  /** Returns a vertex's level, or −1 if it has none. */
  public int get(int vertex) {
    return levels[vertex];
  }

  /** Returns the level of the vertex with this id, which must exist, or −1 if it has none. */
  public int get(String id) {
    return levels[graph.vertex(id)];
  }

  /** Returns the greatest level, or −1 if no vertex has one. It takes linear time. */
  public int max() {
    return Arrays.stream(levels).max().orElse(Vertices.NONE);
  }

  /** Returns the vertices that have a level, in id order. */
  public IntStream vertices() {
    return IntStream.range(0, levels.length).filter(vertex -> levels[vertex] >= 0);
  }

  /** Returns the vertices that have a level, by level and then in id order. */
  public int[] order() {
    return Vertices.sortedBy(levels);
  }
}
