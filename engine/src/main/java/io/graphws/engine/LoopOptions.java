package io.graphws.engine;

import static java.util.Objects.requireNonNull;

/** How a loop is scheduled, which never changes its result. Instances are immutable. */
public final class LoopOptions {
  private static final LoopOptions DEFAULTS =
      new LoopOptions(SearchStrategy.FIND_MAX, Batching.TAPERED, 1 << 14);

  final SearchStrategy search;
  final Batching batching;
  final int maxBatch;

  private LoopOptions(SearchStrategy search, Batching batching, int maxBatch) {
    this.search = requireNonNull(search);
    this.batching = requireNonNull(batching);
    this.maxBatch = Checks.positive("maxBatch", maxBatch);
  }

  /** Returns {@link SearchStrategy#FIND_MAX}, and {@link Batching#TAPERED} up to 16,384. */
  public static LoopOptions defaults() {
    return DEFAULTS;
  }

  /** Sets how idle workers look for work. */
  public LoopOptions search(SearchStrategy strategy) {
    return new LoopOptions(strategy, batching, maxBatch);
  }

  /** Sets how batches are sized. */
  public LoopOptions batching(Batching schedule) {
    return new LoopOptions(search, schedule, maxBatch);
  }

  /** Sets the largest batch. A run stops only between batches, so lower it for slow elements. */
  public LoopOptions maxBatch(int size) {
    return new LoopOptions(search, batching, size);
  }
}
