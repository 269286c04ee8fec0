package io.graphws.queues;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The idempotent double-ended queue (figure 3 of the paper). The anchor packs, from the top, a tag,
 * the head index and the size; it is protected and ordered as in {@link LifoQueue}.
 *
 * <p>The head takes only the bits that the current array needs and the tag gets the rest. A huge
 * queue therefore changes {@link Segment} more often, instead of meeting a limit of 2<sup>24</sup>.
 */
final class DoubleEndedQueue implements TaskQueue, Stealer {
  private static final int HEAD_SHIFT = 31;
  private static final long SIZE_MASK = (1L << HEAD_SHIFT) - 1;

  private final int tagBits;
  private Segment owned;
  private final AtomicReference<Segment> published;

  DoubleEndedQueue(int capacity, int tagBits) {
    this.tagBits = tagBits;
    this.owned = newSegment(new int[capacity], 0, 0, tagBits);
    this.published = new AtomicReference<>(owned);
  }

  private static Segment newSegment(int[] slots, long head, int size, int tagBits) {
    int tagShift = HEAD_SHIFT + Integer.numberOfTrailingZeros(slots.length);
    return new Segment(slots, head << HEAD_SHIFT | size, tagShift, tagBits);
  }

  /** The head with the tag above it. {@link Slots} masks the tag away. */
  private static long head(long anchor) {
    return anchor >>> HEAD_SHIFT;
  }

  private static int sizeOf(long anchor) {
    return (int) (anchor & SIZE_MASK);
  }

  private static long nextTag(Segment segment) {
    return (long) segment.slots.length << HEAD_SHIFT;
  }

  @Override
  public void put(int task) {
    long anchor = reserve(1);
    Segment segment = owned;
    Slots.set(segment.slots, head(anchor) + sizeOf(anchor), task);
    VarHandle.storeStoreFence();
    segment.setOpaque(anchor + nextTag(segment) + 1);
  }

  @Override
  public void putAll(int[] tasks, int count) {
    long anchor = reserve(count);
    Segment segment = owned;
    Slots.write(segment.slots, head(anchor) + sizeOf(anchor), tasks, count);
    VarHandle.storeStoreFence();
    segment.setOpaque(anchor + nextTag(segment) + count);
  }

  /** Returns the anchor of an owned segment with a tag to spare and room for {@code count}. */
  private long reserve(int count) {
    Segment segment = owned;
    long anchor = segment.getAcquire(); // after a thief's CAS, its slot is free to reuse
    if (count > segment.slots.length - sizeOf(anchor) || anchor >= segment.spent) {
      anchor = renew(anchor, count);
    }
    VarHandle.releaseFence(); // before the slots, which a thief may read early
    return anchor;
  }

  private long renew(long anchor, int count) {
    int[] slots = owned.slots;
    long head = head(anchor) & (slots.length - 1);
    int size = sizeOf(anchor);
    if (count > slots.length - size) {
      slots = Slots.grow(slots, head, head + size, count);
    }
    owned = newSegment(slots, head, size, tagBits);
    published.setRelease(owned); // publishes the copied slots to steal's segment read
    return head << HEAD_SHIFT | size;
  }

  @Override
  public int take() {
    Segment segment = owned;
    long anchor = segment.getAcquire();
    int size = sizeOf(anchor);
    if (size == 0) {
      return EMPTY;
    }
    segment.setOpaque(anchor - 1);
    return Slots.get(segment.slots, head(anchor) + size - 1);
  }

  @Override
  public int takeUpTo(int[] into, int limit) {
    Segment segment = owned;
    long anchor = segment.getAcquire();
    int count = Math.min(limit, sizeOf(anchor));
    if (count > 0) {
      Slots.read(segment.slots, head(anchor) + sizeOf(anchor) - count, into, count);
      segment.setOpaque(anchor - count);
    }
    return count;
  }

  @Override
  public int steal() {
    Segment segment = published.getAcquire();
    long anchor = segment.getAcquire();
    if (sizeOf(anchor) == 0) {
      return EMPTY;
    }
    int task = Slots.getAcquire(segment.slots, head(anchor));
    long headMask = (segment.slots.length - 1L) << HEAD_SHIFT;
    long nextHead = (anchor + (1L << HEAD_SHIFT)) & headMask;
    return segment.compareAndSet(anchor, ((anchor & ~headMask) | nextHead) - 1) ? task : CONTENDED;
  }

  @Override
  public int size() {
    return sizeOf(published.getAcquire().getAcquire());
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
