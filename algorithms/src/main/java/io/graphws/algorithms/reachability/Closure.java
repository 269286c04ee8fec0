package io.graphws.algorithms.reachability;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.TraversalMethod;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.VertexSet;
import io.graphws.algorithms.internal.BitVertexSet;
import io.graphws.algorithms.internal.Footprint;
import io.graphws.algorithms.internal.Traversal;
import io.graphws.algorithms.internal.Verifying;
import io.graphws.algorithms.internal.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.BitSet;

/**
 * The vertices that some sources reach, the sources included: the parallel transitive closure of
 * Michael, Vechev and Saraswat, <i>Idempotent Work Stealing</i>, in linear time. Marks are plain
 * stores, since visiting a vertex twice is harmless.
 *
 * <p>By default it takes 256 tasks at a time and sweeps bottom-up when that wins. {@link
 * TraversalMethod#WORKLIST} with a batch of 1 is the paper's loop. For what reaches the sources,
 * run it on {@link Graph#reversed}; for all pairs, see {@link TransitiveClosure}.
 */
public final class Closure implements Algorithm<VertexSet> {
  private final int[] sources;
  private final Traversal.Options options;

  private Closure(int[] sources, Traversal.Options options) {
    this.sources = sources;
    this.options = options;
  }

  /** Starts from the given vertices, which {@link Graph#vertex} finds by id. */
  public static Closure from(int... sources) {
    return new Closure(sources.clone(), Traversal.Options.DEFAULTS);
  }

  /** Sets the method. */
  public Closure method(TraversalMethod method) {
    return new Closure(sources, new Traversal.Options(method, options.batch()));
  }

  /** Sets the number of tasks that a worker takes at a time. */
  public Closure batch(int size) {
    return new Closure(sources, new Traversal.Options(options.method(), size));
  }

  @Override
  public VertexSet run(Graph graph, Engine engine) {
    Vertices.check(graph, sources);
    return new BitVertexSet(
        graph, BitSet.valueOf(Traversal.reach(graph, sources, options, engine)));
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return Footprint.of(graph, 4, 0);
  }

  @Override
  public Verified verify(Graph graph, VertexSet result, Engine engine) {
    BitSet differences = Verifying.reached(graph.out(), sources, engine);
    result.vertices().forEach(differences::flip);
    int vertex = differences.nextSetBit(0);
    if (vertex >= 0) {
      throw Verifying.wrong(
          graph, vertex, result.contains(vertex) ? "is not reachable" : "was missed");
    }
    return Verified.FULLY;
  }
}
