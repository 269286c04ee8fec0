package io.graphws.algorithms.communities;

/**
 * Brings into the cache what a batch of vertices will read. Without it, each arc of a short row
 * would wait for its cache misses in turn. Those of a long row overlap by themselves.
 */
final class Prefetcher {
  /** The most vertices at once. */
  static final int BATCH = 64;

  private static final int ARCS_PER_ROW = 16;

  private final Links links;
  private final int[] starts = new int[BATCH];
  private final int[] ends = new int[BATCH];
  private final int[] listed = new int[BATCH * ARCS_PER_ROW];
  private int size;

  @SuppressWarnings("UnusedVariable") // storing it is what makes the JIT keep the loads
  private long touched;

  Prefetcher(Links links) {
    this.links = links;
  }

  /** Lists the first neighbours of some vertices. */
  void list(int[] vertices, int from, int count) {
    for (int i = 0; i < count; i++) {
      starts[i] = links.start(vertices[from + i]);
      ends[i] = Math.min(links.end(vertices[from + i]) - starts[i], ARCS_PER_ROW) + starts[i];
    }
    touchRows(vertices, from, count);
    size = 0;
    for (int i = 0; i < count; i++) {
      System.arraycopy(
          links.targets(vertices[from + i]), starts[i], listed, size, ends[i] - starts[i]);
      size += ends[i] - starts[i];
    }
  }

  private void touchRows(int[] vertices, int from, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      if (starts[i] < ends[i]) {
        int[] targets = links.targets(vertices[from + i]);
        double[] weights = links.weights(vertices[from + i]);
        sum += targets[starts[i]] + targets[ends[i] - 1];
        sum +=
            weights == null
                ? 0
                : Double.doubleToRawLongBits(weights[starts[i]] + weights[ends[i] - 1]);
      }
    }
    touched = sum;
  }

  /** Reads each listed entry of an array. */
  void touch(int[] values) {
    int sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[listed[i]];
    }
    touched = sum;
  }

  /** Reads the group of each listed vertex, and that group's strength. */
  void touch(int[] groups, long[] strengths) {
    long sum = 0;
    for (int i = 0; i < size; i++) {
      listed[i] = groups[listed[i]];
    }
    for (int i = 0; i < size; i++) {
      sum += strengths[listed[i]];
    }
    touched = sum;
  }
}
