package io.graphws.graphs;

import java.util.Arrays;

/**
 * Radix-sorts one bucket of {@link CsrBuilder} by source, target and weight. One for each worker.
 */
final class BucketSorter {
  private static final int MAX_DIGIT_BITS = 11;
  private static final int MIN_DIGIT_BITS = 4;

  private final int targetBits;
  private final int targetMask;
  private final boolean weighted;
  private final int[] bySource;
  private final int[] byDigit = new int[1 << MAX_DIGIT_BITS];
  private ArcPage scratch;

  BucketSorter(int bucketBits, int targetBits, boolean weighted) {
    this.targetBits = targetBits;
    this.targetMask = (int) ((1L << targetBits) - 1);
    this.weighted = weighted;
    this.bySource = new int[1 << bucketBits];
    this.scratch = new ArcPage(0, weighted);
  }

  /** Sorts the bucket, leaves bare targets in it, and returns where each source's arcs end. */
  int[] sort(ArcPage page, int start, int size) {
    if (scratch.targets.length < size) {
      scratch = new ArcPage(size, weighted);
    }
    if (hasSortedTargets(page.targets, start, size) || !sortByTarget(page, start, size)) {
      copyToScratch(page, start, size);
    }
    deal(scratch, 0, size, page, start, bySource, targetBits, bySource.length - 1, targetMask);
    if (page.weights != null) {
      sortRepeatsByWeight(page.targets, page.weights, start);
    }
    return bySource;
  }

  /** True of a transposed graph and of most published files, which saves the passes by target. */
  private boolean hasSortedTargets(int[] keys, int start, int size) {
    int[] latest = bySource;
    Arrays.fill(latest, 0);
    for (int i = start; i < start + size; i++) {
      int source = keys[i] >>> targetBits;
      int target = keys[i] & targetMask;
      if (target < latest[source]) {
        return false;
      }
      latest[source] = target;
    }
    return true;
  }

  /** Returns whether the arcs ended up in the scratch page. */
  private boolean sortByTarget(ArcPage page, int start, int size) {
    int widest = Math.max(MIN_DIGIT_BITS, Math.min(MAX_DIGIT_BITS, CsrBuilder.log2(size)));
    int passes = (targetBits + widest - 1) / widest;
    int bits = (targetBits + passes - 1) / passes;
    boolean inScratch = false;
    for (int shift = 0; shift < targetBits; shift += bits) {
      int digitMask = (1 << Math.min(bits, targetBits - shift)) - 1;
      if (inScratch) {
        deal(scratch, 0, size, page, start, byDigit, shift, digitMask, -1);
      } else {
        deal(page, start, size, scratch, 0, byDigit, shift, digitMask, -1);
      }
      inScratch = !inScratch;
    }
    return inScratch;
  }

  private void copyToScratch(ArcPage page, int start, int size) {
    System.arraycopy(page.targets, start, scratch.targets, 0, size);
    if (page.weights != null && scratch.weights != null) {
      System.arraycopy(page.weights, start, scratch.weights, 0, size);
    }
  }

  /** One stable counting pass. It leaves the end of each digit's run in {@code next}. */
  private static void deal(
      ArcPage from,
      int fromStart,
      int size,
      ArcPage to,
      int toStart,
      int[] next,
      int shift,
      int digitMask,
      int keptBits) {
    int[] keys = from.targets;
    findRuns(keys, fromStart, size, toStart, next, shift, digitMask);
    for (int i = fromStart; i < fromStart + size; i++) {
      int position = next[(keys[i] >>> shift) & digitMask]++;
      to.targets[position] = keys[i] & keptBits;
      if (to.weights != null && from.weights != null) {
        to.weights[position] = from.weights[i];
      }
    }
  }

  private static void findRuns(
      int[] keys, int start, int size, int firstPosition, int[] next, int shift, int digitMask) {
    Arrays.fill(next, 0, digitMask + 1, 0);
    for (int i = start; i < start + size; i++) {
      next[(keys[i] >>> shift) & digitMask]++;
    }
    int position = firstPosition;
    for (int digit = 0; digit <= digitMask; digit++) {
      int count = next[digit];
      next[digit] = position;
      position += count;
    }
  }

  /** Makes the graph independent of the order in which its edges arrived. */
  private void sortRepeatsByWeight(int[] targets, double[] weights, int start) {
    int arc = start;
    for (int end : bySource) {
      while (arc < end) {
        int first = arc++;
        while (arc < end && targets[arc] == targets[first]) {
          arc++;
        }
        if (arc - first > 1) {
          Arrays.sort(weights, first, arc);
        }
      }
    }
  }
}
