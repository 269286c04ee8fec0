package io.graphws.loaders.edges;

import io.graphws.loaders.ReadOptionException;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.options.Condition;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.rows.ColumnNames;
import io.graphws.loaders.rows.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the edges of a graph format by their attributes, as {@link RowFilter} chooses rows. */
public final class AttributeFilter {
  private static final int NAMES_KEPT = 100;

  private final Input input;
  private final Selection selection;
  private final String relation;
  private final List<String> columns = new ArrayList<>();
  private final RowFilter filter;
  private final Row row = new Row();
  private final BitSet found = new BitSet();
  private final Set<String> seen = new HashSet<>();
  private final BitSet numeric = new BitSet();
  private final List<List<String>> wanted = new ArrayList<>();
  private final @Nullable BiPredicate<String, String> standsFor;

  /** For each short form, the first two values that it matched. */
  private final Map<String, Set<String>> meanings = new TreeMap<>();

  /** Takes the attribute that says what kind of edge each is, or "" if the format has none. */
  public AttributeFilter(Input input, Selection selection, String relation) {
    this(input, selection, relation, null);
  }

  AttributeFilter(
      Input input,
      Selection selection,
      String relation,
      @Nullable BiPredicate<String, String> standsFor) {
    this.standsFor = standsFor;
    this.input = input;
    this.selection = selection;
    this.relation = relation;
    for (Condition condition : input.options.where) {
      columns.add(condition.column());
      wanted.add(condition.values());
    }
    int[] tested = IntStream.range(0, columns.size()).toArray();
    boolean counts =
        !relation.isEmpty() && ColumnNames.find(columns, relation) == ColumnNames.ABSENT;
    if (counts) {
      columns.add(relation);
    }
    this.filter =
        new RowFilter(
            input.options,
            tested,
            counts ? tested.length : -1,
            new MissingValues(input.options, false),
            false);
  }

  /** Says that the format gives an attribute as a number, rather than as text. */
  void holdsNumbers(String attribute) {
    for (int column = 0; column < columns.size(); column++) {
      if (columns.get(column).equals(attribute)) {
        numeric.set(column);
      }
    }
  }

  /** Counts an edge, and may throw {@code BadLineException}. */
  public boolean keeps(Map<String, String> attributes) {
    row.clear(columns.size());
    for (int column = 0; column < columns.size(); column++) {
      String value = valueOf(columns.get(column), attributes);
      if (value != null) {
        row.set(column, asWritten(value.strip(), column));
        row.setType(column, numeric.get(column) ? Row.Type.REAL : Row.Type.TEXT);
        found.set(column);
      } else if (!found.get(column)) {
        attributes.keySet().stream()
            .limit(Math.max(0, NAMES_KEPT - seen.size()))
            .forEach(seen::add);
      }
    }
    return filter.keeps(row);
  }

  /** In DOT, large weights are written with a capital. */
  private static @Nullable String valueOf(String name, Map<String, String> attributes) {
    String value = attributes.get(name);
    return value == null && name.equals("weight") ? attributes.get("Weight") : value;
  }

  /** Counts some edges that share their attributes, in a format with no relation. */
  public boolean keeps(Map<String, String> attributes, long edges) {
    boolean keeps = keeps(attributes);
    filter.kept += keeps ? edges - 1 : 0;
    filter.leftOut += keeps ? 0 : edges - 1;
    return keeps;
  }

  /** Returns a value in the short form that a condition has for it, if any. */
  private String asWritten(String value, int condition) {
    if (standsFor == null || condition >= wanted.size()) {
      return value;
    }
    for (String written : wanted.get(condition)) {
      if (standsFor.test(written, value)) {
        Set<String> matched = meanings.computeIfAbsent(written, unused -> new TreeSet<>());
        if (matched.size() < 2) {
          matched.add(value);
        }
        return written;
      }
    }
    return value;
  }

  /** Call this after the last edge. */
  public void finish() {
    int unknown = found.nextClearBit(0);
    if (unknown < input.options.where.size() && filter.kept + filter.leftOut > 0) {
      String name = columns.get(unknown);
      throw new ReadOptionException(
          input.findings.file,
          "--where: no edge has the attribute '"
              + name
              + "'"
              + (seen.isEmpty() ? "" : ", only " + Prose.list(new TreeSet<>(seen))),
          name,
          List.copyOf(new TreeSet<>(seen)));
    }
    meanings.forEach(
        (written, matched) -> {
          if (matched.size() > 1) {
            input.findings.warn(
                Warning.Kind.CONTENT,
                "'"
                    + written
                    + "' matched both "
                    + String.join(" and ", matched)
                    + "; give --where one in full to choose");
          }
        });
    selection.add(filter.counts(), relation);
  }
}
