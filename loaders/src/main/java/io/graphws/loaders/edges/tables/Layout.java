package io.graphws.loaders.edges.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.edges.MissingValues;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.rows.ColumnNames;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.SampleRow;
import io.graphws.loaders.syntax.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A table's columns, with those that its folders add, and what its first rows show about them. */
final class Layout {
  /** The file's own columns, and after them its partitions'. */
  final Heading heading;

  /** The file's own number of columns. */
  final int width;

  /** Whether the file names its columns. */
  final boolean headed;

  /** The value of each column beyond the file's own. */
  final List<String> constants = new ArrayList<>();

  Layout(Heading own, Map<String, String> partitions) {
    this.width = own.width();
    this.headed = own.hasNames();
    List<String> names = new ArrayList<>(headed ? own.names() : Collections.nCopies(width, ""));
    for (Map.Entry<String, String> partition : partitions.entrySet()) {
      if (width > 0 && !names.contains(partition.getKey())) {
        names.add(partition.getKey());
        constants.add(partition.getValue());
      }
    }
    this.heading =
        constants.isEmpty()
            ? own
            : new Heading(
                names,
                own.sample(),
                own.firstLine(),
                own.delimiter(),
                own.comments(),
                own.saysUndirected());
  }

  String describe() {
    return headed ? Prose.list(heading.names()) : Prose.count(width, "column") + " with no header";
  }

  /** Returns whether a column is an index, or has neither a name nor a value. */
  boolean isPadding(int column) {
    return headed
        && ((column == 0 && heading.hasIndexColumn())
            || (heading.names().get(column).isEmpty() && heading.values(column).isEmpty()));
  }

  /** Returns Gephi's column that says whether each edge is directed, if the table has it. */
  int directionColumn() {
    int type = ColumnNames.find(heading.names(), "type");
    if (type != ColumnNames.ABSENT) {
      for (String value : heading.values(type)) {
        if (!value.equalsIgnoreCase("directed") && !value.equalsIgnoreCase("undirected")) {
          return ColumnNames.ABSENT;
        }
      }
    }
    return type;
  }

  /** Returns whether one row's value in a column is another row's in a second, as ids are. */
  boolean chains(int first, int second) {
    Set<String> values = new HashSet<>();
    for (SampleRow row : heading.sample()) {
      if (!row.field(first).isEmpty() && !row.field(first).equals(row.field(second))) {
        values.add(row.field(first));
      }
    }
    return !Collections.disjoint(values, heading.values(second));
  }

  /** Returns whether every sampled row has an integer in a column. */
  boolean areIntegers(int column) {
    for (SampleRow row : heading.sample()) {
      if (!Numbers.isInteger(row.field(column))) {
        return false;
      }
    }
    return !heading.sample().isEmpty();
  }

  boolean hasGaps(int column) {
    for (SampleRow row : heading.sample()) {
      String value = row.field(column);
      if (value.isEmpty()
          || value.equals(MissingValues.BACKSLASH_N)
          || MissingValues.isMarker(value)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether graphws could have written the table: it has those columns, or is a bare list,
   * and its rows are whole and in id order. There, any text is an id, and must read back as that.
   */
  boolean mayBeOurs() {
    String names = String.join(",", heading.names());
    boolean ours =
        headed
            ? Set.of(
                    "source,target",
                    "source,target,weight",
                    "source,target,type",
                    "source,target,weight,type")
                .contains(names)
            : heading.delimiter() == Heading.BLANKS && width <= 3;
    byte[] previous = {};
    for (SampleRow row : heading.sample()) {
      byte[] edge = (row.field(0) + '\0' + row.field(1)).getBytes(UTF_8);
      ours &= row.filled() == width && Arrays.compareUnsigned(previous, edge) <= 0;
      previous = edge;
    }
    return ours && heading.comments().isEmpty();
  }
}
