package io.graphws.loaders.edges.tables;

import io.graphws.loaders.edges.RowFilter;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What some of a table's rows have shown, beside their edges. Tallies add up in any order. */
public final class RowTally implements Serializable {
  private static final long serialVersionUID = 1;

  /** In a hierarchy, the ids that could mean "no parent" but have a row of their own. */
  final Set<String> shortIdsWithRows = new HashSet<>();

  /** For the source and the target: whether an id ended in ".0", and whether one did not. */
  final boolean[] sawPointZero = new boolean[2];

  final boolean[] sawOther = new boolean[2];
  final BitSet partsWithColons = new BitSet();
  final List<RowFilter.Counts> filtered = new ArrayList<>();
  long missingEnds;
  long repeatedHeaders;

  public void add(RowTally other) {
    shortIdsWithRows.addAll(other.shortIdsWithRows);
    for (int end = 0; end < 2; end++) {
      sawPointZero[end] |= other.sawPointZero[end];
      sawOther[end] |= other.sawOther[end];
    }
    partsWithColons.or(other.partsWithColons);
    filtered.addAll(other.filtered);
    missingEnds += other.missingEnds;
    repeatedHeaders += other.repeatedHeaders;
  }
}
