package io.graphws.algorithms.paths;

import io.graphws.algorithms.internal.traversal.ReachedPart;
import io.graphws.algorithms.internal.traversal.SparseBudget;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the {@link Deviations} from a first path, in a small part of the graph if one will do. */
final class LaterPaths {
  private static final double ANY_LENGTH = Double.POSITIVE_INFINITY;

  private final Graph graph;
  private final int[] first;
  private final int target;
  private final int limit;
  private final Engine engine;

  LaterPaths(Graph graph, int[] first, int limit, Engine engine) {
    this.graph = graph;
    this.first = first;
    this.target = first[first.length - 1];
    this.limit = limit;
    this.engine = engine;
  }

  /** Returns the first path and those after it. */
  List<SimplePath> find(Progress progress) {
    List<SimplePath> paths = null;
    if (graph.out().hasOrdinaryWeights(engine)) { // or else a sum may overflow anywhere
      paths = nearSource();
      paths = paths != null ? paths : nearTarget();
    }
    return paths != null ? paths : in(graph, first, ANY_LENGTH, progress);
  }

  /** A path of so many edges stays within as many of the source, so it tries ever more. */
  private @Nullable List<SimplePath> nearSource() {
    int[] source = {first[0]};
    SparseBudget budget = SparseBudget.sparingIncomingArcs(graph, 1, engine);
    for (int detour = 2; ; detour *= 2) {
      int depth = graph.isWeighted() ? ReachedPart.ANY_DEPTH : first.length - 1 + detour;
      ReachedPart part = ReachedPart.of(graph, source, depth, target, budget, engine);
      if (part == null) {
        return null;
      }
      List<SimplePath> paths = in(part, part.graph(), part.isComplete() ? ANY_LENGTH : depth);
      if (part.isComplete() || paths.size() == limit) {
        return paths;
      }
    }
  }

  private @Nullable List<SimplePath> nearTarget() {
    Graph reversed = graph.reversed(engine);
    SparseBudget budget = new SparseBudget(reversed.out(), 1, engine);
    ReachedPart part =
        ReachedPart.of(
            reversed, new int[] {target}, ReachedPart.ANY_DEPTH, Vertices.NONE, budget, engine);
    return part == null ? null : in(part, part.graph().reversed(engine), ANY_LENGTH);
  }

  private List<SimplePath> in(ReachedPart part, Graph forward, double longest) {
    return in(forward, part.inPart(first), longest, engine.progress("finding paths", limit))
        .stream()
        .map(path -> new SimplePath(graph, part.inWhole(Arrays.stream(path.vertices))))
        .toList();
  }

  private List<SimplePath> in(Graph searched, int[] best, double longest, Progress progress) {
    Remainders remainders = Remainders.to(best[best.length - 1], searched, engine);
    return new Deviations(searched, remainders, engine)
        .after(new SimplePath(searched, best), limit, longest, progress);
  }
}
