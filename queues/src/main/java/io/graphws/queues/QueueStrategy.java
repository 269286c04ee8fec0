package io.graphws.queues;

import java.util.Locale;

/**
 * The five queues. The first three are from Michael, Vechev and Saraswat, <i>Idempotent Work
 * Stealing</i> (PPoPP 2009): they may hand out a task more than once, and in return the owner never
 * executes a CAS or a store-load fence. Each operation takes amortised constant time.
 */
public enum QueueStrategy {
  /** Idempotent. The owner and thieves both extract the newest task. */
  LIFO,
  /** Idempotent. The owner and thieves both extract the oldest task. */
  FIFO,
  /** Idempotent. The owner extracts the newest task, and thieves the oldest. */
  DOUBLE_ENDED,
  /** Exactly once: Chase and Lev's lock-free deque. The owner fences in each take. */
  CHASE_LEV,
  /** Exactly once: Cilk's THE protocol. The owner fences in each take, and thieves lock. */
  THE;

  private static final int INITIAL_CAPACITY = 256;

  /** Returns a new, empty queue. */
  public TaskQueue newQueue() {
    return newQueue(INITIAL_CAPACITY, Segment.MAX_TAG_BITS);
  }

  /** Tests pass tiny values, so that growth and tag exhaustion happen all the time. */
  TaskQueue newQueue(int capacity, int tagBits) {
    return switch (this) {
      case LIFO -> new LifoQueue(capacity, tagBits);
      case FIFO -> new FifoQueue(capacity);
      case DOUBLE_ENDED -> new DoubleEndedQueue(capacity, tagBits);
      case CHASE_LEV -> new ChaseLevQueue(capacity);
      case THE -> new TheQueue(capacity);
    };
  }

  /** Returns whether no task is ever extracted twice. */
  public boolean isExactlyOnce() {
    return this == CHASE_LEV || this == THE;
  }

  /** Returns the name that the command line uses, such as {@code chase-lev}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
