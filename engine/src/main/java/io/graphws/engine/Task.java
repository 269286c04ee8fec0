package io.graphws.engine;

/** A task with no argument or result. It runs exactly once. */
@FunctionalInterface
public interface Task extends LongTask {
  /** Runs the task, which may spawn others through {@code spawner} until it returns. */
  void run(Spawner spawner);

  @Override
  @SuppressWarnings("FunctionalInterfaceMethodChanged") // spares a wrapper object for each spawn
  default long compute(Spawner spawner, long argument) {
    run(spawner);
    return 0;
  }
}
