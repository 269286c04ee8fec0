package io.graphws.loaders.rows.delimited;

import io.graphws.loaders.syntax.Bytes;
import io.graphws.loaders.syntax.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Cuts a stream into chunks of whole rows. One thread reads it. */
final class Chunks {
  /** Room after the text for a last line end, and for reading a word at a time. */
  static final int SLACK = 32;

  private final InputStream input;
  private final RowSplitter splitter;
  private final Dialect dialect;
  private final int fullSize;

  /** Starts small, so that a tiny file allocates little. */
  private int size;

  private byte[] carried = {};
  private int issued;
  private boolean ended;
  private boolean endedInQuote;

  /** A buffer, which may be filled again. */
  static final class Chunk {
    byte[] bytes = {};
    int length;
    int index;

    /** Whether it stands for a row that is over the limit, and has no text. */
    boolean overlong;
  }

  Chunks(InputStream input, Dialect dialect, int fullSize) {
    this.input = input;
    this.splitter = new RowSplitter(dialect);
    this.dialect = dialect;
    this.fullSize = fullSize;
    this.size = Math.min(fullSize, 1 << 14);
  }

  /** Fills the chunk with text that ends in a line end, or returns false if there is no more. */
  boolean next(Chunk chunk) throws IOException {
    if (ended) {
      return false;
    }
    ended = true; // stays so if reading fails
    chunk.index = issued++;
    int length = carried.length;
    int wanted = length + size;
    size = Math.min(fullSize, 2 * size);
    reserve(chunk, wanted);
    System.arraycopy(carried, 0, chunk.bytes, 0, length);
    while (true) {
      length += input.readNBytes(chunk.bytes, length, wanted - length);
      if (length < wanted) {
        chunk.length = terminate(chunk.bytes, length);
        endedInQuote = lastRowEnd(chunk.bytes, chunk.length) < chunk.length;
        return true;
      }
      chunk.length = lastRowEnd(chunk.bytes, length);
      chunk.overlong = chunk.length == 0 && length > Limits.ROW_BYTES;
      if (chunk.length > 0 || chunk.overlong) {
        carried = Arrays.copyOfRange(chunk.bytes, chunk.length, length);
        ended = chunk.overlong;
        return true;
      }
      wanted = Math.min(2 * length, Limits.ROW_BYTES + 1);
      reserve(chunk, wanted);
    }
  }

  boolean endedInQuote() {
    return endedInQuote;
  }

  private static void reserve(Chunk chunk, int length) {
    if (chunk.bytes.length < length + SLACK) {
      chunk.bytes = Arrays.copyOf(chunk.bytes, length + length / 16 + SLACK);
    }
  }

  /** Adds a line end if the text lacks a last one, and returns the new length. */
  static int terminate(byte[] bytes, int length) {
    bytes[length] = '\n';
    return length == 0 || Bytes.isLineEnd(bytes[length - 1]) ? length : length + 1;
  }

  /** A CR in the last byte may be half of a CRLF, so it doesn't count yet. */
  static int lastLineEnd(byte[] bytes, int length) {
    int end = length > 0 && bytes[length - 1] == '\r' ? length - 1 : length;
    while (end > 0 && !Bytes.isLineEnd(bytes[end - 1])) {
      end--;
    }
    return end;
  }

  /** After an ordinary character, a quote either closes a field or is itself ordinary. */
  private boolean leavesNoQuoteOpen(byte before) {
    return before != dialect.delimiter()
        && before != '"'
        && before != '\\'
        && !Bytes.isBlank(before)
        && !Bytes.isLineEnd(before);
  }

  private int lastRowEnd(byte[] bytes, int length) {
    int end = lastLineEnd(bytes, length);
    int lastQuote = dialect.quoted() ? Bytes.lastIndexOf(bytes, end, '"') : -1;
    if (lastQuote < 0 || (lastQuote > 0 && leavesNoQuoteOpen(bytes[lastQuote - 1]))) {
      return end;
    }
    int at = 0;
    while (at < end) {
      int next = splitter.split(bytes, at, end);
      if (splitter.unclosed && !Bytes.isCommentMark(bytes[at])) {
        break;
      }
      at = next;
    }
    return at;
  }
}
