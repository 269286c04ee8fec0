package io.graphws.engine.spawn;

import io.graphws.engine.pool.Sleepers;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A group of workers that steal only from each other, and the mailbox that others post to. */
public final class Place {
  public final int index;
  final Sleepers sleepers;
  final Deque<QueuedTask> mailbox = new ConcurrentLinkedDeque<>();
  final List<TaskRunner> runners = new CopyOnWriteArrayList<>();

  /** The workers that are looking for a task, or have yet to arrive. */
  public final AtomicInteger idle = new AtomicInteger();

  Place(int index, Sleepers sleepers) {
    this.index = index;
    this.sleepers = sleepers;
  }

  boolean hasTask() {
    for (TaskRunner runner : runners) {
      if (runner.hasTask()) {
        return true;
      }
    }
    return !mailbox.isEmpty();
  }
}
