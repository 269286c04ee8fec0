package io.graphws.graphs;

/** Receives the edges of {@link Graph#forEachEdge}. */
@FunctionalInterface
public interface EdgeConsumer {
  /** Takes an edge, and returns whether more are wanted. */
  boolean accept(int source, int target, double weight);
}
