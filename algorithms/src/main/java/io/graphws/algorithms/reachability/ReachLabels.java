package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.traversal.Verdict;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;

/**
 * 64 bytes for each vertex of an acyclic graph, which settle most queries.
 *
 * <ul>
 *   <li><b>Filters</b> of what it is or reaches, and of what reaches it, as in BFL. A source has
 *       every bit that its target has below, and the target every bit that the source has above.
 *   <li>Bits for 128 <b>landmarks</b>, which obey the same rule and also prove the paths through
 *       one.
 *   <li>Its <b>rank</b>: its longest path from a source, less its longest to a sink. A path only
 *       climbs.
 *   <li>Its <b>intervals</b> in a forest along the arcs and in one against them, which prove paths.
 * </ul>
 */
final class ReachLabels {
  private static final int WORDS = 2;
  private static final int BELOW = 0;
  private static final int ABOVE = WORDS;

  /** The places in the two forests. */
  private static final int PLACES = 2 * WORDS;

  /** The rank, above the sizes of the two subtrees in 16 bits each. */
  private static final int SIZES = PLACES + 1;

  private static final int MANTISSA_BITS = 11;
  private static final int LENGTH = SIZES + 1;

  /** A filter's bit stands for this many stretches of a forest, so a subtree sets few bits. */
  private static final int STRETCHES = 10;

  /** Below and above. They refute most pairs alone, so they lie apart, where more fit in cache. */
  private final long[] filters;

  private final long[] labels;

  ReachLabels(Layers layers, Engine engine) {
    int count = layers.levels.length;
    engine.progress("indexing", 0);
    this.labels =
        layers.landmarkBits(layers.bestConnected(WORDS * Long.SIZE, engine), LENGTH, engine);
    this.filters = new long[2 * count];
    ForestIntervals[] forests = new ForestIntervals[2];
    layers.eachWay(
        rows -> forests[rows == layers.backward ? 0 : 1] = ForestIntervals.of(layers, rows, engine),
        engine);
    int[] heights = layers.heights(engine);
    Vertices.forEach(
        count,
        vertex -> place(vertex, layers.levels[vertex] - heights[vertex], forests[0], forests[1]),
        engine);
    layers.inherit(filters, 1, 2, engine);
  }

  private void place(int vertex, int rank, ForestIntervals along, ForestIntervals against) {
    labels[vertex * LENGTH + PLACES] =
        (long) along.places()[vertex] << 32 | against.places()[vertex];
    labels[vertex * LENGTH + SIZES] =
        (long) rank << 32 | shorten(along.sizes()[vertex]) << 16 | shorten(against.sizes()[vertex]);
    int stretch = 1 + along.places().length / (STRETCHES * Long.SIZE);
    filters[2 * vertex] = 1L << (along.places()[vertex] / stretch);
    filters[2 * vertex + 1] = 1L << (against.places()[vertex] / stretch);
  }

  /** The two vertices must differ. */
  Verdict judge(int source, int target) {
    long missing =
        (filters[2 * target] & ~filters[2 * source])
            | (filters[2 * source + 1] & ~filters[2 * target + 1]);
    return missing != 0 ? Verdict.NO : judgeUnfiltered(source, target);
  }

  /** Each verdict takes one branch, since few are predictable. */
  private Verdict judgeUnfiltered(int source, int target) {
    long[] all = labels;
    int from = source * LENGTH;
    int to = target * LENGTH;
    int along = (int) (all[to + PLACES] >>> 32) - (int) (all[from + PLACES] >>> 32);
    int against = (int) all[from + PLACES] - (int) all[to + PLACES];
    long proofs =
        isWithin(along, (char) (all[from + SIZES] >>> 16))
            | isWithin(against, (char) all[to + SIZES]);
    long missing = (rank(target) - 1L - rank(source)) >>> 63;
    for (int word = 0; word < WORDS; word++) {
      proofs |= all[from + BELOW + word] & all[to + ABOVE + word];
      missing |=
          (all[to + BELOW + word] & ~all[from + BELOW + word])
              | (all[from + ABOVE + word] & ~all[to + ABOVE + word]);
    }
    return proofs != 0 ? Verdict.YES : missing != 0 ? Verdict.NO : Verdict.UNKNOWN;
  }

  /**
   * Rounds a size down to a small floating-point number, which only leaves a few pairs unproved.
   */
  private static long shorten(int size) {
    int exponent = Math.max(0, Integer.SIZE - MANTISSA_BITS - Integer.numberOfLeadingZeros(size));
    return (long) exponent << MANTISSA_BITS | size >>> exponent;
  }

  /** Returns 1 if the offset is from 0 to below the size, and otherwise 0. */
  private static long isWithin(int offset, int shortSize) {
    int size = (shortSize & ((1 << MANTISSA_BITS) - 1)) << (shortSize >>> MANTISSA_BITS);
    return (Integer.toUnsignedLong(offset) - size) >>> 63;
  }

  int rank(int vertex) {
    return (int) (labels[vertex * LENGTH + SIZES] >>> 32);
  }

  /** Brings some vertices' labels into the cache, and returns a value that is of no other use. */
  long touch(int[] vertices, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += filters[2 * vertices[i]] + labels[vertices[i] * LENGTH] + rank(vertices[i]);
    }
    return sum;
  }

  long memoryBytes() {
    return 8L * labels.length + 8L * filters.length;
  }
}
