package io.graphws.queues;

/** A thief's handle on a {@link TaskQueue}. Any number of threads may share it. */
public interface Stealer {
  /** The result of a steal that lost a race. The queue may still hold tasks. */
  int CONTENDED = -2;

  /** Tries once to remove a task: returns it, {@link TaskQueue#EMPTY} or {@link #CONTENDED}. */
  int steal();

  /** Returns whether the queue looked empty, without writing to it. */
  boolean isEmpty();
}
