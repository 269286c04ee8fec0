package io.graphws.loaders.delimited;

import io.graphws.loaders.io.WeightParser;
import io.graphws.loaders.spi.ReadOptions;
import io.graphws.loaders.spi.Reading;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the row that names the columns, if there is one. Rows above it are a title. */
final class HeaderGuess {
  static final int NONE = -1;

  private static final int MAX_TITLE_ROWS = 8;
  private static final Set<String> MISSING =
      Set.of(
          "", "nan", "na", "n/a", "null", "none", "inf", "-inf", "infinity", "-infinity", "-", "?");

  private final List<Sample.Line> rows;
  private final Reading reading;

  private HeaderGuess(List<Sample.Line> rows, Reading reading) {
    this.rows = rows;
    this.reading = reading;
  }

  /** Returns the header's index among {@code rows}, or {@link #NONE}. */
  static int find(List<Sample.Line> rows, Reading reading) {
    Boolean given = reading.options.header;
    if (rows.isEmpty() || Boolean.FALSE.equals(given)) {
      return NONE;
    }
    return new HeaderGuess(rows, reading).find(given != null || namesAColumn(reading.options));
  }

  private static boolean namesAColumn(ReadOptions options) {
    for (String column :
        Arrays.asList(options.sourceColumn, options.targetColumn, options.weightColumn)) {
      if (column != null && !Layout.isPosition(column)) {
        return true;
      }
    }
    return false;
  }

  private int find(boolean required) {
    int first = 0;
    while (first < Math.min(MAX_TITLE_ROWS, rows.size() - 1) && rows.get(first).filled() < 2) {
      first++;
    }
    for (int index = first; index < Math.min(MAX_TITLE_ROWS, rows.size()); index++) {
      if (hasKnownNames(index) && (index == first || areTitles(first, index))) {
        return unlessBare(index, required);
      }
    }
    if (required || hasUnnamedIndex(first) || isTextAboveNumbers(first)) {
      return unlessBare(first, required);
    }
    boolean couldBeNames =
        rows.get(0).filled() >= 2
            && rows.get(0).fields().stream().noneMatch(WeightParser::isNumber);
    if (couldBeNames && !reappears(0, 0) && !reappears(0, 1)) {
      warnReadAsEdge(0);
    }
    return NONE;
  }

  /** These formats never have a header, so there a vertex may be called anything. */
  private int unlessBare(int index, boolean required) {
    if (!required && Set.of("el", "wel", "e").contains(reading.extension())) {
      warnReadAsEdge(index);
      return NONE;
    }
    return index;
  }

  private void warnReadAsEdge(int index) {
    reading.warn(
        "line "
            + rows.get(index).number()
            + " was read as an edge; use --header if it names the columns, or --no-header to confirm");
  }

  private boolean hasKnownNames(int index) {
    if (WeightParser.isNumber(rows.get(index).field(0))
        && WeightParser.isNumber(rows.get(index).field(1))) {
      return false;
    }
    ColumnNames.Ends ends = ColumnNames.findEnds(rows.get(index).fields());
    return ends != null
        && (ends.sure() || !(reappears(index, ends.source()) || reappears(index, ends.target())));
  }

  /** Returns whether the rows above a would-be header are unlike the edges below it. */
  private boolean areTitles(int first, int header) {
    boolean spacesBelow = below(header).stream().anyMatch(HeaderGuess::hasSpace);
    for (int index = first; index < header; index++) {
      Sample.Line row = rows.get(index);
      boolean unlike =
          row.fields().size() != rows.get(header).fields().size()
              || row.filled() < 2
              || (hasSpace(row) && !spacesBelow)
              || (isText(row.field(0)) && areNumbers(below(header), 0));
      if (!unlike || reappears(index, 0)) {
        reading.warn(
            "line "
                + rows.get(header).number()
                + " looks like a header, but follows edges and was read as one of them");
        return false;
      }
    }
    return true;
  }

  private static boolean hasSpace(Sample.Line row) {
    return row.field(0).contains(" ") || row.field(1).contains(" ");
  }

  private boolean hasUnnamedIndex(int index) {
    Sample.Line row = rows.get(index);
    return row.field(0).isEmpty() && row.filled() >= 2 && areNumbers(below(index), 0);
  }

  private boolean isTextAboveNumbers(int index) {
    Sample.Line row = rows.get(index);
    if (!isText(row.field(0))
        || !isText(row.field(1))
        || reappears(index, 0)
        || reappears(index, 1)) {
      return false;
    }
    for (int column = 0; column < row.fields().size(); column++) {
      if (isText(row.field(column)) && areNumbers(below(index), column)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isText(String field) {
    return !WeightParser.isNumber(field) && !MISSING.contains(field.toLowerCase(Locale.ROOT));
  }

  private static boolean areNumbers(List<Sample.Line> lines, int column) {
    return !lines.isEmpty()
        && lines.stream().allMatch(line -> WeightParser.isNumber(line.field(column)));
  }

  private boolean reappears(int index, int column) {
    String value = rows.get(index).field(column);
    return below(index).stream().anyMatch(line -> line.fields().contains(value));
  }

  private List<Sample.Line> below(int index) {
    return rows.subList(index + 1, rows.size());
  }
}
