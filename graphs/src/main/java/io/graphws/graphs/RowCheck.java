package io.graphws.graphs;

import io.graphws.engine.Engine;

/** Checks in one pass that rows from outside keep the promises of {@link Adjacency}. */
final class RowCheck {
  private final Adjacency rows;
  private long selfLoops;

  /** An arc and its opposite add opposite amounts to this. It catches slips, not forgeries. */
  private long imbalance;

  private RowCheck(Adjacency rows) {
    this.rows = rows;
  }

  static long countSelfLoops(Adjacency rows, boolean symmetric, Engine engine) {
    RowCheck all =
        engine
            .range(0, rows.vertexCount())
            .reduce(() -> new RowCheck(rows), RowCheck::check, RowCheck::plus);
    CsrImport.check(
        !symmetric || all.imbalance == 0, "an undirected edge lacks one of its two arcs");
    return all.selfLoops;
  }

  private RowCheck plus(RowCheck other) {
    selfLoops += other.selfLoops;
    imbalance += other.imbalance;
    return this;
  }

  private RowCheck check(int from, int until) {
    for (int vertex = from; vertex < until; vertex++) {
      checkRow(vertex, rows.page(vertex), rows.start(vertex), rows.end(vertex));
    }
    return this;
  }

  private void checkRow(int vertex, ArcPage page, int start, int end) {
    int[] targets = page.targets;
    int loops = 0;
    long sum = 0;
    int faults = 0; // negative after any
    int previous = 0;
    for (int arc = start; arc < end; arc++) {
      int target = targets[arc];
      faults |= target | (target - previous);
      loops += ((target ^ vertex) - 1) >>> 31;
      sum += target;
      previous = target;
    }
    CsrImport.check(
        faults >= 0 && previous < rows.vertexCount(),
        "a row's targets are out of order or out of range");
    selfLoops += loops;
    imbalance += sum - (long) vertex * (end - start);
    if (page.weights != null) {
      checkWeights(targets, page.weights, start, end);
    }
  }

  private static void checkWeights(int[] targets, double[] weights, int start, int end) {
    for (int arc = start; arc < end; arc++) {
      CsrImport.check(Double.isFinite(weights[arc]), "a weight is not finite");
      CsrImport.check(
          arc == start || targets[arc - 1] < targets[arc] || weights[arc - 1] <= weights[arc],
          "repeated arcs are not in order of weight");
    }
  }
}
