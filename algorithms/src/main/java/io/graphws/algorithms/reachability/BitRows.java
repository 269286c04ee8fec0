package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import java.util.Arrays;

/**
 * A block of bit columns, with a row for each vertex of an acyclic graph whose arcs all lead
 * upward. Pushing the rows in order leaves a column's bit in every row that its seeds reach. Only
 * rows that get a bit are visited, and a row is zero whenever it isn't marked as touched.
 */
final class BitRows {
  /**
   * A row's length is a multiple of this, so that the inner loop can be unrolled by hand. The JIT
   * won't vectorise it, since both rows lie in one array, and the Vector API prints a warning.
   */
  private static final int STRIDE = 4;

  private static final int MAX_WORDS = 16;
  static final int MAX_COLUMNS = MAX_WORDS * Long.SIZE;
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  final int words;
  private final Adjacency dag;
  private final long[] bits;
  private final long[] touched;

  /** Keeps the JIT from dropping the loads of {@link #prefetch}. */
  long fetched;

  /** How wide a block is, and how many are in memory at once. */
  record Plan(int words, int lanes, int blocks) {
    /** Prefers a lane for each worker to wide rows. One narrow lane is the least that works. */
    static Plan of(int rows, int columns, long budget, int threads) {
      int words = MAX_WORDS;
      while (words > STRIDE
          && (laneBytes(rows, words) * threads > budget
              || (long) rows * words > MAX_ARRAY
              || (long) words * Long.SIZE * threads > columns)) {
        words /= 2;
      }
      if ((long) rows * words > MAX_ARRAY) {
        throw new IllegalArgumentException(
            "all-pairs jobs take at most " + MAX_ARRAY / STRIDE + " strong components");
      }
      int blocks = (int) ((columns + words * 64L - 1) / (words * 64L));
      long affordable = Math.max(1, budget / laneBytes(rows, words));
      return new Plan(words, (int) Math.min(affordable, Math.min(threads, blocks)), blocks);
    }

    private static long laneBytes(int rows, int words) {
      return (1L + rows) * (words * (long) Long.BYTES + Integer.BYTES);
    }

    int columns() {
      return words * Long.SIZE;
    }
  }

  BitRows(Adjacency dag, int words) {
    this.dag = dag;
    this.words = words;
    this.bits = new long[dag.vertexCount() * words];
    this.touched = new long[dag.vertexCount() / Long.SIZE + 1];
  }

  /** Works on one block of columns, and leaves the rows clear. A lane runs one block at a time. */
  interface BlockJob {
    void run(BitRows bits, int lane, int firstColumn, int columns);
  }

  static void forEachBlock(
      Adjacency dag, Plan plan, int columns, Progress progress, BlockJob job, Engine engine) {
    BlockDealer.deal(
        plan.blocks(),
        plan.lanes(),
        lane -> {
          BitRows bits = new BitRows(dag, plan.words());
          return block -> {
            int first = block * plan.columns();
            job.run(bits, lane, first, Math.min(plan.columns(), columns - first));
          };
        },
        progress,
        engine);
  }

  /** The memory that the blocks get unless the user says otherwise. */
  static long defaultBudget() {
    return Math.min(1L << 32, Runtime.getRuntime().maxMemory() / 4);
  }

  void set(int row, int column) {
    bits[row * words + (column >>> 6)] |= 1L << column;
    touched[row >>> 6] |= 1L << row;
  }

  long word(int row, int word) {
    return bits[row * words + word];
  }

  /** Returns the first touched row from {@code row} on, or {@link Vertices#NONE}. */
  int next(int row) {
    int word = row >>> 6;
    long rest = touched[word] & (-1L << row);
    while (rest == 0) {
      if (++word == touched.length) {
        return Vertices.NONE;
      }
      rest = touched[word];
    }
    return word * Long.SIZE + Long.numberOfTrailingZeros(rest);
  }

  /** Adds a row's bits to the rows of its successors. */
  void push(int row) {
    long[] cells = bits;
    int from = row * words;
    ArcPage page = dag.page(row);
    prefetch(page, dag.start(row), dag.end(row));
    for (int arc = dag.start(row), end = dag.end(row); arc < end; arc++) {
      int target = page.target(arc);
      touched[target >>> 6] |= 1L << target;
      int to = target * words;
      for (int i = 0; i < words; i += STRIDE) {
        cells[to + i] |= cells[from + i];
        cells[to + i + 1] |= cells[from + i + 1];
        cells[to + i + 2] |= cells[from + i + 2];
        cells[to + i + 3] |= cells[from + i + 3];
      }
    }
  }

  /** Touches each cache line of the targets' rows, in a loop so short that the misses overlap. */
  private void prefetch(ArcPage page, int from, int until) {
    long sum = 0;
    for (int arc = from; arc < until; arc++) {
      int to = page.target(arc) * words;
      sum += bits[to] + bits[to + words / 2] + bits[to + words - 1];
    }
    fetched = sum;
  }

  /** Returns how many of a row's bits are also in {@code mask}. */
  int count(int row, long[] mask) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(bits[row * words + word] & mask[word]);
    }
    return count;
  }

  void clear(int row) {
    Arrays.fill(bits, row * words, (row + 1) * words, 0);
    touched[row >>> 6] &= ~(1L << row);
  }

  void clearFrom(int first) {
    for (int row = next(first); row != Vertices.NONE; row = next(row + 1)) {
      clear(row);
    }
  }
}
