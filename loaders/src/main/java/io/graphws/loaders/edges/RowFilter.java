package io.graphws.loaders.edges;

import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.rows.Row;
import io.graphws.loaders.syntax.WeightParser;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Chooses rows by {@code --where}, and keeps count for {@link Selection}. One for each worker. */
public final class RowFilter {
  private final ConditionTest[] tests;
  private final int[] columns;
  private final int relationColumn;

  long kept;
  long leftOut;

  /** For each condition, the values that failed it while no row had been kept. */
  private final ValueCounts[] failures;

  private final ValueCounts relations = new ValueCounts();

  /** What a filter has counted, without its tests. */
  public record Counts(
      long kept, long leftOut, List<ValueCounts> failures, List<BitSet> seen, ValueCounts relations)
      implements Serializable {}

  /**
   * Creates a filter.
   *
   * @param columns the column of each condition
   * @param relationColumn the column that says what kind of edge a row is, or a negative number
   */
  public RowFilter(
      ReadOptions options,
      int[] columns,
      int relationColumn,
      MissingValues missing,
      boolean commaIsDecimal) {
    this.columns = columns;
    this.relationColumn = relationColumn;
    this.tests = new ConditionTest[columns.length];
    this.failures = new ValueCounts[columns.length];
    for (int i = 0; i < columns.length; i++) {
      tests[i] =
          new ConditionTest(
              options.where.get(i), missing, new WeightParser(options.decimal, commaIsDecimal));
      failures[i] = new ValueCounts();
    }
  }

  public Counts counts() {
    List<BitSet> seen = new ArrayList<>();
    for (ConditionTest test : tests) {
      seen.add(test.seen);
    }
    return new Counts(kept, leftOut, List.of(failures), seen, relations);
  }

  public boolean keeps(Row row) {
    for (int i = 0; i < tests.length; i++) {
      if (!tests[i].holds(row, columns[i])) {
        leftOut++;
        if (kept == 0) {
          failures[i].add(row, columns[i]);
        }
        for (int later = i + 1; later < tests.length; later++) {
          tests[later].glanceAt(row, columns[later]);
        }
        return false;
      }
    }
    kept++;
    if (relationColumn >= 0) {
      relations.add(row, relationColumn);
    }
    return true;
  }
}
