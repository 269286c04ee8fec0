package io.graphws.engine;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One parallel run. Its owner always works on it, and each other worker may join once.
 *
 * <p>A job holds one ticket for each worker inside, and one for each place that has yet to arrive
 * if it {@linkplain #places needs several}. It is over when the last ticket is returned, and nobody
 * can enter after that. So no task outlives the call, and every task's writes reach the caller.
 */
abstract class Job {
  final Engine engine;

  /** The job whose task started this one. */
  final @Nullable Job parent;

  /** The places that must all take part. A nested job can't count on any worker but its owner. */
  final int places;

  final Worker owner;
  private final AtomicInteger tickets;
  private final AtomicIntegerArray placeArrived;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** Each element of these is written by that worker alone. */
  private final boolean[] visited;

  private final long[] busyNanos;

  Job(Engine engine, boolean usesPlaces) {
    Worker current = engine.pool.currentWorker();
    this.engine = engine;
    this.owner = current == null ? engine.pool.workers[0] : current;
    this.parent = current == null ? null : current.job;
    this.places = usesPlaces && current == null ? engine.places() : 1;
    this.tickets = new AtomicInteger(places);
    this.placeArrived = new AtomicIntegerArray(places);
    this.visited = new boolean[engine.threads()];
    this.busyNanos = new long[engine.threads()];
  }

  /** Works until this worker can do no more for the job, or {@link #isStopped}. */
  abstract void work(Worker self);

  /** Returns a worker's counts once the job has succeeded, with any wait inside as idle time. */
  Statistics.Counts counts(int worker) {
    return Statistics.Counts.ZERO;
  }

  /** Returns whether a second worker could be of any use. */
  boolean wantsHelp() {
    return true;
  }

  /** Wakes the workers that wait inside the job. */
  void wakeAll() {}

  final int placeOf(Worker worker) {
    return places == 1 ? 0 : worker.place;
  }

  final boolean isOpenTo(Worker worker) {
    return !visited[worker.index] && !isOver();
  }

  final boolean isOver() {
    return tickets.get() == 0;
  }

  final boolean descendsFrom(Job ancestor) {
    Job job = parent;
    while (job != null && job != ancestor) {
      job = job.parent;
    }
    return job != null;
  }

  /** Takes a ticket for a helper. The first from each place takes the one held for it. */
  final boolean tryEnter(Worker helper) {
    int place = placeOf(helper);
    if (place != 0 && placeArrived.compareAndSet(place, 0, 1)) {
      return true;
    }
    int held = tickets.get();
    while (held > 0 && !tickets.compareAndSet(held, held + 1)) {
      held = tickets.get();
    }
    return held > 0;
  }

  /** Works on the job and returns the worker's ticket. */
  final void participate(Worker self) {
    Job outer = self.job;
    self.job = this;
    visited[self.index] = true;
    long start = clock();
    try {
      if (!isStopped()) {
        work(self);
      }
    } catch (Throwable thrown) {
      fail(thrown);
    } finally {
      busyNanos[self.index] = clock() - start;
      self.job = outer;
      if (tickets.decrementAndGet() == 0) {
        engine.pool.sleepers.wake(owner.index);
      }
    }
  }

  /** Reads the time only if someone will look at it. */
  final long clock() {
    return engine.statistics == null ? 0 : System.nanoTime();
  }

  final void fail(Throwable cause) {
    if (failure.compareAndSet(null, cause)) {
      wakeAll();
    }
  }

  final boolean isStopped() {
    if (failure.get() != null) {
      return true;
    }
    String reason = engine.reasonToStop();
    if (reason == null && parent != null && parent.isStopped()) {
      reason = "the enclosing run stopped";
    }
    if (reason != null) {
      fail(new CancellationException(reason));
    }
    return reason != null;
  }

  /** Unwinds a task of a stopped job. The caller still gets the first failure. */
  final void checkRunning() {
    if (isStopped()) {
      throw new CancellationException("the run stopped");
    }
  }

  /** Throws the job's failure, or records its statistics. */
  final void conclude(long elapsedNanos) {
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw new CompletionException(thrown);
    }
    Statistics statistics = engine.statistics;
    for (int worker = 0; statistics != null && worker < busyNanos.length; worker++) {
      long absent = parent == null ? elapsedNanos - busyNanos[worker] : 0;
      statistics.add(worker, counts(worker).plus(new Statistics.Counts(0, 0, 0, 0, absent)));
    }
  }
}
