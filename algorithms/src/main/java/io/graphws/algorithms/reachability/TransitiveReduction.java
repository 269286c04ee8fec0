package io.graphws.algorithms.reachability;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.PairConsumer;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.preconditions.MemoryEstimates;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.LongConsumer;

/**
 * A subgraph with the same transitive closure, from which no edge can be removed without losing a
 * pair. It has the graph's vertices and no weights. For an acyclic graph it is unique. Within a
 * strong component the fewest edges are NP-hard to find; this keeps fewer than two a vertex, and
 * the same ones on every run.
 *
 * <p>Between components it costs no more than {@link TransitiveClosure}. Within one, {@code
 * ReverseDelete} tries the edges of two spanning trees. That is near-linear on random graphs,
 * meshes and long, thin graphs, but quadratic at worst.
 */
public final class TransitiveReduction implements Algorithm<Graph> {
  private TransitiveReduction() {}

  /** Returns the algorithm. */
  public static TransitiveReduction defaults() {
    return new TransitiveReduction();
  }

  @Override
  public Graph run(Graph graph, Engine engine) {
    return run(graph, BitRows.defaultBudget(), engine);
  }

  /** Tests choose between intervals and bit rows by the budget. */
  static Graph run(Graph graph, long budget, Engine engine) {
    Condensation condensation = Condensation.of(graph, engine);
    IntArrayList sources = new IntArrayList();
    IntArrayList targets = new IntArrayList();
    PairConsumer keep = (source, target) -> sources.add(source) && targets.add(target);
    if (!condensation.isTrivial()) {
      new MinimalStrongSubgraphs(condensation, engine).forEachEdge(keep, engine);
    }
    TransitiveArcs transitive = new TransitiveArcs(condensation, budget, engine);
    long[] others =
        engine
            .longRange(0, condensation.count)
            .filter(
                (from, until, edges) -> {
                  for (int component = (int) from; component < until; component++) {
                    keepLeaving(component, condensation, transitive, edges);
                  }
                });
    for (long edge : others) {
      keep.accept((int) (edge >>> 32), (int) edge);
    }
    return graph.withEdges(sources.toIntArray(), targets.toIntArray(), null, engine);
  }

  /** Keeps the first edge for each arc that a component needs, and a lone vertex's self-loop. */
  private static void keepLeaving(
      int component, Condensation condensation, TransitiveArcs transitive, LongConsumer edges) {
    Adjacency out = condensation.graph.out();
    for (int index = 0; index < condensation.size(component); index++) {
      int source = condensation.member(component, index);
      if (condensation.size(component) == 1 && condensation.isOnCycle(source)) {
        edges.accept((long) source << 32 | source);
      }
      ArcPage page = out.page(source);
      for (int arc = out.start(source), end = out.end(source); arc < end; arc++) {
        int entered = condensation.componentOf[page.target(arc)];
        if (entered != component && transitive.takeIfNeeded(component, entered)) {
          edges.accept((long) source << 32 | page.target(arc));
        }
      }
    }
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return MemoryEstimates.condensation(graph) + MemoryEstimates.of(graph, 90, 0);
  }

  @Override
  public Verified verify(Graph graph, Graph result, Engine engine) {
    return ReductionVerifier.verify(graph, result, engine);
  }
}
