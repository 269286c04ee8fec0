package io.graphws.queues;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * A shared {@code long} alone on its cache line. Each accessor names its memory ordering, so the
 * ordering is visible wherever a queue uses it.
 */
class PaddedLong extends Padding.After {
  private static final VarHandle VALUE;

  static {
    try {
      VALUE = MethodHandles.lookup().findVarHandle(Padding.Value.class, "value", long.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  /** Only for a thread that is the sole writer. */
  final long getPlain() {
    return value;
  }

  final long getAcquire() {
    return (long) VALUE.getAcquire(this);
  }

  final long getVolatile() {
    return (long) VALUE.getVolatile(this);
  }

  /** A store that is whole and is seen in the end, but is ordered only by fences before it. */
  final void setOpaque(long newValue) {
    VALUE.setOpaque(this, newValue);
  }

  final void setRelease(long newValue) {
    VALUE.setRelease(this, newValue);
  }

  /** A store followed by a store-load fence. */
  final void setVolatile(long newValue) {
    VALUE.setVolatile(this, newValue);
  }

  final boolean compareAndSet(long expected, long newValue) {
    return VALUE.compareAndSet(this, expected, newValue);
  }
}
