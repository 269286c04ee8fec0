package io.graphws.engine.pool;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Who may come into a job, and how many helpers are inside.
 *
 * <p>Each worker accepts an <i>offer</i> of the job once. So one that has done all it can doesn't
 * come back, unless there is new work and the job is offered again. The door closes only with no
 * helper inside, and then for good.
 */
final class Door {
  private static final int CLOSED = -1;

  private final AtomicInteger inside = new AtomicInteger();
  private final AtomicInteger offers = new AtomicInteger(1);

  /** For each worker, the number of the last offer that it accepted. */
  private final AtomicIntegerArray accepted;

  Door(int workers) {
    this.accepted = new AtomicIntegerArray(workers);
  }

  void offerAgain() {
    offers.incrementAndGet();
  }

  boolean hasOfferFor(Worker worker) {
    return accepted.get(worker.index) != offers.get() && inside.get() != CLOSED;
  }

  void acceptOffer(Worker worker) {
    accepted.set(worker.index, offers.get());
  }

  /** Counts a helper in, unless the door has closed. */
  boolean tryEnter() {
    int count = inside.get();
    while (count != CLOSED && !inside.compareAndSet(count, count + 1)) {
      count = inside.get();
    }
    return count != CLOSED;
  }

  /** Counts a helper out, and returns whether it was the last. */
  boolean exit() {
    return inside.decrementAndGet() == 0;
  }

  boolean isEmpty() {
    return inside.get() == 0;
  }

  /** Closes the door, unless a helper is inside. */
  boolean tryClose() {
    return inside.compareAndSet(0, CLOSED);
  }
}
