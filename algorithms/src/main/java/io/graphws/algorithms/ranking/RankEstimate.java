package io.graphws.algorithms.ranking;

import io.graphws.engine.Engine;

/** Ranks from a quicker method, which plain iterations measure and, if need be, finish. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record RankEstimate(double[] ranks, int iterations, double residual) {
  static final double UNMEASURED = Double.POSITIVE_INFINITY;

  /** Below this, a residual that was kept by recurrence may be mostly rounding. */
  static final double LEAST_TRUSTED = 1e-12;

  private static final int BLOCK = 2048;

  /** Takes ranks at any scale, of which a step may have overshot some tiny ones. */
  static RankEstimate of(
      double[] values, int iterations, double residual, double tolerance, Engine engine) {
    Norms kept =
        BlockSums.of(
            values.length,
            BLOCK,
            (from, until) -> dropNegatives(values, from, until),
            Norms::plus,
            engine);
    boolean trusted = kept.error() == 0 && tolerance >= LEAST_TRUSTED;
    return normalized(values, kept.mass(), iterations, trusted ? residual : UNMEASURED, engine);
  }

  private static Norms dropNegatives(double[] values, int from, int until) {
    double dropped = 0;
    double mass = 0;
    for (int vertex = from; vertex < until; vertex++) {
      if (values[vertex] < 0) {
        dropped -= values[vertex];
        values[vertex] = 0;
      }
      mass += values[vertex];
    }
    return new Norms(dropped, mass);
  }

  static RankEstimate normalized(
      double[] values, double total, int iterations, double residual, Engine engine) {
    engine
        .range(0, values.length)
        .forEach(
            (from, until) -> {
              for (int vertex = from; vertex < until; vertex++) {
                values[vertex] /= total;
              }
            });
    return new RankEstimate(values, iterations, residual);
  }
}
