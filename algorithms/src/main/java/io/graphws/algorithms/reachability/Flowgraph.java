package io.graphws.algorithms.reachability;

/** A list of arcs, each with an edge's number, by which vertex 0, the root, reaches every other. */
final class Flowgraph {
  int[] tails = {};
  int[] heads = {};
  int[] edges = {};
  int arcCount;
  int vertexCount;

  /** Removes every arc, and makes room for others. */
  void reset(int vertices, int mostArcs) {
    vertexCount = vertices;
    arcCount = 0;
    if (edges.length < mostArcs) {
      tails = new int[mostArcs];
      heads = new int[mostArcs];
      edges = new int[mostArcs];
    }
  }

  void add(int tail, int head, int edge) {
    tails[arcCount] = tail;
    heads[arcCount] = head;
    edges[arcCount++] = edge;
  }

  /** Returns the same arcs turned round, which share their memory. */
  Flowgraph reversed() {
    Flowgraph reversed = new Flowgraph();
    reversed.tails = heads;
    reversed.heads = tails;
    reversed.edges = edges;
    reversed.arcCount = arcCount;
    reversed.vertexCount = vertexCount;
    return reversed;
  }
}
