package io.graphws.algorithms.reachability.live;

import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/** Arcs that lie together: in the first graph's page, or in arrays once they have changed. */
final class Run extends Row implements Arcs {
  static final Run EMPTY = new Run(null, IntArrays.EMPTY_ARRAY, null, 0, 0, 0);

  /** A longer run is split rather than copied. */
  private static final int SHORT = 32;

  private final @Nullable ArcPage page;
  private final int[] targets;

  /** Null if all are 1. */
  private final double @Nullable [] weights;

  private final int start;

  /** The places after it in the arrays that no other run reads, where it may grow. */
  private final int room;

  private Run(
      @Nullable ArcPage page,
      int[] targets,
      double @Nullable [] weights,
      int start,
      int size,
      int room) {
    super(size);
    this.page = page;
    this.targets = targets;
    this.weights = weights;
    this.start = start;
    this.room = room;
  }

  static Run of(Adjacency rows, int vertex) {
    int start = rows.start(vertex);
    return new Run(
        rows.page(vertex), IntArrays.EMPTY_ARRAY, null, start, rows.end(vertex) - start, 0);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Row row() {
    return this;
  }

  @Override
  int target(int arc) {
    return page != null ? page.target(start + arc) : targets[start + arc];
  }

  @Override
  double weight(int arc) {
    if (page != null) {
      return page.weight(start + arc);
    }
    return weights == null ? 1 : weights[start + arc];
  }

  @Override
  public Arcs plus(int target, double weight) {
    if (isToSplit()) {
      return split().plus(target, weight);
    } else if (size > SHORT && target != target(0)) { // all are parallel, so it can't be split
      return Fork.of(this, target(0), EMPTY.plus(target, weight), target);
    }
    int at = after(target);
    boolean fits = at == size && room > 0 && (weights != null || weight == 1);
    Run grown =
        fits
            ? new Run(null, targets, weights, start, size + 1, room - 1)
            : spliced(at, at, 1, weight != 1);
    grown.targets[grown.start + at] = target;
    if (grown.weights != null) {
      grown.weights[grown.start + at] = weight;
    }
    return grown;
  }

  @Override
  public Arcs minus(int target) {
    int from = after(target - 1);
    int until = after(target);
    if (from == until) {
      return this;
    }
    return isToSplit() ? split().minus(target) : spliced(from, until, 0, false);
  }

  private boolean isToSplit() {
    return size > SHORT && target(0) != target(size - 1);
  }

  /** Cuts it at the highest bit in which its targets differ, and copies nothing. */
  private Fork split() {
    int first = target(0);
    int last = target(size - 1);
    int cut = after((last & -Integer.highestOneBit(first ^ last)) - 1);
    return Fork.of(
        new Run(page, targets, weights, start, cut, 0),
        first,
        new Run(page, targets, weights, start + cut, size - cut, room),
        last);
  }

  /** Returns the number of arcs whose target is at most this one. */
  private int after(int target) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (target(middle) <= target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns a copy with a gap, which the caller fills, in place of some arcs. */
  private Run spliced(int from, int until, int gap, boolean needsWeights) {
    boolean weighted = needsWeights;
    for (int arc = 0; arc < size; arc++) {
      weighted |= weight(arc) != 1;
    }
    int count = size - (until - from) + gap;
    int spare = gap * count / 4;
    int[] keptTargets = new int[count + spare];
    double[] keptWeights = weighted ? new double[count + spare] : null;
    for (int kept = 0; kept < count - gap; kept++) {
      int arc = kept < from ? kept : kept + until - from;
      int at = kept < from ? kept : kept + gap;
      keptTargets[at] = target(arc);
      if (keptWeights != null) {
        keptWeights[at] = weight(arc);
      }
    }
    return new Run(null, keptTargets, keptWeights, 0, count, spare);
  }
}
