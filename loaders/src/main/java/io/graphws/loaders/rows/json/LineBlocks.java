package io.graphws.loaders.rows.json;

import io.graphws.loaders.syntax.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a text into blocks of whole lines. One thread reads it. */
final class LineBlocks {
  private static final int BLOCK_BYTES = 1 << 18;

  /** A block of a line that is too long has a negative length. */
  @SuppressWarnings("ArrayRecordComponent") // it is handed to one worker, and never compared
  record Block(int index, byte[] text, int length) {}

  private final InputStream text;
  private byte[] rest = {};
  private int index;
  private boolean ended;

  LineBlocks(InputStream text) {
    this.text = text;
  }

  @Nullable Block next() throws IOException {
    if (ended) {
      return null;
    }
    ended = true; // and stays so if reading fails
    byte[] block = rest;
    while (block.length <= Limits.ROW_BYTES) {
      int held = block.length;
      int size = Math.min(held + Math.max(held, BLOCK_BYTES), Limits.ROW_BYTES + 1);
      block = Arrays.copyOf(block, size);
      int length = held + text.readNBytes(block, held, size - held);
      if (length < size) {
        return new Block(index++, block, length);
      }
      while (length > held && block[length - 1] != '\n') {
        length--;
      }
      if (length > held) {
        rest = Arrays.copyOfRange(block, length, size);
        ended = false;
        return new Block(index++, block, length);
      }
    }
    return new Block(index++, rest, -1);
  }
}
