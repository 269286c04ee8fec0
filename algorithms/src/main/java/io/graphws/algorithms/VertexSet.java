package io.graphws.algorithms;

import io.graphws.graphs.Graph;
import java.util.BitSet;
import java.util.stream.IntStream;

/** An immutable set of a graph's vertices. */
public final class VertexSet {
  private final Graph graph;
  private final BitSet members;

  private VertexSet(Graph graph, BitSet members) {
    this.graph = graph;
    this.members = members;
  }

  /** Returns the set of the given bits, in the layout of {@link BitSet#valueOf(long[])}. */
  public static VertexSet of(Graph graph, long[] bits) {
    return new VertexSet(graph, BitSet.valueOf(bits));
  }

  /** Returns the number of vertices. */
  public int size() {
    return members.cardinality();
  }

  /** Returns whether a vertex is in the set. */
  public boolean contains(int vertex) {
    return members.get(vertex);
  }

  /** Returns whether the vertex with this id, which must exist, is in the set. */
  public boolean contains(String id) {
    return contains(graph.vertex(id));
  }

  /** Returns the vertices in id order. */
  public IntStream vertices() {
    return members.stream();
  }
}
