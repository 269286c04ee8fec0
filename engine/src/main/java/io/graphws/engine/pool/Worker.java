package io.graphws.engine.pool;

import org.jspecify.annotations.Nullable;

/** A thread's part in a pool. Each thread that calls the engine is worker 0 of its own runs. */
public final class Worker {
  public final int index;
  public final int place;

  /** The job that a helper waits in with nothing to do, and would leave for one that has work. */
  volatile @Nullable Job idleIn;

  // The rest is confined to the thread.

  /** The innermost job that this worker is in. */
  @Nullable Job job;

  /** The job that a helper joined with nothing else under way, and so may leave early. */
  @Nullable Job visiting;

  boolean leaving;
  long lastDrawNanos;

  Worker(int index, int place) {
    this.index = index;
    this.place = place;
  }
}
