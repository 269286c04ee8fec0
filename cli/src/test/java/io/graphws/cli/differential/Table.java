package io.graphws.cli.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an input holds, in any format. An empty cell has no value, and a row of the wrong length is
 * a bad line.
 *
 * @param source the position of the sources, which the targets follow
 */
record Table(List<Column> columns, int source, List<List<String>> rows) {
  record Column(String name, Type type) {}

  /** How a format with types stores the cells that fit. */
  enum Type {
    TEXT("varchar", "(?s).*"),
    LIST("varchar[]", "(?s).*"),
    INTEGER("bigint", "0|-?[1-9]\\d{0,17}|1\\d{18}"),
    DOUBLE("double", "-?(0|[1-9]\\d*)(\\.\\d+)?(e[-+]?\\d+)?"),
    FLOAT("float", "-?(0|[1-9]\\d{0,8})(\\.\\d+)?"),
    DECIMAL("decimal(18,10)", "-?(0|[1-9]\\d{0,6})(\\.\\d+)?"),
    BOOLEAN("boolean", "true|false"),
    DATE("date", "\\d{4}-\\d\\d-\\d\\d");

    final String sql;
    private final Pattern spelling;

    Type(String sql, String spelling) {
      this.sql = sql;
      this.spelling = Pattern.compile(spelling);
    }

    boolean fits(String cell) {
      return spelling.matcher(cell).matches();
    }

    boolean isNumber() {
      return this == INTEGER || this == DOUBLE || this == FLOAT || this == DECIMAL;
    }
  }

  /** Takes, say, "source,target,weight:double / a,b,2". */
  static Table parse(String text) {
    List<List<String>> lines =
        Stream.of(text.split(" / ")).map(line -> List.of(line.split(",", -1))).toList();
    List<Column> columns =
        lines.get(0).stream()
            .map(heading -> (heading + ":text").split(":"))
            .map(words -> new Column(words[0], Type.valueOf(words[1].toUpperCase(Locale.ROOT))))
            .toList();
    return new Table(columns, 0, lines.subList(1, lines.size()));
  }

  int target() {
    return source + 1;
  }

  List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  Type type(int column) {
    return column < columns.size() ? columns.get(column).type() : Type.TEXT;
  }

  static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }

  List<String> cells(int column) {
    return rows.stream().map(row -> cell(row, column)).toList();
  }

  /** Returns no cells if there is no such column. */
  List<String> cells(String column) {
    return names().contains(column) ? cells(names().indexOf(column)) : List.of();
  }

  /** Returns the distinct ends, in the order in which they come. */
  List<String> ids() {
    return rows.stream()
        .flatMap(row -> IntStream.of(source, target()).mapToObj(end -> cell(row, end)))
        .filter(id -> !id.isEmpty())
        .distinct()
        .toList();
  }

  /** Changes each cell of a column, if there is such a column. */
  Table map(int column, UnaryOperator<String> change) {
    return with(
        rows.stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(i -> i == column ? change.apply(row.get(i)) : row.get(i))
                        .toList())
            .toList());
  }

  Table asText(int column) {
    List<Column> changed = new ArrayList<>(columns);
    changed.set(column, new Column(columns.get(column).name(), Type.TEXT));
    return new Table(changed, source, rows);
  }

  Table with(List<List<String>> otherRows) {
    return new Table(columns, source, otherRows);
  }
}
