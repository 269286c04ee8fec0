package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.traversal.Tarjan;
import io.graphws.algorithms.internal.traversal.Traversal;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Numbers the strong components so that every arc leads to a greater number. Most graphs with
 * cycles have one giant component, which two parallel searches find. {@link Tarjan} does the rest.
 */
final class StrongOrder {
  /** A giant's descendants are at least this part of the graph. Fewer don't repay incoming arcs. */
  private static final int GIANT_DIVISOR = 4;

  private static final int SAMPLE = 1024;
  private static final int LEFT_OUT = Integer.MIN_VALUE;

  private StrongOrder() {}

  /** Takes an array of zeros, and returns the number of components. */
  static int number(Graph graph, int[] componentOf, Engine engine) {
    int[] pivot = graph.vertexCount() == 0 ? new int[0] : new int[] {hub(graph.out())};
    BitSet below = Traversal.reached(graph, pivot, engine);
    engine.progress("finding cycles", 0);
    int done = 0;
    if (below.cardinality() > graph.vertexCount() / GIANT_DIVISOR
        && leadsBack(graph.out(), below, pivot[0], engine)) {
      BitSet giant = Traversal.reached(graph.reversed(engine), pivot, engine);
      giant.and(below);
      set(componentOf, vertex -> !below.get(vertex) || giant.get(vertex), LEFT_OUT, engine);
      done = Tarjan.number(graph.out(), componentOf, 0, engine);
      set(componentOf, giant::get, ~done++, engine);
      set(componentOf, vertex -> !below.get(vertex), Tarjan.UNVISITED, engine);
    }
    return finish(graph.out(), componentOf, done, engine);
  }

  /**
   * Numbers the unvisited vertices' components before those that are done, and returns the total.
   */
  static int finish(Adjacency out, int[] componentOf, int done, Engine engine) {
    int count = Tarjan.number(out, componentOf, done, engine);
    engine
        .range(0, componentOf.length)
        .forEach(
            (from, until) -> {
              for (int vertex = from; vertex < until; vertex++) {
                componentOf[vertex] = count - 1 - ~componentOf[vertex];
              }
            });
    return count;
  }

  /** Returns the least vertex of the greatest degree among a sample. */
  private static int hub(Adjacency out) {
    int hub = 0;
    for (long vertex = 0; vertex < out.vertexCount(); vertex += 1 + out.vertexCount() / SAMPLE) {
      hub = out.degree((int) vertex) > out.degree(hub) ? (int) vertex : hub;
    }
    return hub;
  }

  private static boolean leadsBack(Adjacency out, BitSet below, int pivot, Engine engine) {
    return engine
            .range(0, out.vertexCount())
            .count((from, until) -> arcsTo(pivot, out, below, from, until))
        > 0;
  }

  private static long arcsTo(int pivot, Adjacency out, BitSet below, int from, int until) {
    long found = 0;
    for (int vertex = from; vertex < until; vertex++) {
      found += below.get(vertex) && vertex != pivot && out.hasArc(vertex, pivot) ? 1 : 0;
    }
    return found;
  }

  private static void set(int[] states, IntPredicate chosen, int state, Engine engine) {
    Vertices.forEach(
        states.length,
        vertex -> states[vertex] = chosen.test(vertex) ? state : states[vertex],
        engine);
  }
}
