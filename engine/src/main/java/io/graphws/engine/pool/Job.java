package io.graphws.engine.pool;

import io.graphws.engine.Statistics;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One parallel run. Its owner stays until the end, and helpers come and go.
 *
 * <p>A scheduler supplies {@link #work} and {@link #isFinished}. The pool runs the job in three
 * steps.
 *
 * <ol>
 *   <li>Workers come in through its {@link Door} and {@link #participate}. Each asks between tasks
 *       whether it {@link #isStopped}, and whether it {@link #shouldLeave} for another caller.
 *   <li>The owner's {@link Supervision} closes the door once the work is finished or has failed,
 *       and no helper is inside. So no task outlives the call, and every task's writes reach the
 *       caller.
 *   <li>The owner {@linkplain #conclude concludes}: it throws the first failure, if there was one.
 * </ol>
 */
public abstract class Job {
  protected final JobContext context;

  /** The job whose task started this one. */
  final @Nullable Job parent;

  /** Stands for the thread that started the outermost job. */
  final int caller;

  /** A nested job has one place, since it can't count on any worker but its owner. */
  protected final int places;

  protected final Worker owner;
  final Sleepers waitingOwner;
  final Door door;

  /** The link of {@link OpenJobs}. */
  volatile @Nullable Job next;

  private final long[] busyNanos;
  private volatile @Nullable Throwable failure;

  protected Job(JobContext context, boolean usesPlaces) {
    Pool pool = context.pool;
    this.context = context;
    this.owner = pool.currentWorker();
    this.parent = owner.job;
    this.caller = parent == null ? System.identityHashCode(owner) : parent.caller;
    this.places = usesPlaces && parent == null ? pool.places() : 1;
    this.waitingOwner = pool.newSleepers();
    this.door = new Door(pool.threads());
    this.busyNanos = new long[pool.threads()];
  }

  /** Runs the job, with the current thread as its owner, and throws its first failure. */
  public final void run() {
    context.pool.run(this);
  }

  /**
   * Works until this worker can do no more for the job, or {@link #isStopped}, or it {@link
   * #shouldLeave}.
   */
  protected abstract void work(Worker self);

  /** Returns whether nothing is left to do. It must not allocate. */
  protected abstract boolean isFinished();

  /** Returns a worker's counts once the job has succeeded, with any wait inside as idle time. */
  protected Statistics.Counts counts(int worker) {
    return new Statistics.Counts(0, 0, 0, 0, 0);
  }

  /** Returns whether a second worker could be of any use. */
  protected boolean wantsHelp() {
    return true;
  }

  /** Returns whether a helper may enter now. If that changes, {@link #offer} the job. */
  protected boolean admitsHelpers() {
    return true;
  }

  /**
   * Returns whether the helper that asks, from inside or outside, would be kept busy. It is a hint,
   * which only decides between jobs.
   */
  protected boolean hasWorkFor(Worker helper) {
    return true;
  }

  /** Returns whether the owner may wait for input, and so may be long in seeing a stop. */
  protected boolean ownerMayBlock() {
    return false;
  }

  /**
   * Returns whether some tasks can run on certain helpers only. Such a job has first call on every
   * helper, and two of them take turns: each could hold a helper that the other waits for.
   */
  protected boolean keepsHelpers() {
    return false;
  }

  /** Wakes the workers that wait inside the job. */
  protected void wakeAll() {}

  protected final boolean isNested() {
    return parent != null;
  }

  protected final int placeOf(Worker worker) {
    return places == 1 ? 0 : worker.place;
  }

  /**
   * Returns whether this worker is due to help another caller. If so it should put what it has left
   * where others can finish it, and return from {@link #work}.
   */
  public final boolean shouldLeave(Worker self) {
    return self.shouldLeave(this);
  }

  /**
   * Naps until {@code ready}, or until another caller wants help. The worker must be between tasks,
   * and ask {@link #shouldLeave} next.
   */
  public final void awaitTask(Sleepers sleepers, Worker self, BooleanSupplier ready) {
    self.napIn(this, sleepers, ready);
  }

  /** Calls for help with new work, from workers that have already done all they could too. */
  protected final void offer() {
    door.offerAgain();
    context.pool.announce(this);
  }

  final boolean isOpenTo(Worker worker) {
    return door.hasOfferFor(worker) && (worker == owner || admitsHelpers());
  }

  final boolean descendsFrom(Job ancestor) {
    Job job = parent;
    while (job != null && job != ancestor) {
      job = job.parent;
    }
    return job != null;
  }

  final void wakeOwner() {
    waitingOwner.wake(owner.index);
  }

  /** Works on the job, and keeps whatever is thrown for its owner. */
  final void participate(Worker self) {
    Job outer = self.job;
    try {
      self.job = this;
      door.acceptOffer(self);
      long start = clock();
      if (!isFinished() && !isStopped()) { // a job may be offered again just as it ends
        work(self);
      }
      busyNanos[self.index] += clock() - start;
    } catch (Throwable thrown) {
      fail(thrown);
    } finally {
      self.job = outer;
    }
  }

  /** Reads the time only if someone will look at it. */
  protected final long clock() {
    return context.recorder == null ? 0 : System.nanoTime();
  }

  /** Stops the job, unless it has already failed. This neither allocates nor throws. */
  public final synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
      try {
        wakeAll();
      } catch (VirtualMachineError noRoom) {
        // Whoever waits inside a job only naps, and will see the failure anyway.
      }
    }
  }

  final boolean hasFailed() {
    return failure != null;
  }

  /** Returns whether the job has failed, and fails it if it or a job around it is cancelled. */
  public final boolean isStopped() {
    if (failure != null) {
      return true;
    }
    String reason = context.reasonToStop();
    if (reason == null && parent != null && parent.isStopped()) {
      reason = "the enclosing run stopped";
    }
    if (reason != null) {
      fail(new CancellationException(reason));
    }
    return reason != null;
  }

  /** Unwinds a task of a stopped job. The caller still gets the first failure. */
  public final void checkRunning() {
    if (isStopped()) {
      throw new CancellationException("the run stopped");
    }
  }

  /** Throws the job's failure, or records its statistics. */
  final void conclude(long elapsedNanos) {
    Throwable thrown = failure;
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw new CompletionException(thrown);
    }
    if (context.recorder != null) {
      recordStatistics(context.recorder, elapsedNanos);
    }
  }

  /** A nested job's time is already part of the job around it. */
  private void recordStatistics(JobContext.Recorder recorder, long elapsedNanos) {
    if (parent == null) {
      recorder.recordRun(elapsedNanos);
    }
    for (int worker = 0; worker < busyNanos.length; worker++) {
      long absent = parent == null ? elapsedNanos - busyNanos[worker] : 0;
      recorder.record(worker, counts(worker), absent);
    }
  }
}
