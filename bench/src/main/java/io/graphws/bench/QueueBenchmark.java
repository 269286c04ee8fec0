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

  /** Fills the queue outside the timed part. */
  @State(Scope.Thread)
  public static class Filled {
    @Setup(Level.Invocation)
    public void fill(QueueBenchmark benchmark) {
      benchmark.putAll();
    }
  }

  @Setup
  public void create() {
    queue = strategy.newQueue();
  }

  @Benchmark
  public long putsThenTakes() {
    putAll();
    return takeAll();
  }

  @Benchmark
  public long takes(Filled unused) {
    return takeAll();
  }

  private void putAll() {
    TaskQueue tasks = queue;
    for (int task = 0; task < TASKS; task++) {
      tasks.put(task);
    }
  }

  private long takeAll() {
    TaskQueue tasks = queue;
    long sum = 0;
    for (int i = 0; i < TASKS; i++) {
      sum += tasks.take();
    }
    return sum;
  }
}
