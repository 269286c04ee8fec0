package io.graphws.datasets;

import io.graphws.engine.Engine;
import io.graphws.graphs.VertexIds;

/** A kind of graph, as numbered items that each yield their edges independently of the others. */
interface Family {
  /** Receives edges. Self-loops and repeats are dropped later. */
  interface Edges {
    void add(int source, int target);
  }

  interface Drawer {
    void draw(long item, Edges edges);
  }

  record Drawing(long items, Drawer drawer) {}

  int vertices();

  Drawing prepare(long seed, Engine engine);

  static void check(String name, long value, long least, long most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + ", not " + value);
    }
  }

  /** Checks the size of a graph with at most one edge between two vertices. */
  static void checkSimple(int vertices, long edges) {
    check("vertices", vertices, 0, VertexIds.MAX_VERTICES);
    check("edges", edges, 0, pairs(vertices));
  }

  static long pairs(long vertices) {
    return vertices * (vertices - 1) / 2;
  }
}
