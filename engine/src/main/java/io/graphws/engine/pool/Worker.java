package io.graphws.engine.pool;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A thread's part in a pool. Each thread that calls the engine is worker 0 of its own runs.
 *
 * <p>A helper <i>visits</i> the job that it drew by lot. While there are several callers it draws
 * again between tasks, and leaves early if another's job wins.
 */
public final class Worker {
  /** Drawing lots reads every open job, which is too dear for each small batch. */
  private static final long NANOS_BETWEEN_DRAWS = 50_000;

  public final int index;
  public final int place;

  /** The job that a helper waits in with nothing to do, and would leave for one that has work. */
  volatile @Nullable Job idleIn;

  // The rest is confined to the thread.

  /** The innermost job that this worker is in. */
  @Nullable Job job;

  /** The job that a helper joined with nothing else under way, and so may leave early. */
  private @Nullable Job visiting;

  private boolean leaving;
  private long lastDrawNanos;

  Worker(int index, int place) {
    this.index = index;
    this.place = place;
  }

  /** Draws a job and helps it, or returns false if none is open to this helper. */
  boolean tryVisit(Pool pool) {
    lastDrawNanos = System.nanoTime();
    Job drawn = pool.open.draw(this, null, lastDrawNanos);
    if (drawn == null) {
      return false;
    }
    visiting = drawn;
    try {
      pool.help(this, drawn);
    } finally {
      visiting = null;
      leaving = false;
    }
    return true;
  }

  /** Draws again if it is time to. Once a helper is due to leave a job, it stays so. */
  boolean shouldLeave(Job current) {
    if (visiting != current) {
      return false;
    }
    Pool pool = current.context.pool;
    if (!leaving && pool.isShared()) {
      long now = System.nanoTime();
      if (now - lastDrawNanos > NANOS_BETWEEN_DRAWS) {
        lastDrawNanos = now;
        Job winner = pool.open.draw(this, current, now);
        leaving =
            winner != null
                && winner != current
                && (winner.caller != current.caller || !current.hasWorkFor(this));
      }
    }
    return leaving;
  }

  boolean isLeaving(Job current) {
    return leaving && visiting == current;
  }

  /** Naps inside a job, where another caller can wake it. It then draws again at once. */
  void napIn(Job current, Sleepers sleepers, BooleanSupplier ready) {
    idleIn = visiting == current ? current : null;
    try {
      sleepers.nap(this, ready);
    } finally {
      idleIn = null;
    }
    lastDrawNanos -= NANOS_BETWEEN_DRAWS;
  }
}
