package io.graphws.algorithms.trees;

import io.graphws.engine.TaskSink;
import io.graphws.engine.Worklist;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * One worker of {@link ParallelDfs}. It searches from claimed vertices, until all below them is
 * claimed or queued. Its continuations sit on a private stack. The oldest goes to the queue, as
 * just the vertex, only when another worker is idle.
 */
interface DfsWorker extends Worklist.Kernel {
  /**
   * May search from some roots at once, queuing nothing, for as long as a test holds. Returns the
   * vertices that are still to be searched from.
   */
  default int[] sprout(int[] roots, int count, BooleanSupplier goesOn, TaskSink sink) {
    return Arrays.copyOf(roots, count);
  }
}
