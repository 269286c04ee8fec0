package io.graphws.loaders.delimited;

import io.graphws.loaders.io.WeightParser;
import io.graphws.loaders.spi.Reading;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables that parse as edges, but probably mean something else. */
final class Lookalikes {
  private Lookalikes() {}

  /** The rows are the first of the file, from below any header. */
  static void check(List<Sample.Line> rows, Layout layout, Reading reading) throws IOException {
    if (rows.isEmpty()
        || reading.options.sourceColumn != null
        || reading.options.targetColumn != null) {
      return;
    }
    if (isLabelledMatrix(
        layout.header.isEmpty() ? rows.get(0).fields() : layout.header,
        rows.subList(layout.header.isEmpty() ? 1 : 0, rows.size()))) {
      throw reading.malformed(
          0, "this is an adjacency matrix; save it as a list of edges, or as Matrix Market");
    }
    if (rows.get(0).field(layout.source).startsWith("--")
        && rows.get(0).field(layout.source).matches("-{3,}:?")) {
      reading.warn(
          "line "
              + rows.get(0).number()
              + " looks like a rule under the header, and was read as an edge");
    }
    if (layout.header.isEmpty() && layout.width >= 3) {
      if (rows.size() == Math.min(layout.width, Sample.ROWS)
          && rows.stream()
              .allMatch(
                  row ->
                      row.fields().size() == layout.width
                          && row.fields().stream()
                              .allMatch(field -> field.matches("[01](\\.0+(e\\+00)?)?")))) {
        reading.warn("this looks like an adjacency matrix, but each row was read as one edge");
      } else if (hasRelationInTheMiddle(rows)) {
        reading.warn(
            "column 2 looks like a relation, but was read as the target; use --target-column=3, or =2 to confirm");
      }
    }
  }

  private static boolean isLabelledMatrix(List<String> names, List<Sample.Line> below) {
    return names.size() > 2
        && names.get(0).isEmpty()
        && below.size() > 1
        && IntStream.range(0, Math.min(below.size(), names.size() - 1))
            .allMatch(row -> below.get(row).field(0).equals(names.get(row + 1)));
  }

  /**
   * As in "a -> b" and Cytoscape's "a pp b": the sources come up again in column 3, and not in 2.
   */
  private static boolean hasRelationInTheMiddle(List<Sample.Line> rows) {
    Set<String> sources = rows.stream().map(row -> row.field(0)).collect(Collectors.toSet());
    return rows.stream()
            .noneMatch(row -> sources.contains(row.field(1)) || WeightParser.isNumber(row.field(1)))
        && rows.stream()
            .anyMatch(row -> sources.contains(row.field(2)) || row.field(1).matches("--?>|--"));
  }
}
