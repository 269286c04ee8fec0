package io.graphws.algorithms.ranking;

/** The L1 norms of some error, and of the ranks that it is in. */
record Norms(double error, double mass) {
  Norms plus(Norms other) {
    return new Norms(error + other.error, mass + other.mass);
  }
}
