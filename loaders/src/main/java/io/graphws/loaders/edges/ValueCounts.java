package io.graphws.loaders.edges;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.rows.Row;
import io.graphws.loaders.syntax.BadLineException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** How often each value of a column comes up, for as long as there are few enough to count. */
final class ValueCounts implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_VALUES = 1000;
  private static final int SHOWN = 8;

  /** The first few values are compared as bytes, which spares nearly every row a string. */
  private static final int COMPARED = 16;

  private final Map<String, long[]> counts = new HashMap<>();
  private final byte[][] firstValues = new byte[COMPARED][];
  private final long[][] firstCounts = new long[COMPARED][];
  private int compared;

  void add(Row row, int column) {
    if (isFull()) {
      return;
    }
    for (int i = 0; i < compared; i++) {
      if (row.is(column, firstValues[i])) {
        firstCounts[i][0]++;
        return;
      }
    }
    String value = row.text(column);
    long[] count = counts.computeIfAbsent(value, unused -> new long[1]);
    if (count[0]++ == 0 && compared < COMPARED) {
      firstValues[compared] = value.getBytes(UTF_8);
      firstCounts[compared++] = count;
    }
  }

  void addAll(ValueCounts other) {
    other.counts.forEach(
        (value, count) -> counts.computeIfAbsent(value, unused -> new long[1])[0] += count[0]);
  }

  /** Returns whether it has stopped counting. */
  boolean isFull() {
    return counts.size() >= MOST_VALUES;
  }

  int distinct() {
    return counts.size();
  }

  /** Returns, say, "is_a (2510), part_of (185)". */
  String commonest() {
    String shown =
        counts.entrySet().stream()
            .sorted(
                Comparator.<Map.Entry<String, long[]>>comparingLong(entry -> -entry.getValue()[0])
                    .thenComparing(Map.Entry::getKey))
            .limit(SHOWN)
            .map(
                entry -> label(entry.getKey()) + (isFull() ? "" : " (" + entry.getValue()[0] + ")"))
            .collect(Collectors.joining(", "));
    return shown + (counts.size() > SHOWN ? ", ..." : "");
  }

  /** An IRI differs from its neighbours at its end, so it is not cut as short as other text. */
  private static String label(String value) {
    return value.isEmpty()
        ? "no value"
        : value.length() <= 200 ? value : BadLineException.shorten(value);
  }
}
