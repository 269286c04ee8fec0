package io.graphws.graphs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A run of vertex keys: single vertices, or the two ends of each edge in turn. */
final class KeyBlock {
  /** Small enough that no collector treats a block as a huge object. */
  private static final int MAX_KEYS = 1 << 16;

  final int[] keys;
  double @Nullable [] weights;
  int size;

  KeyBlock(int capacity) {
    this.keys = new int[capacity];
  }

  /** Returns an empty block to follow this one. */
  KeyBlock successor() {
    return new KeyBlock(Math.min(MAX_KEYS, Math.max(64, 4 * keys.length)));
  }

  void setWeight(int edge, double weight) {
    if (weights == null) {
      weights = new double[keys.length / 2];
      Arrays.fill(weights, 1);
    }
    weights[edge] = weight;
  }

  void emit(boolean directed, ArcSink sink) {
    for (int i = 0; i < size; i += 2) {
      double weight = weights == null ? 1 : weights[i / 2];
      sink.add(keys[i], keys[i + 1], weight);
      if (!directed && keys[i] != keys[i + 1]) {
        sink.add(keys[i + 1], keys[i], weight);
      }
    }
  }
}
