package io.graphws.spark;

import io.graphws.engine.Engine;
import io.graphws.queues.QueueStrategy;
import java.io.Serializable;
import java.util.function.Function;
import org.apache.spark.TaskContext;

/**
 * How jobs are run. Instances are immutable.
 *
 * @param partitions how many pieces the graph is cut into, or 0 to keep those of the input
 * @param driverBudget the most edges that may be collected on the driver, at about 50 bytes each
 * @param queue the queue of the traversals inside each task
 */
public record Settings(int partitions, long driverBudget, QueueStrategy queue)
    implements Serializable {
  /** Checks the values. */
  public Settings {
    if (partitions < 0 || driverBudget < 0) {
      throw new IllegalArgumentException("partitions and the driver's budget must not be negative");
    }
  }

  /** Returns the input's partitions, 5 million edges and the LIFO queue. */
  public static Settings defaults() {
    return new Settings(0, 5_000_000, QueueStrategy.LIFO);
  }

  /** Runs a job on just the cores that Spark gave this task, or on one core of the driver. */
  <R> R withEngine(Function<Engine, R> job) {
    TaskContext task = TaskContext.get();
    try (Engine engine =
        Engine.builder().threads(task == null ? 1 : task.cpus()).queue(queue).build()) {
      return job.apply(engine);
    }
  }
}
