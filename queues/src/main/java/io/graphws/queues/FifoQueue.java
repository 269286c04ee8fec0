package io.graphws.queues;

/**
 * The idempotent FIFO queue (figure 2 of the paper).
 *
 * <p>The owner's store may move the head back and so repeat tasks. No tag is needed: the head never
 * goes below a value that the owner has seen, and the owner reuses only slots below such a value.
 *
 * <p>A take orders nothing, since the tail publishes the tasks. A thief that sees a new head with
 * an old tail only finds the queue empty for a moment.
 */
final class FifoQueue extends RingQueue {
  FifoQueue(int capacity) {
    super(capacity);
  }

  @Override
  public int take() {
    long first = head.getAcquire();
    if (first == tail.getPlain()) {
      return EMPTY;
    }
    head.setOpaque(first + 1);
    return Slots.get(slots, first);
  }

  @Override
  public int takeUpTo(int[] into, int limit) {
    long first = head.getAcquire();
    int count = (int) Math.min(limit, tail.getPlain() - first);
    if (count > 0) {
      Slots.read(slots, first, into, count);
      head.setOpaque(first + count);
    }
    return count;
  }

  @Override
  public int steal() {
    long first = head.getAcquire();
    if (first >= tail.getAcquire()) {
      return EMPTY;
    }
    int task = peek(first);
    return head.compareAndSet(first, first + 1) ? task : CONTENDED;
  }
}
