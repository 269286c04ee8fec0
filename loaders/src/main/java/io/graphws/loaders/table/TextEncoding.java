package io.graphws.loaders.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.graphs.VertexIds;
import io.graphws.loaders.write.JsonText;
import io.graphws.loaders.write.TextOutput;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A table as UTF-8 text: delimited, or JSON Lines. */
final class TextEncoding implements TableEncoding {
  private static final int BLOCK_ROWS = 1 << 14;
  private static final int BLOCK_BYTES = 4 << 20;

  private final OutputStream sink;
  private final Column.Type[] types;
  private final VertexIds ids;

  /** Whether the columns are two vertices, and perhaps an integer. */
  private final boolean arePairs;

  private final Supplier<TextCells> cells;

  /** What precedes each column's cell, and then what ends the row, each with slack. */
  private final byte[][] joints;

  private List<String> warnings = List.of();

  /** Set between rounds, once the table has shown that it is long enough to repay the work. */
  private @Nullable RenderedIds rendered;

  private long rowsUntilRendering;

  private TextEncoding(
      OutputStream sink, List<Column> columns, VertexIds ids, Supplier<TextCells> cells) {
    this.sink = sink;
    this.types = new Column.Type[columns.size()];
    this.ids = ids;
    this.cells = cells;
    this.rowsUntilRendering = 2L * ids.size() + BLOCK_ROWS;
    this.joints = new byte[columns.size() + 1][];
    for (int i = 0; i < types.length; i++) {
      types[i] = columns.get(i).type();
    }
    this.arePairs =
        (types.length == 2 || (types.length == 3 && types[2] == Column.Type.INTEGER))
            && types[0] == Column.Type.VERTEX
            && types[1] == Column.Type.VERTEX;
  }

  /** A space for the delimiter gives a bare list, with no header. */
  static TextEncoding delimited(
      OutputStream sink, List<Column> columns, VertexIds ids, char delimiter, boolean spreadsheet) {
    TextEncoding text =
        new TextEncoding(sink, columns, ids, () -> new DelimitedCells(delimiter, spreadsheet));
    Arrays.fill(text.joints, joint(String.valueOf(delimiter)));
    text.joints[0] = joint("");
    text.joints[columns.size()] = joint("\n");
    if (delimiter != ' ') {
      text.writeHeader(columns);
    }
    return text;
  }

  static TextEncoding jsonLines(OutputStream sink, List<Column> columns, VertexIds ids) {
    TextEncoding text = new TextEncoding(sink, columns, ids, JsonCells::new);
    for (int i = 0; i < columns.size(); i++) {
      String key = JsonText.quote(columns.get(i).name());
      text.joints[i] = joint((i == 0 ? "{" : ",") + key + ":");
    }
    text.joints[columns.size()] = joint("}\n");
    return text;
  }

  private static byte[] joint(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    return Arrays.copyOf(utf8, utf8.length + TextOutput.SLACK);
  }

  /** Not if one would bring a warning or an error, which is due only when that id is written. */
  private void renderIds() {
    TextCells style = cells.get();
    try {
      RenderedIds all = RenderedIds.of(ids, style);
      rendered = style.warnings().isEmpty() || !warnings.isEmpty() ? all : null;
    } catch (UncheckedIOException cannotHold) {
      rendered = null;
    }
  }

  private void writeHeader(List<Column> columns) {
    Encoder header = new Encoder();
    for (int i = 0; i < types.length; i++) {
      header.joint(i, header.out);
      header.text(columns.get(i).name());
    }
    header.joint(types.length, header.out);
    header.write();
  }

  @Override
  public int blockRows() {
    return BLOCK_ROWS;
  }

  @Override
  public BlockEncoder newEncoder() {
    return new Encoder();
  }

  @Override
  public List<String> finish() {
    return warnings;
  }

  private final class Encoder implements BlockEncoder {
    /** Rows are encoded this many to a call, so that the JIT's newest code soon takes over. */
    private static final int STEPS = 1024;

    private static final int SHORT_RUN = 16;

    /** A run of longer ids could go far past the size of a block. */
    private static final int LONGEST_IN_RUN = 512;

    final TextOutput out = TextOutput.heldBack(sink);
    final TextCells style = cells.get();

    private final TextOutput between = TextOutput.heldBack(OutputStream.nullOutputStream());
    private int rowCount;

    @Override
    public int encode(RowBlock rows, int from) {
      int row = from;
      while (row < rows.size && out.size() < BLOCK_BYTES) {
        int until = Math.min(rows.size, row + STEPS);
        row =
            arePairs && rendered != null && rendered.longest <= LONGEST_IN_RUN
                ? pairs(rows, row, until, rendered)
                : rows(rows, row, until);
      }
      rowCount = row - from;
      return row;
    }

    /** A closure has long runs of one source, whose rows all start alike. */
    private int pairs(RowBlock rows, int from, int until, RenderedIds all) {
      int[] sources = rows.vertices[0];
      int[] targets = rows.vertices[1];
      int end = from;
      while (end < until && sources[end] == sources[from] && targets[end] >= 0) {
        end++;
      }
      if (end - from < SHORT_RUN || (types.length == 3 && !areShort(rows.numbers[2], from, end))) {
        return rows(rows, from, Math.min(until, from + SHORT_RUN));
      }
      startRow(sources[from], out);
      joint(types.length, between);
      startRow(sources[from], between);
      if (types.length == 2) {
        all.join(targets, from, end, between.takeWithSlack(), out);
      } else {
        all.joinNumbered(
            targets, joints[2], rows.numbers[2], from, end, between.takeWithSlack(), out);
      }
      joint(types.length, out);
      return end;
    }

    private static boolean areShort(long[] numbers, int from, int until) {
      long bits = 0;
      for (int i = from; i < until; i++) {
        bits |= numbers[i];
      }
      return bits >= 0 && bits < TextOutput.NINE_DIGITS;
    }

    private void startRow(int source, TextOutput to) {
      joint(0, to);
      vertex(source, to);
      joint(1, to);
    }

    private void joint(int column, TextOutput to) {
      to.slice(joints[column], 0, joints[column].length - TextOutput.SLACK);
    }

    private int rows(RowBlock rows, int from, int until) {
      int row = from;
      for (; row < until && out.size() < BLOCK_BYTES; row++) {
        for (int column = 0; column < types.length; column++) {
          joint(column, out);
          cell(rows, column, row);
        }
        joint(types.length, out);
      }
      return row;
    }

    private void cell(RowBlock rows, int column, int row) {
      switch (types[column]) {
        case VERTEX -> vertex(rows.vertices[column][row], out);
        case INTEGER -> out.integer(rows.numbers[column][row]);
        case REAL -> out.real(Double.longBitsToDouble(rows.numbers[column][row]));
        case BOOLEAN -> out.text(Boolean.toString(rows.numbers[column][row] != 0));
        case TEXT -> text(rows.texts[column][row]);
      }
    }

    private void vertex(int vertex, TextOutput to) {
      if (rendered != null && vertex >= 0) {
        to.slice(rendered.bytes, rendered.starts[vertex], rendered.starts[vertex + 1]);
      } else {
        style.id(ids, vertex, to);
      }
    }

    private void text(@Nullable String text) {
      if (text == null) {
        style.absent(out);
      } else {
        style.text(text.getBytes(UTF_8), out);
      }
    }

    @Override
    public void write() {
      out.flush();
      warnings = warnings.isEmpty() ? style.warnings() : warnings;
      if (rowsUntilRendering > 0 && rowsUntilRendering <= rowCount) {
        renderIds();
      }
      rowsUntilRendering -= rowCount;
    }
  }
}
