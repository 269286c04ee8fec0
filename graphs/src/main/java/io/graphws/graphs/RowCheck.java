package io.graphws.graphs;

import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;

/** Checks in one pass that rows from outside keep the promises of {@link Adjacency}. */
final class RowCheck {
  private final Adjacency rows;
  private long selfLoops;

  /** A fingerprint to which an arc and its opposite add opposite amounts. */
  private long imbalance;

  private RowCheck(Adjacency rows) {
    this.rows = rows;
  }

  static long countSelfLoops(Adjacency rows, boolean symmetric, Engine engine) {
    PerWorker<RowCheck> checks = engine.perWorker(() -> new RowCheck(rows));
    engine
        .range(0, rows.vertexCount())
        .forEachBlock(256, (from, until) -> checks.get().check(from, until));
    long selfLoops = 0;
    long imbalance = 0;
    for (RowCheck check : checks.all()) {
      selfLoops += check.selfLoops;
      imbalance += check.imbalance;
    }
    CsrImport.check(!symmetric || imbalance == 0, "an undirected edge lacks one of its two arcs");
    return selfLoops;
  }

  private void check(int from, int until) {
    long loops = 0;
    long balance = 0;
    int faults = 0; // negative after any
    for (int vertex = from; vertex < until; vertex++) {
      ArcPage page = rows.page(vertex);
      int[] targets = page.targets;
      int previous = 0;
      for (int arc = rows.start(vertex), end = rows.end(vertex); arc < end; arc++) {
        int target = targets[arc];
        faults |= target | (target - previous);
        loops += target == vertex ? 1 : 0;
        balance += (vertex + 1L) * (target + 1L) * (target - vertex);
        previous = target;
      }
      faults |= rows.vertexCount() - 1 - previous;
      if (page.weights != null) {
        checkWeights(targets, page.weights, rows.start(vertex), rows.end(vertex));
      }
    }
    CsrImport.check(faults >= 0, "a row's targets are out of order or out of range");
    selfLoops += loops;
    imbalance += balance;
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
