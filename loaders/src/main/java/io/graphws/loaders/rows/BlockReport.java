package io.graphws.loaders.rows;

import io.graphws.loaders.syntax.BadLineException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What reading one block found, or several in a row. Its lines come in order. */
public final class BlockReport implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BAD_LINES_KEPT = 5;

  /** A malformed row. */
  record Fault(long line, BadLineException cause) implements Serializable {}

  long lines;
  long badLines;
  final List<Fault> firstBadLines = new ArrayList<>();
  @Nullable Fault fatal;

  /** The first line of each. */
  final Map<Sighting, Long> sightings = new EnumMap<>(Sighting.class);

  /**
   * Returns a report of no rows, which makes up for a line that the next block only seems to have.
   */
  public static BlockReport lineTooMany() {
    BlockReport report = new BlockReport();
    report.lines = -1;
    return report;
  }

  /** Takes in the report on the lines that follow. Nothing counts after a fatal fault. */
  public void append(BlockReport next) {
    if (fatal != null) {
      return;
    }
    for (Fault fault : next.firstBadLines) {
      bad(lines + fault.line(), fault.cause());
    }
    badLines += next.badLines - next.firstBadLines.size();
    if (next.fatal != null) {
      fatal(lines + next.fatal.line(), next.fatal.cause());
    }
    for (Map.Entry<Sighting, Long> seen : next.sightings.entrySet()) {
      saw(seen.getKey(), lines + seen.getValue());
    }
    lines += next.lines;
  }

  void bad(long line, BadLineException cause) {
    if (badLines++ < BAD_LINES_KEPT) {
      firstBadLines.add(new Fault(line, cause));
    }
  }

  void fatal(long line, BadLineException cause) {
    fatal = new Fault(line, cause);
  }

  void saw(Sighting sighting, long line) {
    if (!sightings.containsKey(sighting)) {
      sightings.put(sighting, line);
    }
  }
}
