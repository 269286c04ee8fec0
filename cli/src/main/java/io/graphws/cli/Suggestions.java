package io.graphws.cli;

import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds what a mistyped name was meant to be. */
final class Suggestions {
  private static final int LONGEST = 200;

  private Suggestions() {}

  /** Returns "; did you mean 'x'?" for the closest candidate, or nothing if none is close. */
  static String among(String typed, Stream<String> candidates) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    int nearest = Math.min(3, wanted.length() / 3) + 1;
    String best = null;
    for (Iterator<String> all = candidates.iterator();
        all.hasNext() && wanted.length() <= LONGEST; ) {
      String candidate = all.next();
      int distance =
          Math.abs(candidate.length() - wanted.length()) >= nearest
              ? nearest
              : distance(wanted, candidate.toLowerCase(Locale.ROOT));
      if (distance < nearest) {
        nearest = distance;
        best = candidate;
      }
    }
    return best == null ? "" : "; did you mean '" + best + "'?";
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
