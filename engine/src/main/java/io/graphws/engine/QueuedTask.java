package io.graphws.engine;

/** A spawned task that other workers can see. Removing it from its queue claims it. */
final class QueuedTask {
  final LongTask body;
  final long argument;

  /** The finish that the task's own asyncs belong to. */
  final Scope finish;

  /** Counts this task as pending; the decrement publishes {@link #result}. */
  final Scope awaitedBy;

  final long stamp;
  long result;

  QueuedTask(LongTask body, long argument, Scope finish, Scope awaitedBy, long stamp) {
    this.body = body;
    this.argument = argument;
    this.finish = finish;
    this.awaitedBy = awaitedBy;
    this.stamp = stamp;
    awaitedBy.pending.incrementAndGet();
  }
}
