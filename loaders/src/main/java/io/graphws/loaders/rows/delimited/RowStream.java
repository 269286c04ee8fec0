package io.graphws.loaders.rows.delimited;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.Quoting;
import io.graphws.loaders.open.Interrupts;
import io.graphws.loaders.rows.Row;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Bytes;
import io.graphws.loaders.syntax.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Comma-separated rows from a stream that may be a conversation. Nothing is guessed from later
 * rows, so it never waits for more than the end of the next one.
 */
public final class RowStream {
  /** Room for two ids of the greatest length, and little more: an open quote is read to here. */
  private static final int MAX_ROW = 5 * Limits.ID_BYTES;

  private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(UTF_8);

  private final InputStream in;
  private final Runnable beforeReading;
  private final RowSplitter splitter = new RowSplitter(new Dialect(',', Quoting.DOUBLE, 0));

  private byte[] bytes = new byte[1 << 16];
  private int start;

  /** Just past the last line feed. */
  private int whole;

  private int size;
  private boolean ended;
  private long line;
  private long nextLine = 1;

  /** Runs {@code beforeReading} ahead of each read, any of which may block. */
  public RowStream(InputStream in, Runnable beforeReading) {
    this.in = in;
    this.beforeReading = beforeReading;
  }

  /** Returns the line on which the latest row, or the faulty one, began. */
  public long line() {
    return line;
  }

  /**
   * Returns the next row that is neither blank nor a comment, or null at the end.
   *
   * @throws BadLineException if its quotes are wrong
   */
  public @Nullable Row next() throws IOException {
    while (start < whole || readLines()) {
      line = nextLine;
      if (line == 1 && Arrays.mismatch(bytes, start, whole, BYTE_ORDER_MARK, 0, 3) == 3) {
        start += BYTE_ORDER_MARK.length;
      }
      boolean comment = Bytes.isCommentMark(bytes[start]);
      int end = splitter.split(bytes, start, whole);
      if (splitter.unclosed && !comment) {
        if (!readLines()) {
          throw new BadLineException("a quote is never closed");
        }
        continue;
      }
      start = end;
      nextLine += splitter.lines;
      if (!comment && splitter.row.width() > 0) {
        if (!splitter.unquote()) {
          throw new BadLineException("text follows a closing quote");
        }
        return splitter.row;
      }
    }
    return null;
  }

  /** Reads until one more line is whole, and returns false if there is none. */
  private boolean readLines() throws IOException {
    System.arraycopy(bytes, start, bytes, 0, size - start);
    size -= start;
    whole -= start;
    start = 0;
    int before = whole;
    while (whole == before && !ended) {
      read();
    }
    if (whole == before && size > whole) {
      bytes[size++] = '\n';
      whole = size;
    }
    return whole > before;
  }

  private void read() throws IOException {
    if (size > MAX_ROW) {
      line = nextLine;
      throw new BadLineException("the row is longer than the limit of 5 MiB");
    } else if (size > bytes.length / 2) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    beforeReading.run();
    int count;
    try {
      count = in.read(bytes, size, bytes.length - size - 1);
    } catch (IOException e) {
      throw Interrupts.unlessCancelled(e);
    }
    ended = count < 0;
    for (int i = 0; i < count; i++) {
      whole = bytes[size++] == '\n' ? size : whole;
    }
  }
}
