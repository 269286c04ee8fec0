package io.graphws.algorithms.trees;

import io.graphws.algorithms.internal.vertices.Atomics;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.TaskSink;
import io.graphws.engine.Worklist;
import io.graphws.queues.TaskQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * Grows many directed trees at once. A sequential search puts each vertex in the tree of the least
 * one that reaches it. So a tree may take a vertex from any with a greater root, and searches from
 * it again: in whatever order that happens, the members end up the same.
 *
 * <p>Roots are handed out in order, and a worker finishes what it holds before it takes another. A
 * vertex can therefore be taken only by the few trees that were growing when it was first claimed.
 */
final class RacingTrees implements Claims {
  private static final int ROOTS_AT_A_TIME = 64;
  private static final long UNCLAIMED = Long.MAX_VALUE;

  /** For each vertex its tree, above its parent. */
  private final long[] claims;

  /** For each queued vertex the tree that it was in, above its arcs done for that tree. */
  private final long[] resumptions;

  private final int[] candidates;
  private final AtomicLong nextCandidate = new AtomicLong();

  private RacingTrees(int size, int[] candidates, Engine engine) {
    this.claims = Vertices.longs(size, vertex -> UNCLAIMED, engine);
    this.resumptions = new long[size];
    this.candidates = candidates;
  }

  /** Gives parents to the bare vertices, which are in order and all that no complete tree has. */
  static void grow(int[] parents, int[] bare, Function<Claims, DfsWorker> workers, Engine engine) {
    RacingTrees trees = new RacingTrees(parents.length, bare, engine);
    // These tasks only bring each worker in. No vertex has their number.
    int[] calls = Vertices.filled(engine.threads(), parents.length, engine);
    engine.worklist().batch(1).run(calls, () -> trees.new Planter(workers.apply(trees), engine));
    Vertices.forEach(bare.length, i -> parents[bare[i]] = (int) trees.claims[bare[i]], engine);
  }

  @Override
  public int treeOf(int vertex) {
    return (int) (Atomics.get(claims, vertex) >> 32);
  }

  @Override
  public boolean claim(int child, int parent, int tree) {
    // A stale tree is only too great, and then the CAS fails.
    for (long seen = claims[child]; tree < seen >> 32; seen = Atomics.get(claims, child)) {
      if (Atomics.compareAndSet(claims, child, seen, (long) tree << 32 | parent)) {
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

  /** Starts trees for as long as there are roots, and after that helps with those still growing. */
  private final class Planter implements Worklist.Kernel {
    private final DfsWorker worker;
    private final Engine engine;

    Planter(DfsWorker worker, Engine engine) {
      this.worker = worker;
      this.engine = engine;
    }

    @Override
    public void process(int[] tasks, int count, TaskSink sink) {
      for (int i = 0; i < count; i++) {
        search(tasks[i], sink);
      }
      while (nextCandidate.get() < candidates.length) {
        engine.checkCancelled();
        long from = nextCandidate.getAndAdd(ROOTS_AT_A_TIME);
        for (long i = from; i < Math.min(from + ROOTS_AT_A_TIME, candidates.length); i++) {
          plant(candidates[(int) i], sink);
        }
      }
    }

    private void plant(int root, TaskSink sink) {
      for (int task = sink.take(); task != TaskQueue.EMPTY; task = sink.take()) {
        search(task, sink);
      }
      if (claim(root, root, root)) {
        worker.search(root, sink);
      }
    }

    private void search(int task, TaskSink sink) {
      if (task < claims.length) {
        worker.search(task, sink);
      }
    }
  }
}
