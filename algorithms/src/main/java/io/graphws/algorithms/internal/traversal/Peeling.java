package io.graphws.algorithms.internal.traversal;

import io.graphws.algorithms.internal.vertices.Atomics;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.IntRange;
import io.graphws.engine.TaskSink;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;

/** Kahn's removal of vertices that have no remaining predecessor, on the worklist. */
public final class Peeling {
  private static final int BATCH = 32;

  /** A vertex's state is its level so far, above its number of remaining predecessors. */
  private static final int LEVEL_SHIFT = 32;

  private static final int CLAIMED = -1;

  private final Adjacency out;
  private final long[] states;
  private final int maxLevel;

  private Peeling(Adjacency out, long[] states, int maxLevel) {
    this.out = out;
    this.maxLevel = maxLevel;
    this.states = states;
  }

  /**
   * Returns each vertex's longest path from a source, or {@link Vertices#NONE} for the vertices
   * that lie on a cycle or after one.
   */
  public static int[] levels(Adjacency out, Adjacency in, Engine engine) {
    return levels(out, in, Integer.MAX_VALUE, engine);
  }

  /** The same, but if a level is above the greatest given, it stops and leaves some without. */
  public static int[] levels(Adjacency out, Adjacency in, int maxLevel, Engine engine) {
    IntRange all = engine.range(0, out.vertexCount());
    long[] states =
        all.map(
            long[]::new,
            (from, until, values, at) -> {
              for (int vertex = from; vertex < until; vertex++) {
                values[vertex] = in.degree(vertex);
              }
            });
    engine
        .worklist()
        .batch(BATCH)
        .reporting(engine.progress("ordering", states.length))
        .visit(
            all.where(vertex -> states[vertex] == 0), new Peeling(out, states, maxLevel)::remove);
    return all.map(
        int[]::new,
        (from, until, levels, at) -> {
          for (int vertex = from; vertex < until; vertex++) {
            levels[vertex] =
                (int) states[vertex] == CLAIMED ? level(states[vertex]) : Vertices.NONE;
          }
        });
  }

  private static int level(long state) {
    return (int) (state >>> LEVEL_SHIFT);
  }

  private void remove(int vertex, TaskSink sink) {
    long state = Atomics.get(states, vertex);
    if (level(state) > maxLevel) {
      sink.endRun();
      return;
    }
    if ((int) state != 0
        || !Atomics.compareAndSet(states, vertex, state, state | Integer.toUnsignedLong(CLAIMED))) {
      return; // a repeat must not count its arcs again
    }
    ArcPage page = out.page(vertex);
    for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
      if (release(page.target(arc), level(state) + 1)) {
        sink.put(page.target(arc));
      }
    }
  }

  /** Counts one predecessor off, and returns whether it was the last. */
  private boolean release(int vertex, int level) {
    while (true) {
      long state = Atomics.get(states, vertex);
      int remaining = (int) state - 1;
      long next = (long) Math.max(level, level(state)) << LEVEL_SHIFT | remaining;
      if (Atomics.compareAndSet(states, vertex, state, next)) {
        return remaining == 0;
      }
    }
  }
}
