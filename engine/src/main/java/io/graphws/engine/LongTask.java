package io.graphws.engine;

/** A task from a {@code long} to a {@code long}. One instance can serve a whole recursion. */
@FunctionalInterface
public interface LongTask {
  /** Runs the task, which may spawn others through {@code spawner} until it returns. */
  long compute(Spawner spawner, long argument);
}
