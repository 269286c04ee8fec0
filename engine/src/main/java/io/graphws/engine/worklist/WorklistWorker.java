package io.graphws.engine.worklist;

import io.graphws.engine.Statistics;
import io.graphws.engine.TaskSink;
import io.graphws.engine.Worklist;
import io.graphws.engine.pool.Demand;
import io.graphws.queues.Stealer;
import io.graphws.queues.TaskQueue;
import java.util.concurrent.atomic.AtomicLong;

/** One worker's part in a {@link WorklistJob}: its queue, and its counts. */
public final class WorklistWorker implements Demand {
  static final int NO_REQUEST = 0;
  static final int TELL_SURPLUS = 1;
  static final int GIVE_HALF = 2;

  /** For the owner alone. Thieves use {@link #stealer}. */
  public final TaskQueue queue;

  final Stealer stealer;
  final TaskSink sink;
  final Worklist.Kernel kernel;

  /** The tasks that went to thieves, or into parcels. */
  final AtomicLong stolen = new AtomicLong();

  private final WorklistJob job;

  /** Set by another worker, and cleared by the owner. One that is lost is soon made again. */
  volatile int request = NO_REQUEST;

  /** Whether tasks were left after the take at which the owner last answered a request. */
  volatile boolean hadSurplus;

  /** Whether it is running tasks. For the owner alone. */
  boolean busy;

  long takes;
  private long steals;
  long received;
  long idleNanos;

  /**
   * Makes and reads the exported handle through which a kernel puts, which only its own package
   * can.
   */
  public interface Sinks {
    TaskSink newSink(WorklistWorker worker);

    /** Returns the number of tasks that were put through a sink. */
    long puts(TaskSink sink);

    /** Returns the number of tasks that a kernel took for itself. */
    long takes(TaskSink sink);
  }

  WorklistWorker(WorklistJob job, TaskQueue queue, Sinks sinks, Worklist.Kernel kernel) {
    this.job = job;
    this.kernel = kernel;
    this.queue = queue;
    this.stealer = queue.stealer();
    this.sink = sinks.newSink(this);
  }

  /**
   * Returns whether tasks wait here for a thief, as far as another worker can tell. The one task of
   * a chain is queued too, but only until the next take. So this asks the owner what its takes
   * leave, and an owner that is too deep in a task to answer counts as having a surplus.
   */
  boolean keepsTasksWaiting() {
    if (stealer.isEmpty()) {
      return false;
    } else if (request != NO_REQUEST) {
      return true;
    }
    request = TELL_SURPLUS;
    return hadSurplus;
  }

  /** Steals a task at a time, until it has {@code limit} or fails, and returns how many. */
  int stealFrom(WorklistWorker victim, int[] tasks, int limit) {
    int count = 0;
    while (count < limit) {
      int task = victim.stealer.steal();
      if (task < 0) {
        break;
      }
      tasks[count++] = task;
    }
    if (count > 0) {
      steals += count;
      victim.stolen.addAndGet(count);
    }
    return count;
  }

  /** Returns the counts, once the run is over. Any task that is still queued was dropped. */
  Statistics.Counts counts(Sinks sinks) {
    long taken = takes + sinks.takes(sink);
    long duplicates = taken + stolen.get() + queue.size() - sinks.puts(sink);
    return new Statistics.Counts(taken + steals, duplicates, steals + received, 0, idleNanos);
  }

  public void wakeThief() {
    job.wakeThief();
  }

  public void endRun() {
    job.end();
  }

  /** Returns whether some worker is idle and this one has nothing queued for it to steal. */
  public boolean isWanted() {
    return job.workersIdle() && stealer.isEmpty();
  }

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
}
