package io.graphws.algorithms.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Atomic access to the elements of plain arrays, which stay cheap to read in other phases. */
public final class Atomics {
  private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);
  private static final VarHandle LONGS = MethodHandles.arrayElementVarHandle(long[].class);

  private Atomics() {}

  public static boolean compareAndSet(int[] array, int index, int expected, int value) {
    return INTS.compareAndSet(array, index, expected, value);
  }

  public static boolean compareAndSet(long[] array, int index, long expected, long value) {
    return LONGS.compareAndSet(array, index, expected, value);
  }

  public static int get(int[] array, int index) {
    return (int) INTS.getVolatile(array, index);
  }

  public static long get(long[] array, int index) {
    return (long) LONGS.getVolatile(array, index);
  }
}
