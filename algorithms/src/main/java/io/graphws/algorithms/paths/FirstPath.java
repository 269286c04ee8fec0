package io.graphws.algorithms.paths;

import io.graphws.algorithms.internal.traversal.SparseBudget;
import io.graphws.algorithms.internal.traversal.WitnessPath;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import java.util.BitSet;

/**
 * The best path for {@link SimplePaths}, by a search that stops at the target. It starts on hash
 * tables, within a {@link SparseBudget}.
 */
final class FirstPath {
  private FirstPath() {}

  /** Returns the path's vertices, or none. */
  static int[] between(Adjacency out, int source, int target, Engine engine) {
    if (source == target) {
      return new int[] {source};
    }
    SparseBudget budget = new SparseBudget(out, 1, engine);
    if (!out.isWeighted()) {
      int[] path = WitnessPath.path(out, source, target, vertex -> budget.affordsStep());
      return budget.isSpent()
          ? WitnessPath.path(out, source, target, vertex -> true, new BitSet(), engine)
          : path;
    }
    Remainders unknown = Remainders.unknown(target);
    int[] path =
        PathSearch.sparse(out, unknown, engine)
            .run(
                source, vertex -> !budget.affordsStep(), (slack, hops, settled) -> budget.isSpent())
            .path();
    return budget.isSpent()
        ? PathSearch.dense(out, unknown, engine)
            .run(source, vertex -> false, (slack, hops, settled) -> false)
            .path()
        : path;
  }
}
