package io.graphws.algorithms.internal.traversal;

import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;

/**
 * How far a search may go on hash tables, on the calling thread, before it starts again on arrays
 * and on every worker. Clearing the arrays costs about as much as spending the budget, so a search
 * takes time in proportion to what it visits, and a large one loses next to nothing.
 */
public final class SparseBudget {
  private static final int VERTICES_PER_STEP = 1024;

  /** About what it costs to wake the workers, unless the whole graph is smaller. */
  private static final int FIXED_STEPS = 256;

  /** Turning this many arcs round costs far more than a step. */
  private static final int ARCS_PER_STEP = 128;

  private static final int MOST_STEPS = 1 << 24;

  private static final int STEPS_PER_CHECK = 4096;

  private final Adjacency out;
  private final Engine engine;
  private long left;
  private long nextCheck;

  /** Takes a step for each source. */
  public SparseBudget(Adjacency out, int sources, Engine engine) {
    this(out, sources, 0, engine);
  }

  private SparseBudget(Adjacency out, int sources, long extra, Engine engine) {
    int vertices = out.vertexCount();
    this.out = out;
    this.engine = engine;
    this.left =
        Math.min(FIXED_STEPS, vertices / 2L) + vertices / VERTICES_PER_STEP + extra - sources;
    this.nextCheck = left - STEPS_PER_CHECK;
  }

  /** Returns a larger budget, if failing means that the graph must build its incoming arcs. */
  public static SparseBudget sparingIncomingArcs(Graph graph, int sources, Engine engine) {
    long extra = graph.hasIn() ? 0 : Math.min(MOST_STEPS, graph.out().arcCount() / ARCS_PER_STEP);
    return new SparseBudget(graph.out(), sources, extra, engine);
  }

  /** Takes a step for each of a vertex's arcs, and returns whether there were that many left. */
  public boolean affords(int vertex) {
    return take(out.degree(vertex));
  }

  /** Takes one step, and returns whether there was one left. */
  public boolean affordsStep() {
    return take(1);
  }

  private boolean take(int steps) {
    left -= steps;
    if (left < nextCheck) {
      nextCheck = left - STEPS_PER_CHECK;
      engine.checkCancelled();
    }
    return !isSpent();
  }

  public boolean isSpent() {
    return left < 0;
  }
}
