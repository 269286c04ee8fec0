package io.graphws.algorithms.structure;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;

/**
 * The rows of the first ranks as bits, for as long as that is the shorter form. Most triangles run
 * through these hubs, and one word then stands for many arcs.
 */
final class HubRows {
  /** The rows then take 4 MB. Twice as many measured no faster. */
  private static final int MAX_WORDS = 128;

  /** Each has only the words up to its own rank, since it names only earlier ones. */
  private final long[][] rows;

  /** Takes each rank's arcs to earlier ranks. If they have weights, there are no hubs. */
  HubRows(Adjacency earlier, Engine engine) {
    int words = 0;
    while (!earlier.isWeighted() && words < MAX_WORDS && isDense(earlier, words)) {
      words++;
    }
    long[][] bits = new long[words * Long.SIZE][];
    Vertices.forEach(bits.length, rank -> bits[rank] = toBits(earlier, rank), engine);
    this.rows = bits;
  }

  /** Returns whether the ranks of one word have more arcs than they would have words. */
  private static boolean isDense(Adjacency earlier, int word) {
    long arcs = 0;
    int until = (word + 1) * Long.SIZE;
    for (int rank = word * Long.SIZE; rank < until && until <= earlier.vertexCount(); rank++) {
      arcs += earlier.degree(rank);
    }
    return arcs > until;
  }

  private static long[] toBits(Adjacency earlier, int rank) {
    long[] bits = new long[rank / Long.SIZE + 1];
    for (int other : earlier.neighbors(rank)) {
      bits[other / Long.SIZE] |= 1L << other;
    }
    return bits;
  }

  boolean has(int rank) {
    return rank < rows.length;
  }

  long[] newMarks() {
    return new long[rows.length / Long.SIZE];
  }

  /** Sets a rank's bit, if it is a hub. */
  void mark(int rank, long[] marks) {
    if (has(rank)) {
      marks[rank / Long.SIZE] |= 1L << rank;
    }
  }

  /** Adds one to the credit at the place of each marked rank in a hub's row, and counts them. */
  int intersect(int hub, long[] marks, int[] places, long[] credits) {
    long[] row = rows[hub];
    int found = 0;
    for (int word = 0; word < row.length; word++) {
      long common = row[word] & marks[word];
      found += Long.bitCount(common);
      for (; common != 0; common &= common - 1) {
        credits[places[word * Long.SIZE + Long.numberOfTrailingZeros(common)]]++;
      }
    }
    return found;
  }
}
