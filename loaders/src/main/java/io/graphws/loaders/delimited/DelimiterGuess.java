package io.graphws.loaders.delimited;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.io.Bytes;
import io.graphws.loaders.io.WeightParser;
import io.graphws.loaders.spi.Reading;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks the delimiter that splits a file's first rows best. */
final class DelimiterGuess {
  /** In order of preference: the commas of a semicolon file are usually decimal commas. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', ',', '|');

  private static final Pattern INTEGER = Pattern.compile("-?\\d+");

  private DelimiterGuess() {}

  static Sample sample(byte[] head, Reading reading) {
    Sample blanks = Sample.of(head, head.length, Row.BLANKS);
    if (reading.options.delimiter != null) {
      return Sample.of(head, head.length, reading.options.delimiter);
    }
    if (!blanks.rows().isEmpty()) {
      String first = new String(head, 0, blanks.rows().get(0).nextOffset(), UTF_8);
      Matcher declared = Pattern.compile("(?i)\"?sep=([^\"\\r\\n\\P{ASCII}])\"?\\R").matcher(first);
      if (declared.matches()) {
        return Sample.of(head, head.length, declared.group(1).charAt(0));
      }
    }
    byte[] unquoted = withoutQuotedWords(head);
    Sample best = null;
    Sample tied = null;
    for (char delimiter : CANDIDATES) {
      if (!Bytes.contains(unquoted, unquoted.length, delimiter)) {
        continue;
      }
      Sample sample = Sample.of(head, head.length, delimiter);
      if (splitRows(sample) > 0
          && 2 * splitRows(sample) >= Math.min(sample.rows().size(), 2 * splitRows(blanks))) {
        int lead = best == null ? 1 : score(sample) - score(best);
        tied = lead == 0 ? sample : lead > 0 ? null : tied;
        best = lead > 0 ? sample : best;
      }
    }
    if (best == null || hasIntegersApartInOneField(best, blanks)) {
      return blanks;
    }
    if (tied != null
        && tied.delimiter() == ','
        && reading.extension().equals("csv")
        && !hasDecimalCommas(best)) {
      Sample preferred = tied;
      tied = best;
      best = preferred;
    }
    if (tied != null && best.delimiter() != '\t' && !hasDecimalCommas(best)) {
      reading.warn(
          "rows split at '%s' as well as at '%s', which was used; --delimiter decides"
              .formatted(tied.delimiter(), best.delimiter()));
    }
    return best;
  }

  /** What a space-separated list has put in quotes is no delimiter. */
  private static byte[] withoutQuotedWords(byte[] head) {
    if (!Bytes.contains(head, head.length, '"')) {
      return head;
    }
    return new String(head, ISO_8859_1)
        .replaceAll("(?<![^ \r\n])(?:\"[^\"]*+\")++(?![^ \r\n])", "")
        .getBytes(ISO_8859_1);
  }

  private static int splitRows(Sample sample) {
    int split = 0;
    for (Sample.Line row : sample.rows()) {
      split += row.fields().size() >= 2 ? 1 : 0;
    }
    return split;
  }

  /** More rows split is better; after that, more rows of the same width. */
  private static int score(Sample sample) {
    Map<Integer, Integer> widths = new HashMap<>();
    for (Sample.Line row : sample.rows()) {
      widths.put(row.fields().size(), widths.getOrDefault(row.fields().size(), 0) + 1);
    }
    return splitRows(sample) * (Sample.ROWS + 1) + Collections.max(widths.values());
  }

  /** As in "1 2 0,5", or in a file that mixes spaces with tabs. */
  private static boolean hasIntegersApartInOneField(Sample best, Sample blanks) {
    for (Sample.Line row : blanks.rows()) {
      if (!INTEGER.matcher(row.field(0)).matches() || !INTEGER.matcher(row.field(1)).matches()) {
        return false;
      }
    }
    return best.rows().stream()
        .anyMatch(row -> row.field(0).contains(" ") || row.field(1).contains(" "));
  }

  private static boolean hasDecimalCommas(Sample sample) {
    return sample.delimiter() != ','
        && sample.rows().stream()
            .flatMap(row -> row.fields().stream())
            .allMatch(field -> !field.contains(",") || WeightParser.isNumber(field));
  }
}
