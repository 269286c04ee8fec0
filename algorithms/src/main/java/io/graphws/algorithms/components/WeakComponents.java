package io.graphws.algorithms.components;

import io.graphws.algorithms.internal.UnionFind;
import io.graphws.algorithms.internal.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.IntRange;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/**
 * Union-find with neighbour sampling, as in Afforest. Two arcs from each vertex nearly always
 * assemble the largest component, whose other arcs can then be skipped.
 */
final class WeakComponents {
  private static final int SAMPLED_ARCS = 2;
  private static final int VOTERS = 1024;

  private final Adjacency out;
  private final UnionFind sets;

  private WeakComponents(Adjacency out) {
    this.out = out;
    this.sets = new UnionFind(out.vertexCount());
  }

  static int[] labels(Graph graph, Engine engine) {
    WeakComponents run = new WeakComponents(graph.out());
    IntRange all = engine.range(0, graph.vertexCount());
    Progress progress = engine.progress("linking", 2L * graph.vertexCount());
    all.forEach(
        (from, until) -> {
          run.linkSamples(from, until);
          progress.advance(until - from);
        });
    int[] roots = run.sets.flatten(engine);
    // An arc out of the largest component can be skipped only if its other end has it too.
    int skipped = graph.isDirected() ? Vertices.NONE : commonest(roots);
    all.forEach(
        (from, until) -> {
          run.linkRest(from, until, roots, skipped);
          progress.advance(until - from);
        });
    return run.sets.flatten(engine);
  }

  private void linkSamples(int from, int until) {
    for (int vertex = from; vertex < until; vertex++) {
      int start = out.start(vertex);
      link(vertex, start, start + Math.min(SAMPLED_ARCS, out.degree(vertex)));
    }
  }

  private void linkRest(int from, int until, int[] roots, int skipped) {
    for (int vertex = from; vertex < until; vertex++) {
      if (roots[vertex] != skipped && out.degree(vertex) > SAMPLED_ARCS) {
        link(vertex, out.start(vertex) + SAMPLED_ARCS, out.end(vertex));
      }
    }
  }

  private void link(int vertex, int start, int end) {
    ArcPage page = out.page(vertex);
    for (int arc = start; arc < end; arc++) {
      sets.union(vertex, page.target(arc));
    }
  }

  private static int commonest(int[] roots) {
    Int2IntOpenHashMap votes = new Int2IntOpenHashMap();
    int leader = Vertices.NONE;
    for (int vertex = 0; vertex < roots.length; vertex += 1 + roots.length / VOTERS) {
      if (votes.addTo(roots[vertex], 1) >= votes.get(leader)) {
        leader = roots[vertex];
      }
    }
    return leader;
  }
}
