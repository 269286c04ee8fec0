package io.graphws.queues;

import java.util.concurrent.locks.ReentrantLock;

/**
 * Cilk's THE protocol (Frigo, Leiserson and Randall), on a growable circular array.
 *
 * <p>Each side moves its own end with a volatile store and then reads the other's, as in Dijkstra's
 * mutual exclusion. Thieves hold a lock throughout; the owner takes it only after a collision.
 */
final class TheQueue extends RingQueue {
  private final ReentrantLock lock = new ReentrantLock();

  TheQueue(int capacity) {
    super(capacity);
  }

  /** The one thief inside the lock raises the head before it reads its slot. */
  @Override
  long oldestInUse() {
    return head.getAcquire() - 1;
  }

  @Override
  public int take() {
    long end = tail.getPlain();
    return claim(end, 1) == 0 ? EMPTY : Slots.get(slots, end - 1);
  }

  @Override
  public int takeUpTo(int[] into, int limit) {
    long end = tail.getPlain();
    // Asking for more than there is would send every short batch through the lock.
    int count = claim(end, limit == 1 ? 1 : Math.max(1, Math.min(limit, size())));
    Slots.read(slots, end - count, into, count);
    return count;
  }

  /** Claims up to {@code limit} tasks below {@code end} with one fence, and returns how many. */
  private int claim(long end, int limit) {
    tail.setVolatile(end - limit);
    return head.getVolatile() <= end - limit ? limit : claimUnderLock(end, limit);
  }

  private int claimUnderLock(long end, int limit) {
    lock.lock();
    try {
      int count = (int) Math.min(limit, end - head.getAcquire());
      tail.setRelease(end - count);
      return count;
    } finally {
      lock.unlock();
    }
  }

  @Override
  public int steal() {
    if (!lock.tryLock()) {
      return CONTENDED;
    }
    try {
      long first = head.getAcquire();
      head.setVolatile(first + 1);
      if (first >= tail.getVolatile()) {
        head.setRelease(first);
        return EMPTY;
      }
      return peek(first);
    } finally {
      lock.unlock();
    }
  }
}
