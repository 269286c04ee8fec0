package io.graphws.algorithms.paths;

import io.graphws.algorithms.internal.vertices.Atomics;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;

/**
 * One worker's relaxations, for {@link DeltaStepping}. It takes a batch's arcs in stages, so that
 * their cache misses overlap. A CAS could overlap nothing, so it comes last, when few arcs are left
 * and their distances are in cache.
 */
final class Relaxer {
  /** The most vertices to relax at once. */
  static final int BATCH = 128;

  private static final int CAPACITY = 2048;

  /** Short rows are copied this many arcs at a time, and the next row overwrites the surplus. */
  private static final int STRIDE = 4;

  private static final int STEPS_PER_BOOKING = 8192;

  private final Adjacency out;
  private final double[] distances;
  private final Credit credit;

  /** The longest row that is copied with no loop, whose end would be mispredicted. */
  private final int shortRow;

  private final double[] bases = new double[BATCH];
  private final ArcPage[] pages = new ArcPage[BATCH];
  private final int[] starts = new int[BATCH];
  private final int[] ends = new int[BATCH];
  private final int[] targets = new int[CAPACITY];
  private final double[] lengths = new double[CAPACITY];
  private final double[] known = new double[CAPACITY];
  private final int[] shorter = new int[CAPACITY];

  /** Not yet booked. */
  private long reached;

  private long steps;

  @SuppressWarnings("UnusedVariable") // storing it is what makes the JIT keep the loads
  private long touched;

  Relaxer(Adjacency out, double[] distances, Credit credit) {
    this.out = out;
    this.distances = distances;
    this.credit = credit;
    this.shortRow = out.arcCount() <= (long) STRIDE * out.vertexCount() ? STRIDE : 2 * STRIDE;
  }

  /** Drops the offers that a shorter one has replaced. */
  void dropBeaten(Offers offers) {
    fetch(offers.vertices, offers.size, known);
    int kept = 0;
    for (int i = 0; i < offers.size; i++) {
      double length = offers.lengths[i];
      offers.vertices[kept] = offers.vertices[i];
      offers.lengths[kept] = length;
      kept += 1 - isLess(known[i], length);
    }
    offers.size = kept;
  }

  /** Relaxes the arcs of some vertices, and files each offer that lowers a distance. */
  void relax(int[] vertices, int count, Buckets buckets) {
    findRows(vertices, count);
    touchTargets(count);
    touchWeights(count);
    for (int row = 0; row < count; ) {
      row = relaxRows(row, count, buckets);
    }
    steps += count;
    if (steps >= STEPS_PER_BOOKING) {
      book();
    }
  }

  void book() {
    credit.book(reached, steps);
    reached = 0;
    steps = 0;
  }

  private void findRows(int[] vertices, int count) {
    fetch(vertices, count, bases);
    for (int i = 0; i < count; i++) {
      starts[i] = out.start(vertices[i]);
    }
    for (int i = 0; i < count; i++) {
      pages[i] = out.page(vertices[i]);
      ends[i] = out.end(vertices[i]);
    }
  }

  /** Brings into the cache just the lines that a short row's copy reads. */
  private void touchTargets(int count) {
    int last = shortRow - 1;
    int sum = 0;
    for (int i = 0; i < count; i++) {
      if (starts[i] < pages[i].size() - last) {
        sum += pages[i].target(starts[i]) + pages[i].target(starts[i] + last);
      }
    }
    touched = sum;
  }

  private void touchWeights(int count) {
    int last = shortRow - 1;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      if (starts[i] < pages[i].size() - last) {
        sum += pages[i].weight(starts[i]) + pages[i].weight(starts[i] + last);
      }
    }
    touched = Double.doubleToRawLongBits(sum);
  }

  /** Relaxes as many arcs as fit in the lists, and returns the first row that isn't done. */
  private int relaxRows(int from, int count, Buckets buckets) {
    int size = 0;
    int row = from;
    for (; row < count && size <= CAPACITY - shortRow; row++) {
      ArcPage page = pages[row];
      int start = starts[row];
      int degree = ends[row] - start;
      if (degree <= shortRow && start <= page.size() - shortRow) {
        copyStride(page, start, bases[row], size);
        if (shortRow > STRIDE) {
          copyStride(page, start + STRIDE, bases[row], size + STRIDE);
        }
        size += degree;
      } else {
        int taken = Math.min(degree, CAPACITY - size);
        copy(page, start, taken, bases[row], size);
        size += taken;
        if (taken < degree) {
          starts[row] += taken;
          break;
        }
      }
    }
    steps += size;
    fetch(targets, size, known);
    lowerAndFile(listShorter(size), buckets);
    return row;
  }

  /** Apart from {@link #copy}, so that the JIT unrolls this loop away. */
  private void copyStride(ArcPage page, int start, double base, int at) {
    for (int i = 0; i < STRIDE; i++) {
      targets[at + i] = page.target(start + i);
      lengths[at + i] = base + page.weight(start + i);
    }
  }

  private void copy(ArcPage page, int start, int size, double base, int at) {
    for (int i = 0; i < size; i++) {
      targets[at + i] = page.target(start + i);
      lengths[at + i] = base + page.weight(start + i);
    }
  }

  /** Returns 1 or 0 with no branch: doubles that aren't negative are in the order of their bits. */
  private static int isLess(double first, double second) {
    return (int) ((Double.doubleToRawLongBits(first) - Double.doubleToRawLongBits(second)) >>> 63);
  }

  /** A loop that does nothing else with what it reads has the most cache misses in flight. */
  private void fetch(int[] vertices, int count, double[] into) {
    double[] from = distances;
    for (int i = 0; i < count; i++) {
      into[i] = Atomics.getOpaque(from, vertices[i]);
    }
  }

  private int listShorter(int size) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      shorter[kept] = i;
      kept += isLess(lengths[i], known[i]);
    }
    return kept;
  }

  private void lowerAndFile(int count, Buckets buckets) {
    int fresh = 0;
    for (int i = 0; i < count; i++) {
      int arc = shorter[i];
      int target = targets[arc];
      double length = lengths[arc];
      if (Atomics.lower(distances, target, length)) {
        buckets.add(target, length);
        fresh += isLess(Double.MAX_VALUE, known[arc]);
      }
    }
    reached += fresh;
  }
}
