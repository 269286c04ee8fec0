package io.graphws.loaders.delimited;

import io.graphws.loaders.io.Bytes;
import io.graphws.loaders.io.Lookahead;
import io.graphws.loaders.spi.BadLineException;
import io.graphws.loaders.spi.Reading;
import java.io.IOException;
import java.util.List;

/** Reads rows one after another, for the small files that go with a graph. */
public final class OrderedRows {
  private OrderedRows() {}

  /** Receives a row's values, and may throw {@link BadLineException}. */
  public interface Receiver {
    void accept(List<String> values, long line);
  }

  /** Gives the two ends of each row of an edge list. */
  public static void readPairs(Lookahead input, Reading reading, Receiver receiver)
      throws IOException {
    Layout layout = Layout.detect(input, reading);
    input.discard(layout.offset);
    read(
        input,
        layout.delimiter,
        layout.firstLine,
        layout.allowsHashIds() ? layout.width : 0,
        reading,
        (values, line) -> {
          if (values.size() <= Math.max(layout.source, layout.target)) {
            throw new BadLineException("expected a source and a target");
          }
          receiver.accept(List.of(values.get(layout.source), values.get(layout.target)), line);
        });
  }

  /** A row that starts like a comment is one, unless it has {@code dataWidth} fields. */
  static void read(
      Lookahead input,
      char delimiter,
      long firstLine,
      int dataWidth,
      Reading reading,
      Receiver receiver)
      throws IOException {
    Row row = new Row(delimiter);
    Chunks chunks = new Chunks(input, delimiter, 1 << 18);
    Chunks.Chunk chunk = new Chunks.Chunk();
    long line = firstLine;
    while (chunks.next(chunk)) {
      reading.engine.checkCancelled();
      if (chunk.overlong) {
        throw reading.malformed(line, "the row is longer than the limit of 16 MiB");
      }
      for (int at = 0; at < chunk.length; line += row.lines) {
        boolean marked = Bytes.isCommentMark(chunk.bytes[at]);
        at = row.scan(chunk.bytes, at, chunk.length);
        try {
          if (marked
              ? dataWidth > 0 && !row.unclosed && row.width() == dataWidth
              : row.unclosed || row.width() > 0) {
            receiver.accept(
                Sample.values(row)
                    .orElseThrow(() -> new BadLineException("a quote is out of place")),
                line);
          }
        } catch (BadLineException e) {
          if (!reading.options.skipBadLines) {
            throw reading.malformed(line, e.reason());
          }
          reading.badLine(line, e.reason());
        }
      }
    }
  }
}
