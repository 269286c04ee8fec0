package io.graphws.algorithms.internal;

import io.graphws.engine.Engine;
import io.graphws.engine.IntRange;
import io.graphws.engine.LoopOptions;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import java.util.BitSet;
import java.util.List;

/**
 * The bottom-up phase of a {@link Traversal}: each unmarked vertex looks for a marked predecessor.
 *
 * <p>Arcs are read in storage order, and the marks are a bitmap that fits in cache. Each word has
 * one writer, and is updated in place so that one sweep can cover many levels.
 */
final class Sweeps {
  /** A sweep's look at a vertex costs about this much less than a visit from the worklist. */
  private static final int LOOKS_PER_VISIT = 8;

  private static final int PROBES = 4;

  /** Up to this many arcs for each open vertex of a word, reading them all beats probing. */
  private static final int SCANNED_ARCS = 16;

  private final List<Adjacency> backward;
  private final Marks marks;
  private final Engine engine;

  private final long[] reached;

  /** The marks that a sweep looks at: the live ones, or a copy from before it began. */
  private long[] visible;

  /** Unmarked vertices that may yet be reached. */
  private final long[] open;

  /** The vertices that the latest sweep marked. */
  private final long[] fresh;

  private final PerWorker<int[]> scratch;

  Sweeps(List<Adjacency> backward, Marks marks, Engine engine) {
    this.scratch = engine.perWorker(() -> new int[SCANNED_ARCS * Long.SIZE + 1]);
    this.backward = backward;
    this.marks = marks;
    this.engine = engine;
    this.reached = marks.toBitmap(engine);
    this.visible = reached;
    this.open = new long[reached.length];
    this.fresh = new long[reached.length];
    for (int word = 0; word < open.length; word++) {
      open[word] = ~reached[word];
    }
    open[open.length - 1] &= -1L >>> -marks.count;
  }

  /**
   * Sweeps while that pays, and returns the vertices that the worklist must go on from. They are
   * the last sweep's finds: it would have followed any arc from a vertex marked earlier.
   */
  int[] run(Progress progress) {
    IntRange words = words();
    long before = 0;
    while (true) {
      long found = words.count(this::sweep);
      progress.advance(found);
      long looks = words.count(this::countOpen) + reached.length;
      boolean accelerating = before > 0 && found > 4 * before;
      if (found * LOOKS_PER_VISIT < looks && !accelerating) {
        break;
      }
      before = found;
    }
    return finish();
  }

  /** Marks just the vertices next to those marked so far, gives them a depth, and counts them. */
  long nextLayer(int[] depths, int depth) {
    visible = reached.clone();
    return words()
        .count(
            (from, until) -> {
              long found = sweep(from, until);
              for (int word = from; word < until; word++) {
                for (long bits = fresh[word]; bits != 0; bits &= bits - 1) {
                  depths[word * Long.SIZE + Long.numberOfTrailingZeros(bits)] = depth;
                }
              }
              return found;
            });
  }

  private IntRange words() {
    return engine.range(0, reached.length).with(LoopOptions.defaults().maxBatch(256));
  }

  /** Brings the marks up to date, and returns the last sweep's finds. */
  int[] finish() {
    marks.setAll(reached, engine);
    return BitSet.valueOf(fresh).stream().toArray();
  }

  private long sweep(int from, int until) {
    int[] latest = scratch.get();
    long found = 0;
    for (int word = from; word < until; word++) {
      long before = reached[word];
      long hasArcs = 0;
      for (int i = 0; i < backward.size(); i++) {
        long vertices = open[word] & ~reached[word];
        if (vertices != 0) {
          Adjacency rows = backward.get(i);
          hasArcs |=
              isWorthScanning(rows, word, vertices)
                  ? scanWord(rows, word, vertices, latest)
                  : sweepWord(rows, word, vertices);
        }
      }
      fresh[word] = reached[word] & ~before;
      open[word] = hasArcs & ~reached[word];
      found += Long.bitCount(fresh[word]);
    }
    return found;
  }

  private static boolean isWorthScanning(Adjacency rows, int word, long vertices) {
    int first = word * Long.SIZE;
    return rows.pageEnd(first) - first >= Long.SIZE
        && rows.end(first + Long.SIZE - 1) - rows.start(first)
            <= SCANNED_ARCS * Long.bitCount(vertices);
  }

  /**
   * As {@link #sweepWord}, in one run over the word's arcs, with no branch at the end of each row.
   */
  private long scanWord(Adjacency rows, int word, long vertices, int[] latest) {
    int first = word * Long.SIZE;
    ArcPage page = rows.page(first);
    int base = rows.start(first);
    int count = rows.end(first + Long.SIZE - 1) - base;
    long[] bitmap = visible;
    int hit = 0; // one past the latest arc from a marked vertex
    for (int i = 0; i < count; i++) {
      int source = page.target(base + i);
      hit = Math.max(hit, (i + 1) & -((int) (bitmap[source >>> 6] >>> source) & 1));
      latest[i + 1] = hit;
    }
    long hasArcs = 0;
    long found = 0;
    for (int bit = 0, start = 0; bit < Long.SIZE; bit++) {
      int end = rows.end(first + bit) - base;
      hasArcs |= (long) ((start - end) >>> 31) << bit;
      found |= (long) ((start - latest[end]) >>> 31) << bit;
      start = end;
    }
    reached[word] |= found & vertices;
    int[] parents = marks.parents;
    for (long bits = found & vertices; parents != null && bits != 0; bits &= bits - 1) {
      int vertex = first + Long.numberOfTrailingZeros(bits);
      parents[vertex] = page.target(base + latest[rows.end(vertex) - base] - 1);
    }
    return hasArcs & vertices;
  }

  /** Looks at the given vertices of one word, and returns those that have any arc. */
  private long sweepWord(Adjacency rows, int word, long vertices) {
    long hasArcs = 0;
    long hasMore = 0;
    for (long bits = vertices; bits != 0; bits &= bits - 1) {
      int vertex = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      int degree = rows.degree(vertex);
      hasArcs |= (long) (-degree >>> 31) << vertex;
      hasMore |= (long) ((PROBES - degree) >>> 31) << vertex;
    }
    int touched = 0; // a loop this short has many more misses in flight than probe's
    for (long bits = hasArcs; bits != 0; bits &= bits - 1) {
      int vertex = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      touched += rows.page(vertex).target(rows.start(vertex));
    }
    fresh[word] = touched; // keeps the loads alive, and is overwritten
    probe(rows, word, hasArcs);
    for (long bits = hasMore & ~reached[word]; bits != 0; bits &= bits - 1) {
      searchRest(rows, word * Long.SIZE + Long.numberOfTrailingZeros(bits));
    }
    return hasArcs;
  }

  /** Tries each vertex's first arcs with no branch on the outcome, which is unpredictable. */
  private void probe(Adjacency rows, int word, long vertices) {
    long[] bitmap = visible;
    int[] parents = marks.parents;
    for (long bits = vertices; bits != 0; bits &= bits - 1) {
      int vertex = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      ArcPage page = rows.page(vertex);
      int start = rows.start(vertex);
      int last = rows.end(vertex) - 1;
      int parent = Vertices.NONE;
      for (int k = 0; k < PROBES; k++) {
        int beyond = start + k - last;
        int source = page.target(last + (beyond & (beyond >> 31)));
        int marked = -((int) (bitmap[source >>> 6] >>> source) & 1);
        parent ^= (parent ^ source) & marked;
      }
      reached[word] |= (long) (~parent >>> 31) << vertex;
      if (parents != null) {
        parents[vertex] = parent;
      }
    }
  }

  private void searchRest(Adjacency rows, int vertex) {
    ArcPage page = rows.page(vertex);
    for (int arc = rows.start(vertex) + PROBES, end = rows.end(vertex); arc < end; arc++) {
      int source = page.target(arc);
      if ((visible[source >>> 6] & (1L << source)) != 0) {
        reached[vertex >>> 6] |= 1L << vertex;
        if (marks.parents != null) {
          marks.parents[vertex] = source;
        }
        return;
      }
    }
  }

  private long countOpen(int from, int until) {
    long count = 0;
    for (int word = from; word < until; word++) {
      count += Long.bitCount(open[word]);
    }
    return count;
  }
}
