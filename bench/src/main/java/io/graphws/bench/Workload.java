package io.graphws.bench;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Ways to spread the same total work over a range. */
public enum Workload {
  UNIFORM(100_000),
  TRIANGLE(10_000),
  INVERSE_TRIANGLE(10_000),
  EXPONENTIAL(2000),
  GAUSSIAN(10_000),
  STEP_START(1024),
  STEP_MIDDLE(1024),
  STEP_END(1024),
  SIXTEEN(16);

  private static final double TOTAL_STEPS = 3e7;

  private final int size;

  Workload(int size) {
    this.size = size;
  }

  /** Returns each element's cost, in steps of {@link Defaults#spin}. */
  long[] costs() {
    double[] shares = IntStream.range(0, size).mapToDouble(i -> share((i + 0.5) / size)).toArray();
    double total = Arrays.stream(shares).sum();
    return Arrays.stream(shares)
        .mapToLong(share -> Math.round(TOTAL_STEPS * share / total))
        .toArray();
  }

  private double share(double position) {
    return switch (this) {
      case UNIFORM, SIXTEEN -> 1;
      case TRIANGLE -> position;
      case INVERSE_TRIANGLE -> 1 - position;
      case EXPONENTIAL -> Math.pow(2, 20 * position);
      case GAUSSIAN -> Math.exp(-Math.pow((position - 0.5) / 0.1, 2));
      case STEP_START -> position < 0.25 ? 1 : 0;
      case STEP_MIDDLE -> Math.abs(position - 0.5) < 0.125 ? 1 : 0;
      case STEP_END -> position >= 0.75 ? 1 : 0;
    };
  }

  static long run(long[] costs, int from, int until) {
    long sum = 0;
    for (int i = from; i < until; i++) {
      sum += Defaults.spin(costs[i]);
    }
    return sum;
  }
}
