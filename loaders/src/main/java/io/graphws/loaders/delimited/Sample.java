package io.graphws.loaders.delimited;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.io.Bytes;
import io.graphws.loaders.io.Lookahead;
import io.graphws.loaders.spi.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The first rows of a file as one delimiter splits them, without comments and empty rows. */
record Sample(char delimiter, List<Line> rows, List<String> leadingComments) {
  static final int ROWS = 64;

  /** A row, and the offset and number of the line after it. */
  record Line(List<String> fields, long number, int nextOffset, long nextNumber) {
    int filled() {
      int filled = 0;
      for (String field : fields) {
        filled += field.isEmpty() ? 0 : 1;
      }
      return filled;
    }

    String field(int index) {
      return index < fields.size() ? fields.get(index) : "";
    }
  }

  /** The text must end in a line end. */
  static Sample of(byte[] text, int length, char delimiter) {
    List<Line> rows = new ArrayList<>();
    List<String> comments = new ArrayList<>();
    Row row = new Row(delimiter);
    long number = 1;
    for (int at = 0; at < length && rows.size() < ROWS; number += row.lines) {
      int next = row.scan(text, at, length);
      if (Bytes.isCommentMark(text[at])) {
        if (rows.isEmpty()) {
          comments.add(new String(text, at, next - at, UTF_8).strip());
        }
      } else {
        // A row that doesn't parse counts as one field, which speaks against the delimiter.
        Line line = new Line(values(row).orElse(List.of("\"")), number, next, number + row.lines);
        if (line.filled() > 0) {
          rows.add(line);
        }
      }
      at = next;
    }
    return new Sample(delimiter, rows, comments);
  }

  /** Returns a row's values without their quotes, or nothing if a quote is out of place. */
  static Optional<List<String>> values(Row row) {
    if (!row.quoted) {
      return Optional.of(row.texts());
    }
    List<String> values = new ArrayList<>();
    if (!row.unclosed) {
      QuotedRows quoted = new QuotedRows(row.delimiter);
      quoted.add(row);
      quoted.drain((index, parsed) -> values.addAll(parsed == null ? List.of() : List.of(parsed)));
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(values);
  }

  /** Returns the start of the input, with enough whole lines to sample, and a line end last. */
  static byte[] head(Lookahead input) throws IOException {
    for (int size = 1 << 16; ; size *= 4) {
      byte[] head = input.peek(size);
      if (head.length < size) {
        byte[] whole = Arrays.copyOf(head, head.length + 1);
        return Arrays.copyOf(whole, Chunks.terminate(whole, head.length));
      }
      int length = Chunks.lastLineEnd(head, size);
      if (size >= Limits.ROW_BYTES || of(head, length, Row.BLANKS).rows().size() >= ROWS / 8) {
        return Arrays.copyOf(head, length);
      }
    }
  }
}
