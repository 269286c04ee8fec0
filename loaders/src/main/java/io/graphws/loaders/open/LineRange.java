package io.graphws.loaders.open;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;

/**
 * The whole lines that stand for a range of a file's bytes: from the first line feed in or after
 * the range, through the first after it. So ranges that adjoin share just one line feed. With that
 * in front, no line can pass for the start of a file, with a byte-order mark or a magic number.
 */
public final class LineRange extends InputStream {
  private static final int BUFFER = 1 << 16;

  private final RandomAccess file;
  private final long until;
  private long position;
  private boolean begun;
  private boolean ended;
  private long quotes;

  /** A range from 0 begins with the file's first byte. */
  public LineRange(RandomAccess file, long from, long until) {
    this.file = file;
    this.until = until;
    this.position = from;
    this.begun = from == 0;
  }

  /**
   * Returns whether a byte of 10 is always a line feed in this encoding, and the other way round.
   */
  public static boolean suits(Charset charset) {
    return charset.equals(UTF_8)
        || (charset.canEncode()
            && charset.newEncoder().maxBytesPerChar() == 1
            && "\n".getBytes(charset)[0] == '\n');
  }

  /**
   * Returns where a range must start to pass over a file's first lines, or −1 if lines don't end in
   * line feeds.
   */
  public static long below(long lines, InputStream file) throws IOException {
    InputStream bytes = new BufferedInputStream(file, BUFFER);
    long position = -1;
    int previous = 0;
    for (long left = Math.max(1, lines); left > 0; position++) {
      int next = bytes.read();
      if (next < 0 || (previous == '\r' && next != '\n')) {
        return -1;
      }
      left -= next == '\n' ? 1 : 0;
      previous = next;
    }
    return lines == 0 ? 0 : position;
  }

  @Override
  public int read(byte[] into, int at, int length) throws IOException {
    while (!ended && length > 0) {
      int count = file.read(position, into, at, length);
      ended = count < 0;
      int first = begun ? 0 : lineFeed(into, at, 0, count);
      int last = lineFeed(into, at, (int) Math.max(0, Math.min(count, until - position)), count);
      ended |= last < count;
      position += count;
      if (first < count) {
        begun = true;
        int kept = Math.min(count, last + 1) - first;
        System.arraycopy(into, at + first, into, at, kept);
        for (int i = at; i < at + kept; i++) {
          quotes += into[i] == '"' ? 1 : 0;
        }
        return kept;
      }
    }
    return ended ? -1 : 0;
  }

  /** Reads to the end, and returns whether the range has an odd number of double quotes. */
  public boolean hasOddQuotes() throws IOException {
    transferTo(OutputStream.nullOutputStream());
    return quotes % 2 == 1;
  }

  private static int lineFeed(byte[] bytes, int offset, int from, int count) {
    int index = from;
    while (index < count && bytes[offset + index] != '\n') {
      index++;
    }
    return index;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
