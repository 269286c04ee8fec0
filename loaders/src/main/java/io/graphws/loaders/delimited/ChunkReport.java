package io.graphws.loaders.delimited;

import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * What parsing one chunk found. Lines count from 0 at its start, as earlier chunks may be unread.
 */
final class ChunkReport {
  private static final int BAD_LINES_KEPT = 5;

  /** Things that matter to the file as a whole, and are judged once every chunk is in. */
  enum Sighting {
    DIRECTED,
    UNDIRECTED,
    DECIMAL_POINT,
    DECIMAL_COMMA,
    RAGGED,
    COMMENT_AS_EDGE
  }

  int lines;
  int comments;
  int badLines;
  boolean overlong;

  final TreeMap<Integer, String> firstBadLines = new TreeMap<>();
  final Map<Sighting, Integer> firstSightings = new EnumMap<>(Sighting.class);

  void bad(int line, String cause) {
    badLines++;
    firstBadLines.put(line, cause);
    if (firstBadLines.size() > BAD_LINES_KEPT) {
      firstBadLines.pollLastEntry();
    }
  }

  void saw(Sighting sighting, int line) {
    Integer first = firstSightings.get(sighting);
    if (first == null || line < first) {
      firstSightings.put(sighting, line);
    }
  }
}
