package io.graphws.queues;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Circular task arrays. Lengths are powers of two, and positions are reduced by masking. */
final class Slots {
  private static final int MAX_CAPACITY = 1 << 30;
  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(int[].class);

  private Slots() {}

  static int get(int[] slots, long position) {
    return slots[(int) position & (slots.length - 1)];
  }

  /** For a thief whose slot may be overwritten under it. Pairs with a release fence in put. */
  static int getAcquire(int[] slots, long position) {
    return (int) SLOT.getAcquire(slots, (int) position & (slots.length - 1));
  }

  static void set(int[] slots, long position, int task) {
    slots[(int) position & (slots.length - 1)] = checked(task);
  }

  static int checked(int task) {
    if (task < 0) {
      throw new IllegalArgumentException("a task must not be negative: " + task);
    }
    return task;
  }

  static void write(int[] slots, long position, int[] tasks, int count) {
    for (int i = 0; i < count; i++) {
      set(slots, position + i, tasks[i]);
    }
  }

  static void read(int[] slots, long position, int[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = get(slots, position + i);
    }
  }

  /** Returns a larger array with room for {@code extra} more, each task at its old position. */
  static int[] grow(int[] slots, long head, long tail, int extra) {
    long needed = tail - head + extra;
    if (needed > MAX_CAPACITY || slots.length == MAX_CAPACITY) {
      throw new IllegalStateException("a task queue cannot hold " + needed + " tasks");
    }
    int capacity = slots.length * 2;
    while (capacity < needed) {
      capacity *= 2;
    }
    int[] larger = new int[capacity];
    for (long position = head; position < tail; position++) {
      larger[(int) position & (capacity - 1)] = get(slots, position);
    }
    return larger;
  }
}
