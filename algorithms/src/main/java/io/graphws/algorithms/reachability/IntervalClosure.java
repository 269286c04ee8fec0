package io.graphws.algorithms.reachability;

import io.graphws.algorithms.PairConsumer;
import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;
import org.jspecify.annotations.Nullable;

/** Counts and lists a closure's pairs from {@link IntervalLabels}. */
final class IntervalClosure {
  private final Condensation condensation;
  private final IntervalLabels labels;
  private final boolean reflexive;

  IntervalClosure(Condensation condensation, IntervalLabels labels, boolean reflexive) {
    this.condensation = condensation;
    this.labels = labels;
    this.reflexive = reflexive;
  }

  /** Returns the number of vertices that each component reaches, its own included. */
  int[] descendantCounts(Engine engine) {
    PerWorker<IntervalUnion> unions = engine.perWorker(IntervalUnion::new);
    return engine
        .range(0, condensation.count)
        .map(
            int[]::new,
            (from, until, counts, at) -> {
              IntervalUnion union = unions.get();
              for (int component = from; component < until; component++) {
                if ((component - from) % Long.SIZE == 0) {
                  labels.prefetch(
                      component,
                      Math.min(until, component + Long.SIZE),
                      index -> index,
                      true,
                      union);
                }
                counts[component] = labels.count(component, union);
              }
            });
  }

  /** Takes each vertex's number of pairs if those are known. */
  void forEach(int[] sources, int @Nullable [] known, PairConsumer consumer, Engine engine) {
    int[] vertices = labels.cover.vertices(engine);
    PerWorker<Lister> listers = engine.perWorker(() -> new Lister(vertices));
    int[] counts =
        engine
            .range(0, sources.length)
            .map(
                int[]::new,
                (from, until, values, at) -> {
                  Lister lister = listers.get();
                  for (int i = from; i < until; i++) {
                    values[i] = known != null ? known[sources[i]] : lister.count(sources[i]);
                  }
                });
    PairBatch batch = new PairBatch(sources, counts, engine.threads());
    batch.forEach(
        (source, at) -> listers.get().list(source, batch.targets, at),
        (source, from, until) -> consumer.acceptAll(source, batch.targets, from, until),
        engine);
  }

  /**
   * 1 if a vertex is not its own target. It is then alone in its component, and last in its label.
   */
  private int leftOut(int source) {
    return reflexive || condensation.isOnCycle(source) ? 0 : 1;
  }

  private final class Lister {
    private final int[] vertices;
    private final IntervalUnion label = new IntervalUnion();
    private final TargetSet sorter;

    Lister(int[] vertices) {
      this.vertices = vertices;
      this.sorter = new TargetSet(vertices.length);
    }

    int count(int source) {
      return labels.count(condensation.componentOf[source], label) - leftOut(source);
    }

    void list(int source, int[] targets, int at) {
      labels.load(condensation.componentOf[source], label);
      label.intervals[label.size - 1] -= leftOut(source);
      int next = at;
      for (int i = 0; i < label.size; i++) {
        int start = IntervalUnion.start(label.intervals[i]);
        int length = IntervalUnion.end(label.intervals[i]) - start;
        System.arraycopy(vertices, start, targets, next, length);
        next += length;
      }
      sorter.addAll(targets, at, next);
      sorter.sortAndClear(targets, at, next);
    }
  }
}
