package io.graphws.algorithms.trees;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.TraversalMethod;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.preconditions.MemoryEstimates;
import io.graphws.algorithms.internal.traversal.Traversal;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import java.util.List;

/**
 * A spanning forest with direction ignored, in linear time: the traversal of {@link
 * io.graphws.algorithms.reachability.Closure}, with parents for marks. A repeated task may change a
 * parent, but never closes a cycle. Which valid tree it finds varies from run to run.
 */
public final class SpanningTree implements Algorithm<Forest> {
  private final Roots roots;
  private final Traversal.Options options;

  private SpanningTree(Roots roots, Traversal.Options options) {
    this.roots = roots;
    this.options = options;
  }

  /** Spans every weak component, from its least vertex. */
  public static SpanningTree defaults() {
    return new SpanningTree(Roots.ALL, Traversal.Options.DEFAULTS);
  }

  /** Spans the weak component of one root, given by vertex number and not by id. */
  public static SpanningTree from(int root) {
    return new SpanningTree(Roots.of(root), Traversal.Options.DEFAULTS);
  }

  /** As {@link #from}, for the root with this id, which {@link #run} looks up. */
  public static SpanningTree fromId(String id) {
    return new SpanningTree(Roots.ofId(id), Traversal.Options.DEFAULTS);
  }

  /** As {@link #fromId(String)}, for an id that is an integer. */
  public static SpanningTree fromId(long id) {
    return fromId(Long.toString(id));
  }

  /** Sets the method. The default is {@link TraversalMethod#AUTO}. */
  public SpanningTree method(TraversalMethod method) {
    return new SpanningTree(roots, new Traversal.Options(method, options.batch()));
  }

  /** Sets the number of tasks that a worker takes at a time. The default is 256. */
  public SpanningTree batch(int size) {
    return new SpanningTree(roots, new Traversal.Options(options.method(), size));
  }

  @Override
  public Forest run(Graph graph, Engine engine) {
    List<Adjacency> arcs = Vertices.bothWays(graph, engine);
    int[] parents = Vertices.filled(graph.vertexCount(), Vertices.NONE, engine);
    Traversal traversal = new Traversal(arcs, arcs, parents, options, engine);
    RootSupply supply = new RootSupply(roots, graph, parents);
    traversal.complete(new int[0], supply);
    int[] bare = supply.bare(engine);
    if (bare.length > 0) {
      traversal.complete(supply.ofComponents(bare, graph, engine), supply);
    }
    return new Forest(graph, parents);
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return MemoryEstimates.reverse(graph) + MemoryEstimates.of(graph, roots.all() ? 10 : 8, 0);
  }

  @Override
  public Verified verify(Graph graph, Forest result, Engine engine) {
    return ForestVerifier.verify(graph, Vertices.bothWays(graph, engine), roots, result, engine);
  }
}
