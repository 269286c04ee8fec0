package io.graphws.graphs;

import org.jspecify.annotations.Nullable;

/** The arcs of a run of vertices, read-only. See {@link Adjacency}. */
public final class ArcPage {
  final int[] targets;
  final double @Nullable [] weights;

  ArcPage(int size, boolean weighted) {
    this.targets = new int[size];
    this.weights = weighted ? new double[size] : null;
  }

  ArcPage(int[] targets) {
    this.targets = targets;
    this.weights = null;
  }

  /** Returns the number of arcs. */
  public int size() {
    return targets.length;
  }

  /** Returns the vertex that an arc leads to. */
  public int target(int arc) {
    return targets[arc];
  }

  /** Returns an arc's weight, which is 1 if none is stored. */
  public double weight(int arc) {
    return weights == null ? 1 : weights[arc];
  }
}
