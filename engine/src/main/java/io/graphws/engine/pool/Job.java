package io.graphws.engine.pool;

import io.graphws.engine.Statistics;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One parallel run. Its owner stays until the end, and helpers come and go.
 *
 * <p>The owner closes the job when the work is finished or has failed, and no helper is inside.
 * Nobody can enter after that. So no task outlives the call, and every task's writes reach the
 * caller.
 *
 * <p>A worker that has done all it can doesn't come back, unless the job is offered again. That
 * happens when a helper {@linkplain #shouldLeave leaves early}, with work left behind.
 */
public abstract class Job {
  private static final int CLOSED = -1;

  /** Drawing lots reads every open job, which is too dear for each small batch. */
  private static final long NANOS_BETWEEN_DRAWS = 50_000;

  protected final JobContext context;

  /** The job whose task started this one. */
  final @Nullable Job parent;

  /** Stands for the thread that started the outermost job. */
  final int caller;

  /** A nested job has one place, since it can't count on any worker but its owner. */
  protected final int places;

  protected final Worker owner;
  final Sleepers waitingOwner;

  /** The link of {@link OpenJobs}. */
  volatile @Nullable Job next;

  private final AtomicInteger helpers = new AtomicInteger();
  private final AtomicInteger offers = new AtomicInteger(1);

  /** For each worker, the number of offers when it last entered. */
  private final AtomicIntegerArray offersSeen;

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
    this.offersSeen = new AtomicIntegerArray(pool.threads());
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
    if (self.visiting != this) {
      return false;
    }
    if (!self.leaving && context.pool.isShared()) {
      long now = System.nanoTime();
      if (now - self.lastDrawNanos > NANOS_BETWEEN_DRAWS) {
        self.lastDrawNanos = now;
        Job winner = context.pool.open.draw(self, this, now);
        self.leaving =
            winner != null && winner != this && (winner.caller != caller || !hasWorkFor(self));
      }
    }
    return self.leaving;
  }

  /**
   * Naps until {@code ready}, or until another caller wants help. The worker must be between tasks,
   * and ask {@link #shouldLeave} next.
   */
  public final void awaitTask(Sleepers sleepers, Worker self, BooleanSupplier ready) {
    self.idleIn = self.visiting == this ? this : null;
    try {
      sleepers.nap(self, ready);
    } finally {
      self.idleIn = null;
    }
    self.lastDrawNanos -= NANOS_BETWEEN_DRAWS;
  }

  /** Calls for help with new work, from workers that have already done all they could too. */
  protected final void offer() {
    offerAgain();
    context.pool.announce(this);
  }

  final void offerAgain() {
    offers.incrementAndGet();
  }

  final boolean isOpenTo(Worker worker) {
    return offersSeen.get(worker.index) != offers.get()
        && helpers.get() != CLOSED
        && (worker == owner || admitsHelpers());
  }

  final boolean descendsFrom(Job ancestor) {
    Job job = parent;
    while (job != null && job != ancestor) {
      job = job.parent;
    }
    return job != null;
  }

  final boolean tryEnter() {
    int inside = helpers.get();
    while (inside != CLOSED && !helpers.compareAndSet(inside, inside + 1)) {
      inside = helpers.get();
    }
    return inside != CLOSED;
  }

  final void exit() {
    if (helpers.decrementAndGet() == 0) {
      waitingOwner.wake(owner.index);
    }
  }

  final boolean mayClose() {
    return helpers.get() == 0 && (failure != null || isFinished());
  }

  final boolean tryClose() {
    return mayClose() && helpers.compareAndSet(0, CLOSED);
  }

  /** Works on the job, and keeps whatever is thrown for its owner. */
  final void participate(Worker self) {
    Job outer = self.job;
    try {
      self.job = this;
      offersSeen.set(self.index, offers.get());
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
    JobContext.Recorder recorder = context.recorder;
    if (recorder != null && parent == null) {
      recorder.recordRun(elapsedNanos);
    }
    for (int worker = 0; recorder != null && worker < busyNanos.length; worker++) {
      long absent = parent == null ? elapsedNanos - busyNanos[worker] : 0;
      recorder.record(worker, counts(worker), absent);
    }
  }
}
