package io.graphws.loaders.report;

import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.ReadOptionException;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.syntax.BadLineException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What was found out about one file, or about a whole load once it {@linkplain #include includes}
 * its files. It is thread-safe.
 */
public final class Findings {
  private static final int BAD_LINES_SHOWN = 5;

  /** What messages call the file. */
  public final String file;

  private final ReadOptions options;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final Map<Counted, Long> counts = new EnumMap<>(Counted.class);
  private final List<String> firstBadLines = new ArrayList<>();
  private volatile String unit = "line";
  private volatile boolean hasBadWeights;

  /** Some findings on their way to another machine. */
  public record Excerpt(List<String> notes, List<Warning> warnings, Map<Counted, Long> counts)
      implements Serializable {}

  public Findings(String file, ReadOptions options) {
    this.file = file;
    this.options = options;
  }

  /** Has messages say "row 3" for "line 3", in a format that has no lines. */
  public void countInRows() {
    unit = "row";
  }

  /** Returns, say, "line 3". */
  public String place(long line) {
    return unit + " " + line;
  }

  /** Adds a phrase to the line that says how the graph was read. */
  public synchronized void note(String phrase) {
    notes.add(phrase);
  }

  public synchronized void warn(Warning.Kind kind, String text) {
    warnings.add(new Warning(kind, file, text));
  }

  public synchronized boolean hasWarnedOf(Warning.Kind kind) {
    return warnings.stream().anyMatch(warning -> warning.kind() == kind);
  }

  public void warnUnused(String flag, String why) {
    warn(Warning.Kind.UNUSED_OPTION, flag + " had no effect: " + why);
  }

  public synchronized void count(Counted what, long more) {
    counts.put(what, counted(what) + more);
  }

  public synchronized long counted(Counted what) {
    return counts.getOrDefault(what, 0L);
  }

  /** Returns the error for a line, or for the whole file if that is 0. */
  public MalformedGraphException malformed(long line, String cause) {
    return new MalformedGraphException(line > 0 ? file + ", " + place(line) : file, 0, cause);
  }

  /** Returns the error for a fault that can't be skipped. */
  public MalformedGraphException malformed(long line, BadLineException fault) {
    return malformed(
        line, fault.reason() + (fault.hint() == null ? "" : " (" + fault.hint() + ")"));
  }

  public ReadOptionException misused(String cause) {
    return new ReadOptionException(file, cause);
  }

  public void badLine(long line, String cause) throws MalformedGraphException {
    badLine(line, new BadLineException(cause));
  }

  /** Throws for a malformed row, or records it if such rows are skipped. Call it in line order. */
  public synchronized void badLine(long line, BadLineException fault)
      throws MalformedGraphException {
    if (!options.skipBadLines) {
      throw fault.hint() == null && options.canSkipBadLines
          ? malformed(line, fault.reason() + " (--skip-bad-lines goes on past such rows)")
          : malformed(line, fault);
    }
    count(Counted.BAD_LINES, 1);
    if (firstBadLines.size() < BAD_LINES_SHOWN) {
      firstBadLines.add(place(line) + ": " + fault.reason());
    }
  }

  /** Returns whether a fault in the weights is to be passed over, at the cost of all of them. */
  public boolean forgivesWeights() {
    if (options.carriesWeights) {
      hasBadWeights = true;
    }
    return options.carriesWeights;
  }

  /** Returns a weight in place of a bad one, or throws if weights matter. */
  public double badWeight(BadLineException fault) {
    if (!forgivesWeights()) {
      throw fault;
    }
    return 1;
  }

  public boolean hasBadWeights() {
    return hasBadWeights;
  }

  /** Returns what has been found, and forgets it. */
  public synchronized Excerpt takeOut() {
    Excerpt excerpt = new Excerpt(List.copyOf(notes), List.copyOf(warnings), Map.copyOf(counts));
    notes.clear();
    warnings.clear();
    counts.clear();
    return excerpt;
  }

  /** Adds what was found in a piece of the file. Other pieces may have warned of the same. */
  public synchronized void add(Excerpt piece) {
    notes.addAll(piece.notes());
    piece.warnings().stream().filter(Predicate.not(warnings::contains)).forEach(warnings::add);
    piece.counts().forEach(this::count);
  }

  /** Takes over all that was found in a part of the graph. */
  public synchronized void include(Findings part) {
    notes.addAll(part.notes);
    for (Counted what : Counted.values()) {
      count(what, part.counted(what));
    }
    includeWarnings(part, kind -> true);
  }

  /** Takes over the warnings of a file that is no part of the graph. */
  public synchronized void includeWarnings(Findings other, Predicate<Warning.Kind> matters) {
    for (Warning warning : other.warnings) {
      if (matters.test(warning.kind())) {
        warnings.add(warning);
      }
    }
    long bad = other.counted(Counted.BAD_LINES);
    if (bad > 0) {
      String shown =
          String.join("; ", other.firstBadLines) + (bad > BAD_LINES_SHOWN ? "; ..." : "");
      warnings.add(
          new Warning(
              Warning.Kind.CONTENT,
              other.file,
              "skipped " + Prose.count(bad, "bad line") + " (" + shown + ")"));
    }
  }

  /** Returns one line: the format, the columns, and whatever was skipped. */
  public synchronized String description() {
    List<String> phrases = new ArrayList<>(notes);
    for (Counted what : Counted.values()) {
      if (counted(what) > 0) {
        phrases.add(what.phrase(counted(what)));
      }
    }
    return String.join(", ", phrases);
  }

  /** Returns the warnings, giving once what many files have in common. */
  public synchronized List<Warning> warnings() {
    Map<String, List<Warning>> alike = new LinkedHashMap<>();
    for (Warning warning : warnings) {
      alike.computeIfAbsent(warning.text(), text -> new ArrayList<>()).add(warning);
    }
    List<Warning> merged = new ArrayList<>();
    for (List<Warning> group : alike.values()) {
      Warning first = group.get(0);
      String others =
          group.size() == 1 ? "" : " and " + Prose.count(group.size() - 1, "other file");
      merged.add(new Warning(first.kind(), first.file() + others, first.text()));
    }
    return merged;
  }
}
