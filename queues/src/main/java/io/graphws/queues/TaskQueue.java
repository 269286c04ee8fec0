package io.graphws.queues;

/**
 * The owner's handle on a growable work-stealing queue of non-negative {@code int} tasks.
 *
 * <p>One thread at a time may use this handle; any thread may use its {@link #stealer()}. Every
 * task that is put is extracted at least once, and exactly once if the queue's strategy {@linkplain
 * QueueStrategy#isExactlyOnce() says so}. What the owner did before a put happens-before each
 * extraction of that task. A queue holds up to 2<sup>30</sup> − 1 tasks, and throws {@link
 * IllegalStateException} when it can grow no further.
 */
public interface TaskQueue {
  /** The result of a take or a steal that found no task. */
  int EMPTY = -1;

  /** Adds a task, which must not be negative. */
  void put(int task);

  /** Adds the first {@code count} tasks in order, and publishes them together. */
  void putAll(int[] tasks, int count);

  /** Removes and returns a task, or returns {@link #EMPTY}. */
  int take();

  /**
   * Removes up to {@code limit} tasks for the synchronisation cost of one. They are the tasks that
   * repeated takes would return, stored in the order in which they were put.
   *
   * @param limit at least 1
   * @return the number stored at the start of {@code into}; 0 only if the queue is empty
   */
  int takeUpTo(int[] into, int limit);

  /** Returns the number of tasks held, which thieves may lower at any moment. */
  int size();

  /** Returns the handle that other threads steal through. */
  Stealer stealer();
}
