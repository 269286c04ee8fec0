package io.graphws.loaders.delimited;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.io.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One row, split in place at the byte level. It is reused from row to row. */
final class Row {
  /** The delimiter that stands for any run of spaces and tabs. */
  static final char BLANKS = ' ';

  final char delimiter;

  byte[] bytes = {};
  int count;

  /** Whether a field starts with a quote. Such fields keep their quotes, for {@link QuotedRows}. */
  boolean quoted;

  /** Whether the text ended inside quotes. */
  boolean unclosed;

  /** The lines that the row spans. */
  int lines;

  private int[] starts = new int[8];
  private int[] ends = new int[8];

  Row(char delimiter) {
    this.delimiter = delimiter;
  }

  /**
   * Splits the row at {@code from}, and returns where the next begins. The text must end in a line
   * end. A row with an unclosed quote is taken to be one line, as is any that could be a comment.
   */
  int scan(byte[] text, int from, int limit) {
    reset(text);
    int quoteLimit = Bytes.isCommentMark(text[from]) ? endOfLine(from) : limit;
    int at = from;
    while (true) {
      at = skipPadding(at);
      if (delimiter == BLANKS && Bytes.isLineEnd(text[at])) {
        return afterLineEnd(at, limit);
      }
      int start = at;
      if (text[at] == '"') {
        at = skipQuoted(at + 1, quoteLimit);
        if (unclosed) {
          lines = 1;
          return afterLineEnd(endOfLine(from), limit);
        }
      }
      at = skipToFieldEnd(at);
      add(start, trimEnd(start, at));
      if (Bytes.isLineEnd(text[at])) {
        return afterLineEnd(at, limit);
      }
      at++;
    }
  }

  /** Makes this the row of the given values, which no longer have quotes. */
  void set(String[] values) {
    reset(String.join("", values).getBytes(UTF_8));
    int at = 0;
    for (String value : values) {
      int length = value.getBytes(UTF_8).length;
      add(at, at + length);
      at += length;
    }
  }

  private void reset(byte[] text) {
    bytes = text;
    count = 0;
    quoted = false;
    unclosed = false;
    lines = 1;
  }

  private boolean isPadding(byte character) {
    return Bytes.isBlank(character) && (delimiter == BLANKS || character != delimiter);
  }

  private int skipPadding(int from) {
    int at = from;
    while (isPadding(bytes[at])) {
      at++;
    }
    return at;
  }

  private int trimEnd(int start, int end) {
    int at = end;
    while (at > start && isPadding(bytes[at - 1])) {
      at--;
    }
    return at;
  }

  private int skipToFieldEnd(int from) {
    byte[] text = bytes;
    int other = delimiter == BLANKS ? '\t' : delimiter;
    int at = from;
    while (text[at] != delimiter && text[at] != other && !Bytes.isLineEnd(text[at])) {
      at++;
    }
    return at;
  }

  private int skipQuoted(int from, int limit) {
    quoted = true;
    for (int at = from; at < limit; at++) {
      if (bytes[at] == '"' && bytes[++at] != '"') {
        return at;
      }
      if (bytes[at] == '\r' || (bytes[at] == '\n' && bytes[at - 1] != '\r')) {
        lines++;
      }
    }
    unclosed = true;
    return limit;
  }

  private int endOfLine(int from) {
    int at = from;
    while (!Bytes.isLineEnd(bytes[at])) {
      at++;
    }
    return at;
  }

  private int afterLineEnd(int at, int limit) {
    return bytes[at] == '\r' && at + 1 < limit && bytes[at + 1] == '\n' ? at + 2 : at + 1;
  }

  private void add(int start, int end) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    starts[count] = start;
    ends[count++] = end;
  }

  int start(int field) {
    return starts[field];
  }

  int end(int field) {
    return ends[field];
  }

  /** Returns the number of fields, without empty ones at the end. */
  int width() {
    int width = count;
    while (width > 0 && starts[width - 1] == ends[width - 1]) {
      width--;
    }
    return width;
  }

  String text(int field) {
    return new String(bytes, starts[field], ends[field] - starts[field], UTF_8);
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int field = 0; field < count; field++) {
      texts.add(text(field));
    }
    return texts;
  }

  /** Compares a field with a word of lower-case ASCII letters. */
  boolean equalsIgnoreCase(int field, String word) {
    boolean same = field < count && ends[field] - starts[field] == word.length();
    for (int i = 0; same && i < word.length(); i++) {
      same = (bytes[starts[field] + i] | 0x20) == word.charAt(i);
    }
    return same;
  }
}
