package io.graphws.algorithms.reachability;

import io.graphws.algorithms.PairConsumer;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A condensed graph, whose transitive closure can be computed in independent shares. Thread-safe.
 */
public final class ClosureShares {
  final Condensation condensation;
  private final boolean reflexive;
  private final long budget;

  /** Built on first use. Null after that if bit rows suit the graph better. */
  private @Nullable IntervalClosure intervals;

  private boolean hasChosen;

  ClosureShares(Condensation condensation, boolean reflexive, long budget) {
    this.condensation = condensation;
    this.reflexive = reflexive;
    this.budget = budget;
  }

  /** Returns one of {@code shares} arrays that add up to each vertex's number of pairs. */
  public int[] targetCounts(int share, int shares, Engine engine) {
    Objects.checkIndex(share, shares);
    int[] descendants = descendantCounts(share, shares, engine);
    return engine
        .range(0, condensation.componentOf.length)
        .map(
            int[]::new,
            (from, until, counts, at) -> {
              for (int vertex = from; vertex < until; vertex++) {
                counts[vertex] =
                    descendants[condensation.componentOf[vertex]]
                        - (share > 0 || reflexive || condensation.isOnCycle(vertex) ? 0 : 1);
              }
            });
  }

  private int[] descendantCounts(int share, int shares, Engine engine) {
    // Machines with different budgets might choose differently, so several shares all take bits.
    if (shares == 1) {
      IntervalClosure labelled = intervals(engine);
      int[] counts =
          labelled != null
              ? labelled.descendantCounts(engine)
              : ChainCounts.tryToCount(condensation, budget, engine);
      if (counts != null) {
        return counts;
      }
    }
    return DescendantCounts.of(condensation, budget, share, shares, engine);
  }

  /** Computes these sources' pairs in parallel, and gives them to the calling thread in order. */
  public void forEach(int[] sources, PairConsumer consumer, Engine engine) {
    forEach(sources, null, consumer, engine);
  }

  void forEach(int[] sources, int @Nullable [] targetCounts, PairConsumer consumer, Engine engine) {
    Vertices.check(condensation.graph, sources);
    IntervalClosure labelled = intervals(engine);
    if (labelled != null) {
      labelled.forEach(sources, targetCounts, consumer, engine);
    } else {
      PairBlock.forEach(condensation, sources, reflexive, budget, consumer, engine);
    }
  }

  /**
   * Builds outside the lock, since a worker that waited for it could hold up the builder's loops.
   */
  private @Nullable IntervalClosure intervals(Engine engine) {
    synchronized (this) {
      if (hasChosen) {
        return intervals;
      }
    }
    IntervalLabels labels =
        IntervalLabels.tryToBuild(condensation, budget, "counting pairs", engine);
    synchronized (this) {
      hasChosen = true;
      intervals = labels == null ? null : new IntervalClosure(condensation, labels, reflexive);
      return intervals;
    }
  }

  @Override
  public String toString() {
    return "closure shares of the " + condensation.graph;
  }
}
