package io.graphws.algorithms.reachability;

import io.graphws.algorithms.PairConsumer;
import io.graphws.algorithms.internal.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import java.util.Arrays;

/** A transitive closure: its size, and its pairs on demand. It takes space linear in the graph. */
public final class ClosurePairs {
  private final Condensation condensation;
  private final int[] descendants;
  private final boolean reflexive;
  private final long budget;
  private final long size;

  ClosurePairs(Condensation condensation, int[] descendants, boolean reflexive, long budget) {
    this.condensation = condensation;
    this.descendants = descendants;
    this.reflexive = reflexive;
    this.budget = budget;
    long sum = 0;
    for (int vertex = 0; vertex < condensation.componentOf.length; vertex++) {
      sum += targetCount(vertex);
    }
    this.size = sum;
  }

  /** Returns the number of pairs. */
  public long size() {
    return size;
  }

  /** Returns the number of pairs that start at a vertex. */
  public int targetCount(int source) {
    boolean reachesItself = reflexive || condensation.isOnCycle(source);
    return descendants[condensation.componentOf[source]] - (reachesItself ? 0 : 1);
  }

  /** Computes the pairs in parallel, and gives them to the calling thread in id order. */
  public void forEach(PairConsumer consumer, Engine engine) {
    forEach(Vertices.identity(condensation.componentOf.length), consumer, engine);
  }

  /** As {@link #forEach(PairConsumer, Engine)}, for the given sources in the given order. */
  public void forEach(int[] sources, PairConsumer consumer, Engine engine) {
    BitRows.Plan plan =
        BitRows.Plan.of(condensation.count, sources.length, budget, engine.threads());
    PairBlock[] lanes = new PairBlock[plan.lanes()];
    engine
        .range(0, lanes.length)
        .forEachIndex(lane -> lanes[lane] = new PairBlock(condensation, plan.words()));
    Progress progress = engine.progress("listing pairs", sources.length);
    for (int done = 0; done < plan.blocks(); done += lanes.length) {
      int firstBlock = done;
      int busy = Math.min(lanes.length, plan.blocks() - done);
      engine
          .range(0, busy)
          .forEachIndex(
              lane -> {
                int from = (firstBlock + lane) * plan.columns();
                lanes[lane].compute(
                    Arrays.copyOfRange(
                        sources, from, Math.min(sources.length, from + plan.columns())));
              });
      for (int lane = 0; lane < busy; lane++) {
        if (!lanes[lane].emit(reflexive, consumer, progress)) {
          return;
        }
      }
    }
  }
}
