package io.graphws.algorithms;

/** How much of a result its verifier checked. */
public enum Verified {
  /** Every value. */
  FULLY,
  /** A sample, because a full check would take quadratic time. */
  ON_A_SAMPLE
}
