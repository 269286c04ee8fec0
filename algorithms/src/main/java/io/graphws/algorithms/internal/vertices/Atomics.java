package io.graphws.algorithms.internal.vertices;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Atomic access to the elements of plain arrays, which stay cheap to read in other phases. */
public final class Atomics {
  private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);
  private static final VarHandle LONGS = MethodHandles.arrayElementVarHandle(long[].class);

  private static final VarHandle DOUBLES = MethodHandles.arrayElementVarHandle(double[].class);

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

  public static void set(long[] array, int index, long value) {
    LONGS.setVolatile(array, index, value);
  }

  /** Writes a whole value, which a plain write of a long need not be, and orders nothing. */
  public static void setOpaque(long[] array, int index, long value) {
    LONGS.setOpaque(array, index, value);
  }

  /** Returns the value before. */
  public static int add(int[] array, int index, int amount) {
    return (int) INTS.getAndAdd(array, index, amount);
  }

  public static long add(long[] array, int index, long amount) {
    return (long) LONGS.getAndAdd(array, index, amount);
  }

  public static double add(double[] array, int index, double amount) {
    return (double) DOUBLES.getAndAdd(array, index, amount);
  }

  /** Stores a value if it is less than the one there, and returns whether it did. */
  public static boolean lower(int[] array, int index, int value) {
    for (int seen = array[index]; value < seen; seen = get(array, index)) {
      if (compareAndSet(array, index, seen, value)) {
        return true;
      }
    }
    return false;
  }

  /** Leaves zero, and returns the value before. */
  public static double takeAll(double[] array, int index) {
    return (double) DOUBLES.getAndSet(array, index, 0.0);
  }

  /** Reads a whole value, which a plain read of a double need not be, and orders nothing. */
  public static double getOpaque(double[] array, int index) {
    return (double) DOUBLES.getOpaque(array, index);
  }

  /** Stores a value if it is less than the one there, and returns whether it did. */
  public static boolean lower(double[] array, int index, double value) {
    for (double seen = getOpaque(array, index); value < seen; seen = getOpaque(array, index)) {
      if (DOUBLES.compareAndSet(array, index, seen, value)) {
        return true;
      }
    }
    return false;
  }
}
