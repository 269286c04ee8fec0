package io.graphws.algorithms.internal;

import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;

/**
 * The rows of a batch of vertices, fetched together. One vertex at a time, each cache miss would
 * wait for the one before; in a loop with no unpredictable branch they overlap.
 */
public final class RowBatch {
  public final int[] starts;
  public final int[] ends;

  /** Never read: storing targets here is what makes the JIT keep the loads. */
  private final int[] touched;

  public RowBatch(int capacity) {
    this.starts = new int[capacity];
    this.ends = new int[capacity];
    this.touched = new int[capacity];
  }

  public void load(Adjacency rows, int[] vertices, int from, int count) {
    for (int i = 0; i < count; i++) {
      starts[i] = rows.start(vertices[from + i]);
      ends[i] = rows.end(vertices[from + i]);
    }
    for (int i = 0; i < count; i++) {
      if (starts[i] < ends[i]) {
        ArcPage page = rows.page(vertices[from + i]);
        touched[i] = page.target(starts[i]) + page.target(ends[i] - 1); // a row may span two lines
      }
    }
  }

  public void loadWithWeights(Adjacency rows, int[] vertices, int count) {
    load(rows, vertices, 0, count);
    for (int i = 0; i < count; i++) {
      if (starts[i] < ends[i]) {
        ArcPage page = rows.page(vertices[i]);
        touched[i] +=
            (int) Double.doubleToRawLongBits(page.weight(starts[i]) + page.weight(ends[i] - 1));
      }
    }
  }
}
