package io.graphws.cli.differential;

import io.graphws.cli.differential.Table.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A case's {@code --where} with {@code =} or {@code !=}, on a column of its table. */
record Equality(Table table, int column, List<String> values) {
  static List<Equality> in(Case given) {
    Table table = given.table();
    return given.values("--where").stream()
        .map(Pattern.compile("(\\w+)!?=(.*)")::matcher)
        .filter(Matcher::matches)
        .filter(parts -> table.names().contains(parts.group(1)))
        .map(
            parts ->
                new Equality(
                    table,
                    table.names().indexOf(parts.group(1)),
                    List.of(parts.group(2).split("\\|"))))
        .toList();
  }

  /** Returns the table, changed for each condition in turn. */
  static Table rewrite(Case given, BiFunction<Equality, Table, Table> change) {
    Table table = given.table();
    for (Equality condition : in(given)) {
      table = change.apply(condition, table);
    }
    return table;
  }

  boolean hasCell(String pattern) {
    return table.cells(column).stream().anyMatch(cell -> cell.matches(pattern));
  }

  boolean hasValueOfNoRow() {
    List<String> cells = table.cells(column).stream().map(String::strip).toList();
    return !cells.containsAll(values.stream().filter(value -> !value.isEmpty()).toList());
  }

  Stream<String> eachValueAlone() {
    return values.stream().map(value -> table.names().get(column) + "=" + value);
  }

  boolean matchesTypedNumber() {
    return table.type(column).isNumber() && values.stream().anyMatch(table.cells(column)::contains);
  }

  /** Returns the value that is the same number as a cell, or else the cell. */
  String asTheValueIsSpelled(String cell) {
    return values.stream()
        .filter(value -> Type.DOUBLE.fits(value) && Type.DOUBLE.fits(cell))
        .filter(value -> new BigDecimal(value).compareTo(new BigDecimal(cell)) == 0)
        .findAny()
        .orElse(cell);
  }
}
