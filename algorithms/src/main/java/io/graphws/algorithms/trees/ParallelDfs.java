package io.graphws.algorithms.trees;

import static java.util.Objects.requireNonNull;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.preconditions.MemoryEstimates;
import io.graphws.algorithms.internal.traversal.ArcSample;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.engine.Spawning;
import io.graphws.engine.Worklist;
import io.graphws.graphs.Graph;
import java.util.List;
import java.util.function.Function;

/**
 * The parallel depth-first search of Guo, Zhao, Cavé and Sarkar, <i>SLAW</i>, in linear time.
 *
 * <p>It follows edge direction, and the members of each tree are those of a sequential search.
 * Their parents are not: siblings are explored in parallel, and the stack is bounded. For the exact
 * order use {@link OrderedDfs}.
 */
public final class ParallelDfs implements Algorithm<Forest> {
  static final int CACHED_VERTICES = 1 << 14;

  /** Vertex numbers this close share a few cache lines. */
  private static final int NEAR = 64;

  private final Roots roots;
  private final Spawning spawning;

  private ParallelDfs(Roots roots, Spawning spawning) {
    this.roots = roots;
    this.spawning = requireNonNull(spawning);
  }

  /** Searches from each vertex in id order that no earlier tree has reached. */
  public static ParallelDfs defaults() {
    return new ParallelDfs(Roots.ALL, Spawning.defaults());
  }

  /** Searches from one root, given by vertex number and not by id. */
  public static ParallelDfs from(int root) {
    return new ParallelDfs(Roots.of(root), Spawning.defaults());
  }

  /** As {@link #from}, for the root with this id, which {@link #run} looks up. */
  public static ParallelDfs fromId(String id) {
    return new ParallelDfs(Roots.ofId(id), Spawning.defaults());
  }

  /** As {@link #fromId(String)}, for an id that is an integer. */
  public static ParallelDfs fromId(long id) {
    return fromId(Long.toString(id));
  }

  /** Sets when a worker descends into a child, and when it queues it. The default is adaptive. */
  public ParallelDfs spawning(Spawning newSpawning) {
    return new ParallelDfs(roots, newSpawning);
  }

  @Override
  public Forest run(Graph graph, Engine engine) {
    int[] parents = Vertices.filled(graph.vertexCount(), Vertices.NONE, engine);
    RootSupply supply = new RootSupply(roots, graph, parents);
    Progress progress = engine.progress("searching", parents.length);
    boolean staysInCache =
        parents.length < CACHED_VERTICES || ArcSample.of(graph.out(), NEAR).areLocal();
    Function<Claims, DfsWorker> workers =
        claims ->
            staysInCache
                ? new Descent(graph.out(), claims, spawning, progress)
                : new Lanes(graph.out(), claims, spawning, progress);
    Claims first = new Claims.Final(parents);
    Worklist worklist = staysInCache ? engine.worklist() : engine.worklist().batch(4 * Lanes.LANES);
    worklist.run(new int[0], supply, () -> workers.apply(first));
    int[] bare = supply.bare(engine);
    if (bare.length > 0 && graph.isDirected()) {
      RacingTrees.grow(parents, bare, workers, engine);
    } else if (bare.length > 0) {
      worklist.run(supply.ofComponents(bare, graph, engine), () -> workers.apply(first));
    }
    return new Forest(graph, parents);
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return MemoryEstimates.of(graph, !roots.all() ? 12 : graph.isDirected() ? 32 : 20, 0);
  }

  @Override
  public Verified verify(Graph graph, Forest result, Engine engine) {
    return ForestVerifier.verify(graph, List.of(graph.out()), roots, result, engine);
  }
}
