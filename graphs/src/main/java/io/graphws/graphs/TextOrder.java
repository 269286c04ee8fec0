package io.graphws.graphs;

import io.graphws.engine.Engine;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Sorts distinct byte strings, four bytes at a time. Each round sorts primitive keys within the
 * runs that are still tied, so a string is fetched once a round rather than once a comparison.
 */
final class TextOrder {
  private static final int SHORT_RUN = 12;
  private static final int MAX_DEPTH = 256;
  private static final int INDEX_BITS = 31;

  private final byte[][] texts;

  /** Four bytes of a string, above its index. */
  private final long[] keys;

  private TextOrder(byte[][] texts) {
    this.texts = texts;
    this.keys = new long[texts.length];
    Arrays.setAll(keys, index -> index);
  }

  /**
   * Returns the indices in unsigned order of their strings, which for UTF-8 is that of code points.
   */
  static int[] of(byte[][] texts, Engine engine) {
    TextOrder order = new TextOrder(texts);
    int[] runs = {0, texts.length};
    for (int depth = 0; runs.length > 0; depth += Integer.BYTES) {
      int[] tied = runs;
      int at = depth;
      runs =
          engine
              .range(0, tied.length / 2)
              .filter(
                  (from, until, next) -> {
                    for (int run = from; run < until; run++) {
                      order.refine(tied[2 * run], tied[2 * run + 1], at, next);
                    }
                  });
    }
    int[] indices = new int[texts.length];
    Arrays.setAll(indices, order::indexAt);
    return indices;
  }

  private int indexAt(int position) {
    return (int) keys[position] & Integer.MAX_VALUE;
  }

  private byte[] text(long key) {
    return texts[(int) key & Integer.MAX_VALUE];
  }

  /** Sorts a run by its next bytes, and gives the start and end of each run that is still tied. */
  private void refine(int from, int until, int depth, IntConsumer tied) {
    if (until - from <= SHORT_RUN || depth >= MAX_DEPTH) {
      LongArrays.quickSort(keys, from, until, (a, b) -> Arrays.compareUnsigned(text(a), text(b)));
      return;
    }
    for (int i = from; i < until; i++) {
      keys[i] = bytesAt(text(keys[i]), depth) << INDEX_BITS | indexAt(i);
    }
    Arrays.sort(keys, from, until);
    for (int start = from, end = from + 1; end <= until; end++) {
      if (end == until || keys[end] >>> INDEX_BITS != keys[start] >>> INDEX_BITS) {
        if (end - start > 1) {
          tied.accept(start);
          tied.accept(end);
        }
        start = end;
      }
    }
  }

  private static long bytesAt(byte[] text, int depth) {
    long bytes = 0;
    for (int at = depth; at < depth + Integer.BYTES; at++) {
      bytes = bytes << Byte.SIZE | (at < text.length ? Byte.toUnsignedLong(text[at]) : 0);
    }
    return bytes;
  }
}
