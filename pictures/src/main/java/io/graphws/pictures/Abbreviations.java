package io.graphws.pictures;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Shortens texts that are seen together, and keeps of each what sets it apart from the rest. */
final class Abbreviations {
  private static final String GAP = "…";
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}]*+");

  private final int maxCells;

  /** For each word, the number of texts that have it. */
  private final Map<String, Integer> uses = new HashMap<>();

  private Abbreviations(List<String> texts, int maxCells) {
    this.maxCells = maxCells;
    for (String text : texts) {
      words(text).stream()
          .map(MatchResult::group)
          .distinct()
          .forEach(word -> uses.merge(word, 1, Integer::sum));
    }
  }

  /** Returns a list that may be changed. Texts that differ in very many places may end up equal. */
  static List<String> of(List<String> texts, int maxCells) {
    List<String> distinct = texts.stream().distinct().sorted().toList();
    Abbreviations rules = new Abbreviations(distinct, maxCells);
    Map<String, String> shown = new HashMap<>();
    distinct.stream()
        .collect(groupingBy(rules::shorten))
        .forEach(
            (common, twins) -> {
              int[] shared = sharedLengths(twins);
              for (int i = 0; i < twins.size(); i++) {
                String text = twins.get(i);
                shown.put(text, rules.around(forks(shared, i), text).orElse(common));
              }
            });
    return new ArrayList<>(texts.stream().map(text -> requireNonNull(shown.get(text))).toList());
  }

  /**
   * Drops the commoner of the first and last words, as long as other texts have it too. If that is
   * not enough, the rest loses its middle.
   */
  private String shorten(String text) {
    if (fits(text)) {
      return text;
    }
    List<MatchResult> words = words(text);
    int first = 0;
    int last = words.size() - 1;
    int start = 0;
    int end = text.length();
    while (first < last && Math.max(uses(words.get(first)), uses(words.get(last))) > 1) {
      if (uses(words.get(first)) >= uses(words.get(last))) {
        start = words.get(++first).start();
      } else {
        end = words.get(--last).end();
      }
      // Each word takes a cell, so a long rest need not be measured.
      if (last - first < maxCells && fits(part(text, start, end))) {
        return part(text, start, end);
      }
    }
    return withoutMiddle(part(text, start, end));
  }

  private static String part(String text, int start, int end) {
    return (start > 0 ? GAP : "") + text.substring(start, end) + (end < text.length() ? GAP : "");
  }

  /** Keeps more of the end than of the start: paths and package names differ most there. */
  private String withoutMiddle(String text) {
    List<String> graphemes = Labels.graphemes(text);
    int head = 0;
    while (Labels.cells(graphemes.subList(0, head + 1)) <= maxCells / 3) {
      head++;
    }
    int room = maxCells - 1 - Labels.cells(graphemes.subList(0, head));
    int tail = graphemes.size();
    while (Labels.cells(graphemes.subList(tail - 1, graphemes.size())) <= room) {
      tail--;
    }
    return String.join("", graphemes.subList(0, head))
        + GAP
        + String.join("", graphemes.subList(tail, graphemes.size()));
  }

  /** Returns the length of the prefix that each of some sorted texts shares with the next. */
  private static int[] sharedLengths(List<String> sorted) {
    int[] shared = new int[sorted.size() - 1];
    Arrays.setAll(
        shared, i -> Arrays.mismatch(sorted.get(i).toCharArray(), sorted.get(i + 1).toCharArray()));
    return shared;
  }

  /** Returns the offsets at which one of the sorted texts first differs from each of the others. */
  private static BitSet forks(int[] shared, int place) {
    BitSet forks = new BitSet();
    for (int step : new int[] {-1, 1}) {
      int least = Integer.MAX_VALUE;
      for (int i = step < 0 ? place - 1 : place; i >= 0 && i < shared.length; i += step) {
        least = Math.min(least, shared[i]);
        forks.set(least);
      }
    }
    return forks;
  }

  /** Shows the text at some offsets, with as much on each side of them as fits. */
  private Optional<String> around(BitSet offsets, String text) {
    if (offsets.isEmpty() || fits(text)) {
      return Optional.empty();
    }
    List<String> graphemes = Labels.graphemes(text);
    BitSet kept = new BitSet();
    for (int i = 0, offset = 0; i < graphemes.size(); i++) {
      int next = offsets.nextSetBit(offset);
      offset += graphemes.get(i).length();
      kept.set(i, next >= 0 && (next < offset || offset == text.length()));
    }
    Optional<String> widest = Optional.empty();
    for (String shown = only(kept, graphemes); fits(shown); shown = only(kept, graphemes)) {
      widest = Optional.of(shown);
      for (int i : kept.stream().toArray()) {
        kept.set(Math.max(0, i - 1), Math.min(graphemes.size(), i + 2));
      }
    }
    return widest;
  }

  private static String only(BitSet kept, List<String> graphemes) {
    StringBuilder shown = new StringBuilder();
    kept.stream()
        .forEach(i -> shown.append(i == 0 || kept.get(i - 1) ? "" : GAP).append(graphemes.get(i)));
    return shown.append(kept.length() < graphemes.size() ? GAP : "").toString();
  }

  private int uses(MatchResult word) {
    return uses.getOrDefault(word.group(), 0);
  }

  private boolean fits(String text) {
    return Labels.cells(Labels.graphemes(text)) <= maxCells;
  }

  private static List<MatchResult> words(String text) {
    return WORD.matcher(text).results().toList();
  }
}
