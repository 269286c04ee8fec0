package io.graphws.loaders.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.graphs.VertexIds;
import io.graphws.loaders.delimited.IdCells;
import io.graphws.loaders.io.TextOutput;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;

/**
 * Writes a table about a graph's vertices as UTF-8. A failure is an {@link UncheckedIOException}.
 */
public final class TableWriter implements RowSink {
  private final TextOutput out;
  private final boolean json;
  private final IdCells cells;

  /** What precedes each column's cell. */
  private final byte[][] prefixes;

  private int column;

  /**
   * Starts a table, and writes its header.
   *
   * @param spreadsheet whether to put an apostrophe before an id that a spreadsheet would run
   */
  public TableWriter(
      OutputStream sink,
      TableFormat format,
      List<String> columns,
      VertexIds ids,
      boolean spreadsheet) {
    char delimiter = format == TableFormat.TSV ? '\t' : ',';
    this.out = new TextOutput(sink);
    this.json = format == TableFormat.JSON_LINES;
    this.cells = new IdCells(ids, delimiter, spreadsheet);
    this.prefixes = new byte[columns.size()][];
    for (int i = 0; i < prefixes.length; i++) {
      String separator = i > 0 ? String.valueOf(delimiter) : json ? "{" : "";
      prefixes[i] =
          (json ? separator + jsonString(columns.get(i)) + ":" : separator).getBytes(UTF_8);
    }
    if (!json) {
      columns.forEach(this::word);
      endRow();
    }
  }

  /** Returns text as a JSON string, with no raw control character in it. */
  public static String jsonString(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == '"' || character == '\\') {
        quoted.append('\\').append(character);
      } else if (Character.isISOControl(character) || character == 0x2028 || character == 0x2029) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(character));
      } else {
        quoted.append(character);
      }
    }
    return quoted.append('"').toString();
  }

  private TextOutput cell() {
    return out.bytes(prefixes[column++]);
  }

  @Override
  public RowSink vertex(int vertex) {
    if (vertex < 0) {
      cell().text(json ? "null" : "");
    } else if (json) {
      cell().text(jsonString(cells.ids.text(vertex)));
    } else {
      cells.write(vertex, cell());
    }
    return this;
  }

  @Override
  public RowSink integer(long value) {
    cell().integer(value);
    return this;
  }

  @Override
  public RowSink real(double value) {
    cell().real(value);
    return this;
  }

  @Override
  public RowSink bool(boolean value) {
    cell().text(Boolean.toString(value));
    return this;
  }

  @Override
  public RowSink word(String word) {
    cell().text(json ? jsonString(word) : word);
    return this;
  }

  @Override
  public boolean endRow() {
    if (json) {
      out.ascii('}');
    }
    out.ascii('\n');
    column = 0;
    return true;
  }

  /** Writes what is still buffered, and returns any warnings. The stream stays open. */
  public List<String> finish() {
    out.flush();
    return cells.warnings();
  }
}
