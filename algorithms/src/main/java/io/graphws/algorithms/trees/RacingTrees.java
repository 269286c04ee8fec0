package io.graphws.algorithms.trees;

import io.graphws.algorithms.internal.vertices.Atomics;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * Grows many directed trees at once. A sequential search puts each vertex in the tree of the least
 * one that reaches it. So a tree may take a vertex from any with a greater root, and searches from
 * it again: in whatever order that happens, the members end up the same.
 */
final class RacingTrees implements Claims {
  private static final long UNCLAIMED = Long.MAX_VALUE;

  /**
   * For each vertex its tree, above its parent. No tree can take one that has 0, as the settled do.
   */
  private final long[] claims;

  /** For each queued vertex the tree that it was in, above its arcs done for that tree. */
  private final long[] resumptions;

  /** Counts for one worker, which has a view of its own. */
  long claimed;

  long takenFromOthers;

  private RacingTrees(long[] claims, long[] resumptions) {
    this.claims = claims;
    this.resumptions = resumptions;
  }

  /** Gives parents to the bare vertices, which are in order and all that no complete tree has. */
  static void grow(int[] parents, int[] bare, Function<Claims, DfsWorker> workers, Engine engine) {
    long[] claims = new long[parents.length];
    long[] resumptions = new long[parents.length];
    engine
        .range(0, bare.length)
        .forEach(
            (from, until) -> {
              for (int i = from; i < until; i++) {
                claims[bare[i]] = UNCLAIMED;
              }
            });
    AtomicLong nextRoot = new AtomicLong();
    engine
        .worklist()
        .run(
            Vertices.filled(engine.threads(), Planter.CALL, engine),
            () -> {
              RacingTrees view = new RacingTrees(claims, resumptions);
              return new Planter(view, workers.apply(view), bare, nextRoot, engine);
            });
    engine
        .range(0, bare.length)
        .forEach(
            (from, until) -> {
              for (int i = from; i < until; i++) {
                parents[bare[i]] = (int) claims[bare[i]];
              }
            });
  }

  @Override
  public int treeOf(int vertex) {
    return (int) (Atomics.get(claims, vertex) >> 32);
  }

  /** A stale tree is only too great. */
  @Override
  public int isOpen(int vertex, int tree) {
    return (tree - (int) (claims[vertex] >> 32)) >>> 31;
  }

  @Override
  public boolean claim(int child, int parent, int tree) {
    for (long seen = claims[child]; tree < seen >> 32; seen = Atomics.get(claims, child)) {
      if (Atomics.compareAndSet(claims, child, seen, (long) tree << 32 | parent)) {
        claimed++;
        takenFromOthers += seen == UNCLAIMED ? 0 : 1;
        return true;
      }
    }
    return false;
  }

  @Override
  public int arcsDone(int vertex, int tree) {
    long resumption = Atomics.get(resumptions, vertex);
    return resumption >> 32 == tree ? (int) resumption : 0;
  }

  @Override
  public void setArcsDone(int vertex, int tree, int arcs) {
    Atomics.set(resumptions, vertex, (long) tree << 32 | arcs);
  }
}
