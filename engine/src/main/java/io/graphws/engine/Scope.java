package io.graphws.engine;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What a worker waits for: the asyncs of a finish, or the stolen branch of a join. */
final class Scope {
  final TaskRunner waiter;

  /** The finish around this one, and the number of join frames that were open when it began. */
  final @Nullable Scope outer;

  final int firstFrame;

  /** Tasks stamped above these were queued after the scope began. */
  final long queueStamp;

  final long mailStamp;

  final AtomicLong pending = new AtomicLong();

  Scope(TaskRunner waiter, @Nullable Scope outer, int firstFrame, long queueStamp, long mailStamp) {
    this.waiter = waiter;
    this.outer = outer;
    this.firstFrame = firstFrame;
    this.queueStamp = queueStamp;
    this.mailStamp = mailStamp;
  }
}
