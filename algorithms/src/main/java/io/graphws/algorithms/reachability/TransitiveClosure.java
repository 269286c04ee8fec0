package io.graphws.algorithms.reachability;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.preconditions.MemoryEstimates;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;

/**
 * Every ordered pair of vertices joined by a path of one or more edges.
 *
 * <p>It condenses the strong components, and then tries to hold what each reaches as a few
 * intervals of one depth-first order. That takes near-linear time on histories and hierarchies.
 * Where the intervals turn out too many, it pushes blocks of up to 1,024 bit columns through the
 * condensed graph instead, a block for each worker. For c components and m arcs between them that
 * is O(c·m/64) word operations at worst. It never holds c² bits. A graph that k paths cover, such
 * as a grid, is counted in O(k·m).
 */
public final class TransitiveClosure implements Algorithm<ClosurePairs> {
  private final boolean reflexive;
  private final long budget;

  private TransitiveClosure(boolean reflexive, long budget) {
    this.reflexive = reflexive;
    this.budget = budget;
  }

  /** Pairs a vertex with itself only on a cycle, and budgets a quarter of the heap, up to 4 GiB. */
  public static TransitiveClosure defaults() {
    return new TransitiveClosure(false, BitRows.defaultBudget());
  }

  /** Sets whether every vertex is paired with itself. */
  public TransitiveClosure reflexive(boolean isReflexive) {
    return new TransitiveClosure(isReflexive, budget);
  }

  /**
   * Limits the memory for intervals or bit blocks. However low it is, bits take 36 bytes a
   * component.
   */
  public TransitiveClosure memoryBudget(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("a memory budget must not be negative: " + bytes);
    }
    return new TransitiveClosure(reflexive, bytes);
  }

  @Override
  public ClosurePairs run(Graph graph, Engine engine) {
    ClosureShares shares = new ClosureShares(Condensation.of(graph, engine), reflexive, budget);
    return new ClosurePairs(shares, shares.targetCounts(0, 1, engine));
  }

  /** Does only the linear-time part, and leaves the rest to be shared out, as among machines. */
  public ClosureShares inShares(Graph graph, Engine engine) {
    return new ClosureShares(Condensation.reproducible(graph, engine), reflexive, budget);
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return MemoryEstimates.condensation(graph) + MemoryEstimates.of(graph, 36, 0);
  }

  @Override
  public Verified verify(Graph graph, ClosurePairs result, Engine engine) {
    return ClosurePairsVerifier.verify(graph, reflexive, result, engine);
  }
}
