package io.graphws.loaders.delimited;

import io.graphws.graphs.EdgeBuffer;
import io.graphws.loaders.io.Bytes;
import io.graphws.loaders.io.WeightParser;
import io.graphws.loaders.spi.BadLineException;
import io.graphws.loaders.spi.Limits;
import io.graphws.loaders.spi.Reading;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns chunks of an edge list into edges. One for each worker. */
final class ChunkParser {
  private static final int ABSENT = ColumnNames.ABSENT;

  private final Layout layout;
  private final boolean weightsRequired;
  private final EdgeBatch batch;
  private final Row sides = new Row(Row.BLANKS);
  private final Row row;
  private final @Nullable IntegerPairs integerPairs;

  private final QuotedRows quotedRows;
  private final List<Deferred> deferred = new ArrayList<>();

  private ChunkReport report = new ChunkReport();
  private WeightParser weights;

  private record Deferred(int line, boolean startsLikeComment) {}

  ChunkParser(Layout layout, Reading reading) {
    this.layout = layout;
    this.weightsRequired = reading.wantsWeights();
    EdgeBuffer edges = reading.builder.newBuffer();
    this.batch = new EdgeBatch(edges, layout.weight != ABSENT);
    this.row = new Row(layout.delimiter);
    this.quotedRows = new QuotedRows(layout.delimiter);
    this.weights = new WeightParser(layout.delimiter == ';');
    boolean twoColumns = layout.width == 2 && layout.source == 0 && layout.target == 1;
    this.integerPairs =
        twoColumns && layout.weight == ABSENT && !layout.bipartite
            ? new IntegerPairs(layout.delimiter, edges)
            : null;
  }

  ChunkReport parse(Chunks.Chunk chunk) {
    report = new ChunkReport();
    report.overlong = chunk.overlong;
    weights = new WeightParser(layout.delimiter == ';');
    int at = 0;
    while (at < chunk.length) {
      if (integerPairs != null) {
        at = integerPairs.parse(chunk.bytes, at, chunk.length);
        report.lines += integerPairs.rows;
      }
      if (at < chunk.length) {
        at = parseRow(chunk.bytes, at, chunk.length);
      }
    }
    if (!deferred.isEmpty()) {
      quotedRows.drain(this::acceptUnquoted);
      deferred.clear();
    }
    batch.flush();
    return report;
  }

  private int parseRow(byte[] text, int from, int limit) {
    int line = report.lines;
    boolean startsLikeComment = Bytes.isCommentMark(text[from]);
    int next = row.scan(text, from, limit);
    report.lines += row.lines;
    if (startsLikeComment
        && (row.unclosed || row.count != layout.width || !layout.allowsHashIds())) {
      report.comments++;
    } else if (row.unclosed) {
      report.bad(line, "a quote is never closed");
    } else if (row.quoted) {
      quotedRows.add(row);
      deferred.add(new Deferred(line, startsLikeComment));
    } else {
      accept(line, startsLikeComment);
    }
    return next;
  }

  private void acceptUnquoted(int index, String @Nullable [] values) {
    Deferred origin = deferred.get(index);
    if (values != null) {
      row.set(values);
      accept(origin.line(), origin.startsLikeComment());
    } else if (origin.startsLikeComment()) {
      report.comments++;
    } else {
      report.bad(
          origin.line(), "text follows a closing quote; a quote inside a field is written twice");
    }
  }

  private void accept(int line, boolean startsLikeComment) {
    int width = row.width();
    if (startsLikeComment && width < 2) {
      report.comments++; // one that a spreadsheet has padded with delimiters
    } else if (width > 0) {
      try {
        checkWidth(width, line);
        addEdge(line);
        if (startsLikeComment && row.text(0).startsWith(" ", 1)) {
          report.saw(ChunkReport.Sighting.COMMENT_AS_EDGE, line);
        }
      } catch (BadLineException e) {
        report.bad(line, e.reason());
      }
    }
  }

  private void checkWidth(int width, int line) {
    int needed = Math.max(layout.source, layout.target) + 1;
    if (row.count < needed) {
      throw new BadLineException(
          "expected "
              + needed
              + " fields but found "
              + row.count
              + ", starting "
              + BadLineException.quote(row.text(0)));
    }
    if (width > layout.width && !layout.header.isEmpty()) {
      throw new BadLineException("found " + width + " fields, but the header has " + layout.width);
    }
    if (width > layout.width && weightsRequired && layout.weight == ABSENT) {
      throw new BadLineException("found " + width + " fields, but the first rows have no weight");
    }
    if (width != layout.width && layout.header.isEmpty()) {
      report.saw(ChunkReport.Sighting.RAGGED, line);
    }
  }

  /** Checks everything first: a skipped row must leave no vertex behind. */
  private void addEdge(int line) {
    Limits.checkId(row.end(layout.source) - row.start(layout.source));
    Limits.checkId(row.end(layout.target) - row.start(layout.target));
    double weight = layout.weight == ABSENT ? 1 : weight(line);
    if (layout.bipartite) {
      sides.set(new String[] {"L" + row.text(layout.source), "R" + row.text(layout.target)});
      batch.add(sides, 0, 1, weight);
    } else {
      batch.add(row, layout.source, layout.target, weight);
    }
    if (layout.type != ABSENT && layout.type < row.width()) {
      boolean undirected = row.equalsIgnoreCase(layout.type, "undirected");
      report.saw(
          undirected ? ChunkReport.Sighting.UNDIRECTED : ChunkReport.Sighting.DIRECTED, line);
    }
  }

  private double weight(int line) {
    int field = layout.weight;
    boolean hadPoint = weights.sawPoint();
    boolean hadComma = weights.sawComma();
    double weight =
        field < row.count
            ? weights.parse(row.bytes, row.start(field), row.end(field))
            : weights.parse("");
    if (weights.sawPoint() != hadPoint) {
      report.saw(ChunkReport.Sighting.DECIMAL_POINT, line);
    } else if (weights.sawComma() != hadComma) {
      report.saw(ChunkReport.Sighting.DECIMAL_COMMA, line);
    }
    return weight;
  }
}
