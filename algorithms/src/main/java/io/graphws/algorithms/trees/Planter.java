package io.graphws.algorithms.trees;

import io.graphws.engine.Engine;
import io.graphws.engine.TaskSink;
import io.graphws.engine.Worklist;
import io.graphws.queues.TaskQueue;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One worker of {@link RacingTrees}. It starts trees for as long as there are roots, and after that
 * helps with those still growing.
 *
 * <p>Roots are handed out in order, a few for each lane at a time. They sprout together, which is
 * all that most need. Those that grow large or get in each other's way are finished one by one,
 * least first, before more are planted. So a vertex changes trees only a few times.
 */
final class Planter implements Worklist.Kernel {
  /** A task that only brings a worker in. No vertex has this number. */
  static final int CALL = Integer.MAX_VALUE;

  private static final int ROOTS = 4 * Lanes.LANES;
  private static final int MOST_CLAIMS = 256 * ROOTS;

  /** Sprouting ends once one claim in this many has been from another tree. */
  private static final int CLAIMS_PER_CLASH = 4;

  private final RacingTrees trees;
  private final DfsWorker worker;
  private final int[] candidates;
  private final AtomicLong nextCandidate;
  private final Engine engine;
  private final int[] batch = new int[ROOTS];

  Planter(
      RacingTrees trees,
      DfsWorker worker,
      int[] candidates,
      AtomicLong nextCandidate,
      Engine engine) {
    this.trees = trees;
    this.worker = worker;
    this.candidates = candidates;
    this.nextCandidate = nextCandidate;
    this.engine = engine;
  }

  /** Tasks come one at a time. */
  @Override
  public void process(int[] tasks, int count, TaskSink sink) {
    if (tasks[0] != CALL) {
      worker.process(tasks, 1, sink);
    }
    drain(sink);
    while (nextCandidate.get() < candidates.length) {
      engine.checkCancelled();
      long from = nextCandidate.getAndAdd(ROOTS);
      finish(sprout(from, Math.min(from + ROOTS, candidates.length), sink), sink);
    }
  }

  private int[] sprout(long from, long until, TaskSink sink) {
    int count = 0;
    for (long i = until - 1; i >= from; i--) { // the least goes on top of the stack
      int root = candidates[(int) i];
      batch[count] = root;
      count += trees.claim(root, root, root) ? 1 : 0;
    }
    trees.claimed = 0;
    trees.takenFromOthers = 0;
    return worker.sprout(
        batch,
        count,
        () ->
            trees.claimed < MOST_CLAIMS
                && CLAIMS_PER_CLASH * trees.takenFromOthers <= trees.claimed,
        sink);
  }

  private void finish(int[] vertices, TaskSink sink) {
    long[] byTree = new long[vertices.length];
    Arrays.setAll(byTree, i -> (long) trees.treeOf(vertices[i]) << 32 | vertices[i]);
    Arrays.sort(byTree);
    for (int next = 0; next < byTree.length; ) {
      int count = 0;
      for (long tree = byTree[next] >> 32;
          next < byTree.length && byTree[next] >> 32 == tree;
          next++) {
        if (next == 0 || byTree[next] != byTree[next - 1]) { // each tree that took it left a copy
          vertices[count++] = (int) byTree[next];
        }
      }
      worker.process(vertices, count, sink);
      drain(sink);
    }
  }

  private void drain(TaskSink sink) {
    for (int count = take(sink); count > 0; count = take(sink)) {
      engine.checkCancelled();
      worker.process(batch, count, sink);
    }
  }

  private int take(TaskSink sink) {
    int count = 0;
    for (int task; count < batch.length && (task = sink.take()) != TaskQueue.EMPTY; ) {
      batch[count] = task;
      count += task == CALL ? 0 : 1;
    }
    return count;
  }
}
