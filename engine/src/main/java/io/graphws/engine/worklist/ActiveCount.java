package io.graphws.engine.worklist;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Detects the end of a worklist.
 *
 * <p>Counting tasks can't, since an owner's store may bring stolen tasks back. So this counts
 * whatever may hold a task: active workers, and parcels. The job keeps four rules.
 *
 * <ol>
 *   <li>Only its owner puts to a queue, and only while it is active.
 *   <li>A worker retires only after its own take has found nothing.
 *   <li>A thief is counted before it steals.
 *   <li>A parcel is counted before it is posted, and until its tasks are in an active worker's
 *       queue.
 * </ol>
 *
 * <p>So a worker that would retire, and is all that is counted, knows that no task is queued or
 * running.
 */
final class ActiveCount {
  /** The job's owner is active from the start. */
  private final AtomicInteger count = new AtomicInteger(1);

  void addThief() {
    count.incrementAndGet();
  }

  void addParcel() {
    count.incrementAndGet();
  }

  void removeParcel() {
    count.decrementAndGet();
  }

  /** Retires a worker, or returns false if it is the last. That one stays, to reseed or end. */
  boolean tryRetire() {
    // An update even for the last worker, so that a thief who arrives later sees its empty queue.
    return count.getAndUpdate(active -> Math.max(1, active - 1)) > 1;
  }

  boolean isBelow(int workers) {
    return count.get() < workers;
  }
}
