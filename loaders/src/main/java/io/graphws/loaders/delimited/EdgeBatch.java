package io.graphws.loaders.delimited;

import io.graphws.graphs.EdgeBuffer;

/**
 * Edges whose ids are still slices of one text, held back so that they can be looked up together.
 */
final class EdgeBatch {
  private static final int CAPACITY = 64;

  private final EdgeBuffer edges;
  private final boolean weighted;
  private final int[] bounds = new int[4 * CAPACITY];
  private final int[] keys = new int[2 * CAPACITY];
  private final double[] weights = new double[CAPACITY];
  private byte[] text = {};
  private int size;

  EdgeBatch(EdgeBuffer edges, boolean weighted) {
    this.edges = edges;
    this.weighted = weighted;
  }

  /** The row's bytes must stay as they are until {@link #flush}. */
  void add(Row row, int source, int target, double weight) {
    if (size == CAPACITY || row.bytes != text) {
      flush();
      text = row.bytes;
    }
    bounds[4 * size] = row.start(source);
    bounds[4 * size + 1] = row.end(source);
    bounds[4 * size + 2] = row.start(target);
    bounds[4 * size + 3] = row.end(target);
    weights[size++] = weight;
  }

  void flush() {
    edges.keys(text, bounds, 2 * size, keys);
    for (int i = 0; i < size; i++) {
      if (weighted) {
        edges.addEdge(keys[2 * i], keys[2 * i + 1], weights[i]);
      } else {
        edges.addEdge(keys[2 * i], keys[2 * i + 1]);
      }
    }
    size = 0;
  }
}
