package io.graphws.loaders.formats.lines;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Bytes;
import io.graphws.loaders.syntax.Limits;
import io.graphws.loaders.syntax.WeightParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Walks through UTF-8 text, counting lines that end in LF, CRLF or CR. Failures are unchecked. */
public final class Cursor {
  public static final int END = -1;

  final WeightParser weights = new WeightParser(null, false);

  private final InputStream input;
  private final byte[] buffer = new byte[1 << 16];

  private int position;
  private int limit;
  private long line = 1;
  private int previous = END;
  private byte[] token = new byte[64];
  private int length;

  Cursor(InputStream input) {
    this.input = input;
  }

  /** Returns the current line, which at the end of the text is the last. */
  public long line() {
    return peek() == END && Bytes.isLineEnd(previous) ? line - 1 : line;
  }

  public int peek() {
    return position < limit || fill() ? Byte.toUnsignedInt(buffer[position]) : END;
  }

  private boolean fill() {
    try {
      limit = input.readNBytes(buffer, 0, buffer.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    position = 0;
    return limit > 0;
  }

  public int next() {
    int next = peek();
    if (next != END) {
      position++;
      line += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
      previous = next;
    }
    return next;
  }

  /** Consumes the character if it comes next. */
  public boolean accept(char wanted) {
    return peek() == wanted && next() == wanted;
  }

  /** Skips spaces and tabs, and returns whether the line has more. */
  public boolean hasWord() {
    while (Bytes.isBlank(peek())) {
      next();
    }
    return peek() != END && !Bytes.isLineEnd(peek());
  }

  public boolean atLineEnd() {
    return peek() == END || Bytes.isLineEnd(peek());
  }

  public void skipWhitespace() {
    while (!hasWord() && peek() != END) {
      next();
    }
  }

  /** Moves to the start of the next line. */
  public void skipLine() {
    int last = next();
    while (last != END && !Bytes.isLineEnd(last)) {
      last = next();
    }
    if (last == '\r') {
      accept('\n');
    }
  }

  /** Refuses any further word on the line. */
  public void expectLineEnd() {
    if (hasWord()) {
      throw new BadLineException(
          "unexpected " + BadLineException.quote(word()) + " at the end of the line");
    }
  }

  public void startToken() {
    length = 0;
  }

  public void append(int character) {
    if (length == token.length) {
      if (length >= Limits.ROW_BYTES) {
        throw new BadLineException(
            "a word is longer than the limit of 16 MiB; is a quote left open?");
      }
      token = Arrays.copyOf(token, 2 * length);
    }
    token[length++] = (byte) character;
  }

  public void appendCodePoint(int codePoint) {
    for (byte part : Character.toString(codePoint).getBytes(UTF_8)) {
      append(part);
    }
  }

  public String token() {
    return new String(token, 0, length, UTF_8);
  }

  /** Returns the characters from here on that pass a test. */
  public String takeWhile(IntPredicate wanted) {
    scanWhile(wanted);
    return token();
  }

  void scanWhile(IntPredicate wanted) {
    startToken();
    while (peek() != END && wanted.test(peek())) {
      append(next());
    }
  }

  private void scanWord() {
    startToken();
    hasWord();
    for (int next = peek();
        next != END && !Bytes.isBlank(next) && !Bytes.isLineEnd(next);
        next = peek()) {
      append(next());
    }
  }

  /** Returns the line's next word, which is empty at its end. */
  public String word() {
    scanWord();
    return token();
  }

  /** Returns the line's next word, or the text between quotes, in which a doubled quote is one. */
  public String wordOrQuoted() {
    if (!hasWord() || !accept('"')) {
      return word();
    }
    startToken();
    while (!accept('"') || peek() == '"') {
      if (atLineEnd()) {
        throw new BadLineException("a quote is never closed");
      }
      append(next());
    }
    return token();
  }

  /** Returns the line's next word as a whole number from {@code least} to {@code most}. */
  public long integer(String what, long least, long most) {
    scanWord();
    return tokenAsInteger(what, least, most);
  }

  long tokenAsInteger(String what, long least, long most) {
    long value = 0;
    boolean valid = length > 0;
    for (int i = 0; valid && i < length; i++) {
      valid = token[i] >= '0' && token[i] <= '9' && value < Long.MAX_VALUE / 10;
      value = value * 10 + (token[i] - '0');
    }
    if (!valid || value < least || value > most) {
      String range = most == Long.MAX_VALUE ? "" : " from " + least + " to " + most;
      throw new BadLineException(
          length == 0
              ? what + " is missing"
              : what
                  + " must be a whole number"
                  + range
                  + ", not "
                  + BadLineException.quote(token()));
    }
    return value;
  }

  public double weight() {
    scanWord();
    return weights.parse(token, 0, length);
  }

  /** Skips the line's next word, which must be there. */
  public void skipWord(String what) {
    scanWord();
    if (length == 0) {
      throw new BadLineException(what + " is missing");
    }
  }
}
