package io.graphws.queues;

/**
 * Chase and Lev's dynamic circular work-stealing deque.
 *
 * <p>The owner lowers the tail and then reads the head; a thief reads the head and then the tail.
 * All four accesses are volatile, so at least one side sees the other, and a CAS on the head
 * settles the one task that both may want.
 */
final class ChaseLevQueue extends RingQueue {
  ChaseLevQueue(int capacity) {
    super(capacity);
  }

  @Override
  public int take() {
    long end = tail.getPlain();
    return claim(end, 1) == 0 ? EMPTY : Slots.get(slots, end - 1);
  }

  @Override
  public int takeUpTo(int[] into, int limit) {
    long end = tail.getPlain();
    int count = claim(end, limit);
    Slots.read(slots, end - count, into, count);
    return count;
  }

  /** Claims up to {@code limit} tasks below {@code end} with one fence, and returns how many. */
  private int claim(long end, int limit) {
    tail.setVolatile(end - limit);
    long first = head.getVolatile();
    if (first < end - limit) {
      return limit;
    }
    if (first == end) {
      tail.setRelease(end);
      return 0;
    }
    // A thief that reads a later head also reads the lowered tail: only this task is disputed.
    boolean won = head.compareAndSet(first, first + 1);
    tail.setRelease(first + 1);
    return (int) (end - first) - (won ? 0 : 1);
  }

  @Override
  public int steal() {
    long first = head.getVolatile();
    if (first >= tail.getVolatile()) {
      return EMPTY;
    }
    int task = peek(first);
    return head.compareAndSet(first, first + 1) ? task : CONTENDED;
  }
}
