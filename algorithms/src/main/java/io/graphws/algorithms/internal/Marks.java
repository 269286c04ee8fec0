package io.graphws.algorithms.internal;

import io.graphws.engine.Engine;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The visited marks of a {@link Traversal}: a byte each, since plain writers would lose each
 * other's bits in a shared word. Two workers may both mark a vertex, which only repeats it; a
 * parent, where there are any, is claimed by CAS.
 */
final class Marks {
  private static final VarHandle EIGHT =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;

  final int count;

  /** 0 or 1, padded to whole bitmap words. */
  final byte[] bytes;

  final int @Nullable [] parents;

  Marks(int count, int @Nullable [] parents) {
    this.count = count;
    this.bytes = new byte[(count + 63) & ~63];
    this.parents = parents;
  }

  /** Marks a vertex, and returns whether the caller should go on to visit it. */
  boolean claim(int vertex, int parent) {
    if (bytes[vertex] != 0) {
      return false;
    }
    bytes[vertex] = 1;
    return parents == null || Atomics.compareAndSet(parents, vertex, Vertices.NONE, parent);
  }

  long[] toBitmap(Engine engine) {
    return engine
        .range(0, bytes.length / Long.SIZE)
        .map(long[]::new, (from, until, bitmap, at) -> pack(bitmap, from, until));
  }

  private void pack(long[] bitmap, int from, int until) {
    for (int word = from; word < until; word++) {
      long bits = 0;
      for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
        // The product gathers the low bit of each byte in its top byte.
        bits |=
            (((long) EIGHT.get(bytes, word * Long.SIZE + shift) * 0x0102040810204080L) >>> 56)
                << shift;
      }
      bitmap[word] = bits;
    }
  }

  void setAll(long[] bitmap, Engine engine) {
    engine.range(0, bitmap.length).forEach((from, until) -> unpack(bitmap, from, until));
  }

  private void unpack(long[] bitmap, int from, int until) {
    for (int word = from; word < until; word++) {
      for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
        // Byte i keeps bit i; adding 0x7F then carries any set bit up to bit 7.
        long spread = (((bitmap[word] >>> shift) & 0xFF) * ONES) & 0x8040201008040201L;
        EIGHT.set(bytes, word * Long.SIZE + shift, ((spread + 0x7F * ONES) >>> 7) & ONES);
      }
    }
  }
}
