package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts the vertices that each component reaches, its own included, in a graph that a few paths
 * cover, such as a grid. What a component reaches of one path is all from some point on, so one
 * number says it, and a union is a maximum. It takes O(m) time for each path.
 */
final class ChainCounts {
  /** The paths of one pass: their numbers for a component fill a cache line. */
  private static final int BLOCK = 16;

  /** A number costs as much as 32 bits, and unlike bits it is needed in every row. */
  private static final int LEAST_MEAN_LENGTH = 96;

  private static final int ROWS_PER_POLL = 1024;

  private final Adjacency dag;
  private final int[] chainOf;

  /** The vertices from each component to the end of its path. */
  private final int[] lengths;

  private int chains;

  private ChainCounts(Condensation condensation, Engine engine) {
    this.dag = condensation.dag;
    this.chainOf = new int[condensation.count];
    this.lengths = new int[condensation.count];
    int[] next = PathCover.next(dag, engine);
    for (int component = condensation.count - 1; component >= 0; component--) {
      boolean isLast = next[component] == Vertices.NONE;
      chainOf[component] = isLast ? chains++ : chainOf[next[component]];
      lengths[component] = condensation.size(component) + (isLast ? 0 : lengths[next[component]]);
    }
  }

  /** Returns null if the paths are too many, or one pass doesn't fit in the budget. */
  static int @Nullable [] tryToCount(Condensation condensation, long budget, Engine engine) {
    int count = condensation.count;
    long lanes = Math.min(engine.threads(), budget / (Integer.BYTES * (BLOCK + 1L) * (count + 1)));
    if (lanes == 0 || count > Integer.MAX_VALUE / BLOCK - 1 || !isDeep(condensation.dag, engine)) {
      return null;
    }
    ChainCounts chained = new ChainCounts(condensation, engine);
    return chained.chains > count / LEAST_MEAN_LENGTH ? null : chained.count((int) lanes, engine);
  }

  /** Each sink ends a path, and no path is longer than the longest. This is much quicker to see. */
  private static boolean isDeep(Adjacency dag, Engine engine) {
    int sinks = engine.range(0, dag.vertexCount()).where(row -> dag.degree(row) == 0).length;
    return sinks <= dag.vertexCount() / LEAST_MEAN_LENGTH
        && Arrays.stream(TreeCover.heights(dag, engine))
            .anyMatch(height -> height + 1 >= LEAST_MEAN_LENGTH);
  }

  private int[] count(int lanes, Engine engine) {
    int blocks = (chains + BLOCK - 1) / BLOCK;
    int rows = chainOf.length;
    Progress progress = engine.progress("counting pairs", blocks);
    int[][] counts = new int[Math.min(lanes, blocks)][rows];
    BlockDealer.deal(
        blocks,
        counts.length,
        lane -> {
          int[] reached = new int[(rows + 1) * BLOCK]; // the last row stays empty
          return block -> countBlock(block, reached, counts[lane], engine);
        },
        progress,
        engine);
    for (int lane = 1; lane < counts.length; lane++) {
      for (int row = 0; row < rows; row++) {
        counts[0][row] += counts[lane][row];
      }
    }
    return counts[0];
  }

  private void countBlock(int block, int[] reached, int[] counts, Engine engine) {
    for (int until = counts.length; until > 0; until -= ROWS_PER_POLL) {
      engine.checkCancelled();
      countRows(Math.max(0, until - ROWS_PER_POLL), until, block, reached, counts);
    }
  }

  /** Most rows have two successors, which are united, stored and summed in one loop. */
  private void countRows(int from, int until, int block, int[] reached, int[] counts) {
    for (int row = until - 1; row >= from; row--) {
      ArcPage page = dag.page(row);
      int first = dag.degree(row) == 0 ? chainOf.length : page.target(dag.start(row));
      int total =
          unite(reached, row, first, dag.degree(row) > 1 ? page.target(dag.start(row) + 1) : first);
      for (int arc = dag.start(row) + 2; arc < dag.end(row); arc++) {
        total = unite(reached, row, row, page.target(arc));
      }
      if (chainOf[row] / BLOCK == block) {
        int own = row * BLOCK + chainOf[row] % BLOCK;
        total += lengths[row] - reached[own];
        reached[own] = lengths[row];
      }
      counts[row] += total;
    }
  }

  /** Sets a row to the union of two, and returns its sum. */
  private static int unite(int[] reached, int row, int one, int other) {
    int total = 0;
    for (int i = 0; i < BLOCK; i++) {
      int length = Math.max(reached[one * BLOCK + i], reached[other * BLOCK + i]);
      reached[row * BLOCK + i] = length;
      total += length;
    }
    return total;
  }
}
