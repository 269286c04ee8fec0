package io.graphws.loaders.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that exports give to their columns. */
final class ColumnNames {
  static final int ABSENT = -1;

  /** Pairs in order of preference. A row that has one is always a header. */
  private static final List<String> SURE =
      List.of("source target", "from to", "src dst", "parent child", "start_id end_id");

  /** Pairs that might also be the ids of an edge. */
  private static final List<String> LIKELY =
      List.of(
          "source destination",
          "source dest",
          "src dest",
          "src tgt",
          "src trg",
          "src target",
          "source dst",
          "origin destination",
          "origin dest",
          "start end",
          "node1 node2",
          "vertex1 vertex2",
          "id1 id2",
          "follower followee",
          "citing cited",
          "caller callee",
          "sender receiver",
          "sender recipient");

  private static final Pattern NOISE = Pattern.compile("\\(.*\\)|[^\\p{L}\\p{N}]");
  private static final Pattern SUFFIX = Pattern.compile("(?<=.)(node|vertex)?(id|name)?$");

  private ColumnNames() {}

  /** The columns of an edge's ends, and whether their names leave no doubt. */
  record Ends(int source, int target, boolean sure) {}

  static @Nullable Ends findEnds(List<String> header) {
    List<String> exact = new ArrayList<>();
    List<String> loose = new ArrayList<>();
    for (String name : header) {
      exact.add(plain(name));
      loose.add(SUFFIX.matcher(plain(name)).replaceFirst(""));
    }
    Ends ends = find(SURE, exact, true);
    ends = ends != null ? ends : find(SURE, loose, true);
    ends = ends != null ? ends : find(LIKELY, exact, false);
    return ends != null ? ends : find(LIKELY, loose, false);
  }

  private static @Nullable Ends find(List<String> pairs, List<String> names, boolean sure) {
    for (String pair : pairs) {
      int source = names.indexOf(pair.substring(0, pair.indexOf(' ')));
      int target = names.indexOf(pair.substring(pair.indexOf(' ') + 1));
      if (source != ABSENT && target != ABSENT) {
        return new Ends(source, target, sure);
      }
    }
    return null;
  }

  /** Finds a column by its exact name, or else ignoring case, punctuation and a type suffix. */
  static int find(List<String> header, String name) {
    int column = header.indexOf(name);
    for (int i = 0; column == ABSENT && i < header.size(); i++) {
      column = !plain(name).isEmpty() && plain(header.get(i)).equals(plain(name)) ? i : ABSENT;
    }
    return column;
  }

  /** Reduces {@code Weight:float} to {@code weight}, and {@code a:START_ID(A)} to its role. */
  static String plain(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (String role : List.of("start_id", "end_id")) {
      if (lower.contains(":" + role)) {
        return role;
      }
    }
    int colon = lower.indexOf(':');
    return NOISE.matcher(colon > 0 ? lower.substring(0, colon) : lower).replaceAll("");
  }
}
