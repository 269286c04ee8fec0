package io.graphws.loaders.edges;

import io.graphws.loaders.options.Condition;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Counted;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.report.Warning;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What {@code --where} kept and left out, over all the files of a load. It is thread-safe. */
public final class Selection {
  private final ReadOptions options;
  private final List<ValueCounts> failures = new ArrayList<>();
  private final List<BitSet> seen = new ArrayList<>();
  private final Map<String, ValueCounts> relations = new TreeMap<>();
  private long kept;
  private long leftOut;

  public Selection(ReadOptions options) {
    this.options = options;
    for (int i = 0; i < options.where.size(); i++) {
      failures.add(new ValueCounts());
      seen.add(new BitSet());
    }
  }

  /** Takes a finished filter's counts, and the name of its column of relations. */
  public synchronized void add(RowFilter.Counts filter, String relationColumn) {
    kept += filter.kept();
    leftOut += filter.leftOut();
    for (int i = 0; i < failures.size(); i++) {
      failures.get(i).addAll(filter.failures().get(i));
      seen.get(i).or(filter.seen().get(i));
    }
    if (filter.relations().distinct() > 0) {
      relations
          .computeIfAbsent(relationColumn, unused -> new ValueCounts())
          .addAll(filter.relations());
    }
  }

  /** Returns whether any row was left out. */
  public synchronized boolean leftAnyOut() {
    return leftOut > 0;
  }

  public synchronized void describe(Findings findings) {
    findings.count(Counted.ROWS_LEFT_OUT, leftOut);
    for (Map.Entry<String, ValueCounts> column : relations.entrySet()) {
      if (column.getValue().distinct() > 1 && !column.getValue().isFull()) {
        findings.note(
            "all kinds of "
                + column.getKey()
                + " ["
                + column.getValue().commonest()
                + "; --where chooses]");
      }
    }
    // The last condition that any row failed is the one that stopped those which got furthest.
    for (int i = failures.size() - 1; kept == 0 && i >= 0; i--) {
      if (failures.get(i).distinct() > 0) {
        Condition condition = options.where.get(i);
        findings.warn(
            Warning.Kind.CONTENT,
            "--where="
                + condition
                + " keeps no row; "
                + condition.column()
                + " has "
                + failures.get(i).commonest());
        return;
      }
    }
    for (int i = 0; kept > 0 && i < seen.size(); i++) {
      mentionAbsentValues(options.where.get(i), seen.get(i), findings);
    }
  }

  private static void mentionAbsentValues(Condition condition, BitSet seen, Findings findings) {
    List<String> values = condition.values();
    List<String> absent = new ArrayList<>();
    for (int i = 0; !condition.operator().comparesNumbers() && i < values.size(); i++) {
      if (!seen.get(i) && !values.get(i).isEmpty()) {
        absent.add("'" + values.get(i) + "'");
      }
    }
    if (!absent.isEmpty()) {
      findings.warn(
          Warning.Kind.ABSENT_VALUE,
          "--where: no row has " + Prose.list(absent) + " as its " + condition.column());
    }
  }
}
