package io.graphws.algorithms;

/** Receives pairs of vertices. */
@FunctionalInterface
public interface PairConsumer {
  /** Takes a pair, and returns whether more are wanted. */
  boolean accept(int source, int target);
}
