package io.graphws.engine;

import io.graphws.queues.Stealer;
import io.graphws.queues.TaskQueue;
import java.util.concurrent.atomic.AtomicLong;

/** Where a worklist's task puts further tasks. It belongs to one worker; don't pass it on. */
public final class TaskSink {
  private final WorklistJob job;
  final TaskQueue queue;
  final Stealer stealer;
  final AtomicLong stolen = new AtomicLong();

  long puts;
  long takes;
  long steals;
  long idleNanos;

  TaskSink(WorklistJob job, TaskQueue queue) {
    this.job = job;
    this.queue = queue;
    this.stealer = queue.stealer();
  }

  /** Puts a task, which must not be negative. */
  public void put(int task) {
    queue.put(task);
    puts++;
  }

  /** Puts the first {@code count} tasks for the cost of one. */
  public void putAll(int[] tasks, int count) {
    if (count > 0) {
      queue.putAll(tasks, count);
      puts += count;
    }
  }

  /** Puts a task and wakes a sleeping worker for it, for a kernel that won't return soon. */
  public void share(int task) {
    put(task);
    job.wakeThief();
  }

  /** Ends the run once the batches under way have finished. Queued tasks are dropped. */
  public void endRun() {
    job.end();
  }

  /** Returns whether some worker is idle and this one has nothing queued for it to steal. */
  public boolean isWanted() {
    return job.workersIdle() && stealer.isEmpty();
  }

  /** Returns a rule for a kernel that can either run a child task in place or put it. */
  public SpawnRule newSpawnRule(Spawning spawning) {
    return new SpawnRule(
        spawning,
        new Demand() {
          @Override
          public boolean workersIdle() {
            return job.workersIdle();
          }

          @Override
          public int queued() {
            return queue.size();
          }

          @Override
          public long stolen() {
            return stolen.get();
          }
        });
  }
}
