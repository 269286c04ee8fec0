package io.graphws.queues;

import java.util.ArrayDeque;
import java.util.Deque;

/** The sequential behaviour of a strategy, on a JDK deque. */
final class DequeModel {
  private final QueueStrategy strategy;
  private final Deque<Integer> tasks = new ArrayDeque<>();

  DequeModel(QueueStrategy strategy) {
    this.strategy = strategy;
  }

  void put(int task) {
    tasks.addLast(task);
  }

  int take() {
    return remove(strategy == QueueStrategy.FIFO);
  }

  int steal() {
    return remove(strategy != QueueStrategy.LIFO);
  }

  int[] takeUpTo(int limit) {
    int[] taken = new int[Math.min(limit, size())];
    for (int i = 0; i < taken.length; i++) {
      taken[strategy == QueueStrategy.FIFO ? i : taken.length - 1 - i] = take();
    }
    return taken;
  }

  int size() {
    return tasks.size();
  }

  private int remove(boolean oldest) {
    if (tasks.isEmpty()) {
      return TaskQueue.EMPTY;
    }
    return oldest ? tasks.removeFirst() : tasks.removeLast();
  }
}
