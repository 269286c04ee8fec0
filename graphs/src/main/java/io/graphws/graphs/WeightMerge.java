package io.graphws.graphs;

import java.util.Locale;

/** What becomes of the weights of repeated edges when they are merged. */
public enum WeightMerge {
  /** Keeps the least. */
  MIN,
  /** Keeps the greatest. */
  MAX,
  /** Adds them, from the least up. */
  SUM;

  double apply(double first, double second) {
    return switch (this) {
      case MIN -> Math.min(first, second);
      case MAX -> Math.max(first, second);
      case SUM -> first + second;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
