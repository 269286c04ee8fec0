package io.graphws.queues;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The idempotent LIFO queue (figure 1 of the paper). The anchor packs a tag above the tail index.
 *
 * <p>The owner overwrites the anchor without looking again, which may undo steals and so repeat
 * their tasks. Each put raises the tag, so a thief's CAS fails if its slot has been reused.
 *
 * <p>A put has two fences, and a take none. The first publishes all that the owner has done, even
 * to a thief that reads a reused slot early. The second publishes the slot. Both hold back every
 * later store of the anchor, a take's too, so no such store need be a release.
 */
final class LifoQueue implements TaskQueue, Stealer {
  private static final int TAG_SHIFT = 32;
  private static final long NEXT_TAG = 1L << TAG_SHIFT;

  private final int tagBits;
  private Segment owned;
  private final AtomicReference<Segment> published;

  LifoQueue(int capacity, int tagBits) {
    this.tagBits = tagBits;
    this.owned = new Segment(new int[capacity], 0, TAG_SHIFT, tagBits);
    this.published = new AtomicReference<>(owned);
  }

  private static int tail(long anchor) {
    return (int) anchor;
  }

  @Override
  public void put(int task) {
    Segment segment = owned;
    int[] slots = segment.slots;
    long spent = segment.spent;
    long anchor = segment.getAcquire(); // after a thief's CAS, its slot is free to reuse
    if (tail(anchor) >= slots.length || anchor >= spent) {
      putAll(new int[] {task}, 1);
      return;
    }
    VarHandle.releaseFence();
    slots[tail(anchor)] = Slots.checked(task);
    VarHandle.storeStoreFence();
    segment.setOpaque(anchor + NEXT_TAG + 1);
  }

  /** Ordered as {@link #put} is. */
  @Override
  public void putAll(int[] tasks, int count) {
    long anchor = owned.getAcquire();
    if (count > owned.slots.length - tail(anchor) || anchor >= owned.spent) {
      anchor = renew(tail(anchor), count);
    }
    VarHandle.releaseFence();
    Slots.write(owned.slots, tail(anchor), tasks, count);
    VarHandle.storeStoreFence();
    owned.setOpaque(anchor + NEXT_TAG + count);
  }

  private long renew(int tail, int count) {
    int[] slots = owned.slots;
    if (count > slots.length - tail) {
      slots = Slots.grow(slots, 0, tail, count);
    }
    owned = new Segment(slots, tail, TAG_SHIFT, tagBits);
    published.setRelease(owned); // publishes the copied slots to steal's segment read
    return tail;
  }

  @Override
  public int take() {
    Segment segment = owned;
    long anchor = segment.getAcquire();
    int tail = tail(anchor);
    if (tail == 0) {
      return EMPTY;
    }
    segment.setOpaque(anchor - 1);
    return segment.slots[tail - 1];
  }

  @Override
  public int takeUpTo(int[] into, int limit) {
    Segment segment = owned;
    long anchor = segment.getAcquire();
    int count = Math.min(limit, tail(anchor));
    if (count > 0) {
      Slots.read(segment.slots, tail(anchor) - count, into, count);
      segment.setOpaque(anchor - count);
    }
    return count;
  }

  @Override
  public int steal() {
    Segment segment = published.getAcquire();
    long anchor = segment.getAcquire();
    int tail = tail(anchor);
    if (tail == 0) {
      return EMPTY;
    }
    int task = Slots.getAcquire(segment.slots, tail - 1);
    return segment.compareAndSet(anchor, anchor - 1) ? task : CONTENDED;
  }

  @Override
  public int size() {
    return tail(published.getAcquire().getAcquire());
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public Stealer stealer() {
    return this;
  }
}
