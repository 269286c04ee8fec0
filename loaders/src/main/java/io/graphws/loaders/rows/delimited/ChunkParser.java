package io.graphws.loaders.rows.delimited;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphws.loaders.Quoting;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.report.Counted;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.PlainEdges;
import io.graphws.loaders.rows.Row;
import io.graphws.loaders.rows.RowScan;
import io.graphws.loaders.rows.Sighting;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Bytes;
import io.graphws.loaders.syntax.Limits;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns chunks of delimited text into rows. One for each worker. */
final class ChunkParser {
  private static final String QUOTE_HINT = "--quote=none reads quotes as ordinary characters";
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private final Heading heading;
  private final Dialect dialect;
  private final RowScan scan;
  private final Findings findings;
  private final RowSplitter splitter;
  private final @Nullable IntegerPairs integerPairs;
  private final @Nullable IdPairs idPairs;

  /** The number of fields with which a row that starts like a comment is data, or −1. */
  private final int dataWidth;

  private final @Nullable Predicate<String> isId;

  private int line;
  private int comments;

  ChunkParser(Heading heading, Dialect dialect, RowScan scan, Input input) {
    this.heading = heading;
    this.dialect = dialect;
    this.scan = scan;
    this.findings = input.findings;
    this.isId = input.options.isId;
    this.splitter = new RowSplitter(dialect);
    this.dataWidth =
        heading.names().size() > 1 && dialect.delimiter() != Heading.BLANKS ? heading.width() : -1;
    PlainEdges plain = scan.plainEdges();
    this.integerPairs =
        plain != null && heading.width() == 2 && plain.sourceColumn == 0 && plain.targetColumn == 1
            ? new IntegerPairs(dialect.delimiter(), plain)
            : null;
    this.idPairs =
        plain != null
                && heading.width() == 2
                && plain.sourceColumn + plain.targetColumn == 1
                && input.options.missing.isEmpty()
            ? new IdPairs(dialect, plain)
            : null;
  }

  static BadLineException tooWide() {
    return new BadLineException(
        "the row has more than the limit of " + Limits.COLUMNS + " fields",
        "a list of neighbours needs --format=adjacency");
  }

  /** Returns the number of lines. */
  int parse(Chunks.Chunk chunk) {
    if (chunk.overlong) {
      scan.fatal(
          0,
          new BadLineException(
              "the row is longer than the limit of 16 MiB",
              "if a quote is left open, " + QUOTE_HINT));
    }
    line = 0;
    comments = 0;
    int at = 0;
    while (at < chunk.length) {
      if (integerPairs != null) {
        at = integerPairs.parse(chunk.bytes, at, chunk.length);
        line += integerPairs.rows;
      }
      if (idPairs != null) {
        at = idPairs.parse(chunk.bytes, at, chunk.length);
        line += idPairs.rows;
      }
      if (at < chunk.length) {
        at = parseRow(chunk.bytes, at, chunk.length);
        line += splitter.lines;
      }
    }
    findings.count(Counted.COMMENTS, comments);
    return line;
  }

  private int parseRow(byte[] text, int from, int limit) {
    byte first = text[from];
    int next = splitter.split(text, from, limit);
    Row row = splitter.row;
    if (Bytes.isCommentMark(first)) {
      parseCommentOrRow(text[from + 1] == ' ');
    } else if (first == BYTE_ORDER_MARK[0] && startsAnotherFile(text, from, next)) {
      findings.count(Counted.REPEATED_HEADERS, 1);
    } else if (splitter.unclosed) {
      scan.bad(line, new BadLineException("a quote is never closed", quoteHint(text, from, next)));
    } else if (row.count() > Limits.COLUMNS) {
      scan.bad(line, tooWide());
    } else if (splitter.quoted && !splitter.unquote()) {
      scan.bad(
          line,
          new BadLineException(
              "text follows a closing quote; a quote inside a field is written twice",
              quoteHint(text, from, next)));
    } else {
      scan.row(row, line);
      if (splitter.doubt != null) {
        scan.saw(splitter.doubt);
      }
    }
    return next;
  }

  private String quoteHint(byte[] text, int from, int until) {
    return dialect.quoting() == Quoting.DOUBLE
            && new String(text, from, until - from, ISO_8859_1).contains("\\\"")
        ? "--quote=backslash reads \\\" as a quote"
        : QUOTE_HINT;
  }

  /**
   * A row that starts like a comment may still be data: by its shape below a header, or by its id.
   */
  private void parseCommentOrRow(boolean hasSpace) {
    Row row = splitter.row;
    if (splitter.unclosed || !splitter.unquote()) {
      comments++;
    } else if (row.count() == dataWidth && row.width() > 1) {
      // With one field, it would be a comment that a spreadsheet has padded with delimiters.
      scan.row(row, line);
      if (hasSpace) {
        scan.saw(Sighting.COMMENT_AS_ROW);
      }
    } else if (isId != null && isId.test(row.text(0))) {
      scan.row(row, line);
    } else {
      comments++;
    }
  }

  /** Files that were joined end to end leave a byte-order mark and a header in the middle. */
  private boolean startsAnotherFile(byte[] text, int from, int until) {
    int mark = BYTE_ORDER_MARK.length;
    return until - from > mark
        && Arrays.equals(text, from, from + mark, BYTE_ORDER_MARK, 0, mark)
        && Sample.fields(Arrays.copyOfRange(text, from + mark, until), dialect)
            .equals(heading.names());
  }
}
