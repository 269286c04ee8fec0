package io.graphws.algorithms.ranking;

import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;

/**
 * One worker's sums of a value for each predecessor. PageRank's time goes here, on a read at a
 * random place for each arc. So the values are floats, which halves their array, and short rows are
 * read in one loop: a mispredicted end of each would stall the cache misses behind it.
 */
final class Inflows {
  /** Running sums are short, so that a difference of two loses next to nothing. */
  private static final int RUN_VERTICES = 64;

  private static final int RUN_ARCS = 4096;

  private final Adjacency in;
  private final float[] values;
  private final double[] running = new double[RUN_ARCS + 1];
  private int firstArc;
  private boolean isShort;

  Inflows(Adjacency in, float[] values) {
    this.in = in;
    this.values = values;
  }

  /** Reads the arcs of the first few vertices of a range, and returns the end of those. */
  int read(int from, int until) {
    int end = Math.min(Math.min(until, in.pageEnd(from)), from + RUN_VERTICES);
    firstArc = in.start(from);
    int arcs = in.end(end - 1) - firstArc;
    isShort = arcs <= RUN_ARCS;
    if (isShort) {
      accumulate(in.page(from), firstArc, arcs, values, running);
    }
    return end;
  }

  private static void accumulate(ArcPage page, int start, int arcs, float[] values, double[] sums) {
    double sum = 0;
    for (int i = 0; i < arcs; i++) {
      sum += values[page.target(start + i)];
      sums[i + 1] = sum;
    }
  }

  /** Returns the sum of a vertex that the last {@link #read} covered. */
  double of(int vertex) {
    return isShort
        ? running[in.end(vertex) - firstArc] - running[in.start(vertex) - firstArc]
        : ofRow(vertex);
  }

  private double ofRow(int vertex) {
    ArcPage page = in.page(vertex);
    double sum = 0;
    for (int arc = in.start(vertex), end = in.end(vertex); arc < end; arc++) {
      sum += values[page.target(arc)];
    }
    return sum;
  }
}
