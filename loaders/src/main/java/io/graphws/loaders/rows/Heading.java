package io.graphws.loaders.rows;

import io.graphws.loaders.ReadOptionException;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Prose;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a table says of itself before its rows are read.
 *
 * @param names the columns' names, or none if there is no header
 * @param sample the first rows below the header
 * @param firstLine the number of the line, or row, that the first block starts with
 * @param delimiter what parts the fields of delimited text, and otherwise {@link #NOT_TEXT}
 * @param comments the comment lines above the first row
 * @param saysUndirected whether the file's metadata says that its edges have no direction
 */
public record Heading(
    List<String> names,
    List<SampleRow> sample,
    long firstLine,
    char delimiter,
    List<String> comments,
    boolean saysUndirected) {
  public static final char NOT_TEXT = 0;

  /** The delimiter that stands for any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  /** Creates the heading of a table that is not delimited text. */
  public Heading(List<String> names, List<SampleRow> sample, long firstLine) {
    this(names, sample, firstLine, NOT_TEXT, List.of(), false);
  }

  public boolean hasNames() {
    return !names.isEmpty();
  }

  /** Returns the number of names, or else the most fields that a sampled row has. */
  public int width() {
    int widest = names.size();
    for (int row = 0; !hasNames() && row < sample.size(); row++) {
      widest = Math.max(widest, sample.get(row).width());
    }
    return widest;
  }

  /** Returns a column's name, or its position from 1 if it has none. */
  public String nameOf(int column) {
    return column < names.size() && !names.get(column).isEmpty()
        ? names.get(column)
        : Integer.toString(column + 1);
  }

  /** Returns whether the first column is the unnamed one in which pandas and R number the rows. */
  public boolean hasIndexColumn() {
    return names.size() > 2 && (names.get(0).isEmpty() || names.get(0).startsWith("Unnamed: "));
  }

  /** Returns the sampled values of a column, without the empty ones. */
  public Set<String> values(int column) {
    Set<String> values = new HashSet<>();
    for (SampleRow row : sample) {
      values.add(row.field(column));
    }
    values.remove("");
    return values;
  }

  /** Finds the column that an option gives by name or by position from 1. */
  public int column(String given, String flag, Findings findings) {
    int column =
        ReadOptions.isPosition(given)
            ? Integer.parseInt(given) - 1
            : ColumnNames.find(names, given);
    if (column < 0 || column >= width()) {
      column = names.indexOf(given); // a name such as 2024
    }
    if (column == ColumnNames.ABSENT) {
      String columns = hasNames() ? Prose.list(names) : "1 to " + width() + ", with no header";
      throw new ReadOptionException(
          findings.file, flag + ": no column '" + given + "' among " + columns, given, names);
    }
    return column;
  }
}
