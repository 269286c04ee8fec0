package io.graphws.bench.stress;

import io.graphws.queues.QueueStrategy;
import io.graphws.queues.TaskQueue;
import io.graphws.queues.TinyQueues;

/** An owner that publishes data through a growing queue, against one thief. */
final class Race {
  private static final int TASKS = 4;

  private final QueueStrategy strategy;
  private final TaskQueue queue;

  /** Plain data, which the queue alone must make visible. Task 0 is never put. */
  private final boolean[] prepared = new boolean[TASKS + 1];

  private final int[] taken = new int[TASKS + 1];
  private final int[] stolen = new int[TASKS + 1];
  private boolean stale;

  Race(QueueStrategy strategy) {
    this.strategy = strategy;
    this.queue = TinyQueues.create(strategy);
  }

  void own() {
    for (int task = 1; task <= TASKS; task++) {
      prepared[task] = true;
      queue.put(task);
      if (task == 1) {
        take();
      }
    }
    drain();
  }

  void steal() {
    for (int attempt = 0; attempt < TASKS; attempt++) {
      int task = queue.stealer().steal();
      if (task >= 0) {
        stale |= !prepared[task];
        stolen[task]++;
      }
    }
  }

  private boolean take() {
    int task = queue.take();
    if (task >= 0) {
      taken[task]++;
    }
    return task >= 0;
  }

  private void drain() {
    boolean more = true;
    while (more) {
      more = take();
    }
  }

  String verdict() {
    if (stale || taken[0] > 0) {
      return "invented, or its data unpublished";
    }
    boolean repeated = false;
    for (int task = 1; task <= TASKS; task++) {
      if (taken[task] + stolen[task] == 0) {
        return "lost";
      }
      repeated |= taken[task] + stolen[task] > 1;
    }
    return !repeated
        ? "exactly once"
        : strategy.isExactlyOnce() ? "repeated" : "repeated, as it may be";
  }
}
