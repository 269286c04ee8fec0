package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.traversal.Verdict;
import io.graphws.algorithms.internal.traversal.WitnessPath;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.LoopOptions;
import io.graphws.engine.Progress;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers whether one vertex reaches another, as {@link TransitiveClosure} defines it. Thread-safe.
 */
public final class ReachIndex {

  private final Graph graph;

  /** Null for a shallow acyclic graph, which is indexed as it is. */
  private final int @Nullable [] componentOf;

  private final BitSet onCycle = new BitSet();
  private final DagIndex dag;
  private final long condensationBytes;

  ReachIndex(Graph graph, Engine engine) {
    this.graph = graph;
    Layers layers = graph.isDirected() ? Layers.ifShallow(graph, engine) : null;
    if (layers != null) {
      this.componentOf = null;
      this.condensationBytes = 0;
    } else {
      Condensation condensation = Condensation.of(graph, engine);
      layers = Layers.ofOrdered(condensation.dag, engine);
      Arrays.stream(engine.range(0, graph.vertexCount()).where(condensation::isOnCycle))
          .forEach(onCycle::set);
      this.componentOf = condensation.componentOf;
      this.condensationBytes =
          4L * graph.vertexCount() + onCycle.size() / 8 + 2 * condensation.dag.memoryBytes();
    }
    this.dag = new DagIndex(layers, engine);
  }

  private int component(int vertex) {
    return componentOf == null ? Vertices.checkIndex(graph, vertex) : componentOf[vertex];
  }

  /** Returns whether a path of one or more edges leads from the source to the target. */
  public boolean reaches(int source, int target) {
    int from = component(source);
    int to = component(target);
    return from == to ? onCycle.get(source) : dag.reaches(from, to);
  }

  /** As {@link #reaches(int, int)}, for ids, which must exist. */
  public boolean reaches(String source, String target) {
    return reaches(graph.vertex(source), graph.vertex(target));
  }

  /** Answers for each source and the target at the same position, in parallel. */
  public boolean[] reaches(int[] sources, int[] targets, Engine engine) {
    if (sources.length != targets.length) {
      throw new IllegalArgumentException(
          sources.length + " sources, but " + targets.length + " targets");
    }
    Progress progress = engine.progress("answering", sources.length);
    return engine
        .range(0, sources.length)
        .with(LoopOptions.defaults().maxBatch(256))
        .map(
            boolean[]::new,
            (from, until, answers, at) -> {
              for (int i = from; i < until; i++) {
                answers[i] = reaches(sources[i], targets[i]);
              }
              progress.advance(until - from);
            });
  }

  /** Returns the vertices of a shortest path, both ends included, or none if there is no path. */
  public int[] path(int source, int target) {
    if (!reaches(source, target)) {
      return new int[0];
    }
    int goal = component(target);
    return WitnessPath.path(
        graph.out(),
        source,
        target,
        vertex ->
            component(vertex) == goal || dag.labels.judge(component(vertex), goal) != Verdict.NO);
  }

  /** As {@link #path}, by ids, which must exist. */
  public List<String> pathIds(String source, String target) {
    return graph.idsOf(path(graph.vertex(source), graph.vertex(target)));
  }

  /** Returns the bytes that the index takes beside its graph and the graph's incoming arcs. */
  public long memoryBytes() {
    return condensationBytes + dag.labels.memoryBytes();
  }

  @Override
  public String toString() {
    return "reach index of the " + graph;
  }
}
