package io.graphws.queues;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicReference;

/**
 * A circular array between two 64-bit positions, which never wrap. The owner alone writes the tail
 * and puts there without synchronising; the three subclasses differ in how tasks come out.
 */
abstract class RingQueue implements TaskQueue, Stealer {
  final PaddedLong head = new PaddedLong();
  final PaddedLong tail = new PaddedLong();

  /** The owner's view of the array. */
  int[] slots;

  private final AtomicReference<int[]> published;

  /** Puts may fill positions below this one without reading the head, which thieves write. */
  private long roomUntil;

  RingQueue(int capacity) {
    this.slots = new int[capacity];
    this.published = new AtomicReference<>(slots);
  }

  @Override
  public final void put(int task) {
    long position = reserve(1);
    Slots.set(slots, position, task);
    tail.setRelease(position + 1); // publishes the slot and the array to steal's tail read
  }

  @Override
  public final void putAll(int[] tasks, int count) {
    long position = reserve(count);
    Slots.write(slots, position, tasks, count);
    tail.setRelease(position + count); // as in put
  }

  private long reserve(int count) {
    long position = tail.getPlain();
    if (position + count > roomUntil) {
      makeRoom(position, count);
    }
    return position;
  }

  private void makeRoom(long position, int count) {
    long oldest = oldestInUse();
    if (position + count > oldest + slots.length) {
      slots = Slots.grow(slots, oldest, position, count);
      published.setRelease(slots); // publishes the copied slots to peek
    }
    roomUntil = oldest + slots.length;
    // A thief that reads a reused slot must see the take that freed it, so that its CAS fails.
    VarHandle.releaseFence();
  }

  /** Returns a position below which no successful steal will read any more. */
  long oldestInUse() {
    return head.getAcquire(); // pairs with the CAS that follows a thief's slot read
  }

  /** Reads a slot for a thief that has already read a greater tail. */
  final int peek(long position) {
    return Slots.get(published.getAcquire(), position);
  }

  @Override
  public final int size() {
    long first = head.getAcquire();
    return (int) Math.max(0, tail.getAcquire() - first);
  }

  @Override
  public final boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public final Stealer stealer() {
    return this;
  }
}
