package io.graphws.bench;

import io.graphws.queues.QueueStrategy;
import io.graphws.queues.TaskQueue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The paper's microbenchmark: the owner alone, on a queue that has already grown. */
public class QueueBenchmark extends Defaults {
  private static final int TASKS = 10_000_000;

  @Param public QueueStrategy strategy;
  private TaskQueue queue;

  /** A queue that is filled outside the timed part. */
  @State(Scope.Thread)
  public static class Filled {
    private TaskQueue queue;

    @Setup(Level.Invocation)
    public void fill(QueueBenchmark benchmark) {
      queue = benchmark.queue;
      putAll(queue);
    }
  }

  @Setup
  public void create() {
    queue = strategy.newQueue();
  }

  @Benchmark
  public long putsThenTakes() {
    putAll(queue);
    return takeAll(queue);
  }

  @Benchmark
  public long takes(Filled filled) {
    return takeAll(filled.queue);
  }

  private static void putAll(TaskQueue tasks) {
    for (int task = 0; task < TASKS; task++) {
      tasks.put(task);
    }
  }

  private static long takeAll(TaskQueue tasks) {
    long sum = 0;
    for (int i = 0; i < TASKS; i++) {
      sum += tasks.take();
    }
    return sum;
  }
}
