package io.graphws.engine.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of an engine, and how a job runs on them.
 *
 * <p>Each caller works on its own job, so none waits for another's. The helpers are shared among
 * them by {@link OpenJobs#draw}. {@link Supervision} is what the owner of a job does, and {@link
 * #help} what the others do.
 *
 * <p>A new job wakes one helper, and each that enters a job wakes the next, so a short loop doesn't
 * pay for a large pool. Only a helper that some job is open to is woken, so the chain ends only
 * when there is none.
 */
public final class Pool {
  static final String CLOSED = "the engine is closed";

  private static final long POLL_NANOS = 1_000_000;

  final OpenJobs open = new OpenJobs();
  final Sleepers idle;

  private final Worker[] workers;
  private final int places;
  private final boolean processorForEach;
  private final List<Helper> helpers = new ArrayList<>();

  @SuppressWarnings("ThreadLocalUsage") // a thread may be inside several pools at once
  private final ThreadLocal<Worker> asCaller = ThreadLocal.withInitial(() -> new Worker(0, 0));

  private final AtomicInteger callers = new AtomicInteger();

  /** The runs that {@link #close} waits for. One that has stalled on its input would hang it. */
  private final AtomicInteger prompt = new AtomicInteger();

  /** For the jobs that {@linkplain Job#keepsHelpers keep their helpers}. */
  private final ReentrantLock turn = new ReentrantLock(true);

  private volatile boolean closed;

  private Pool(int threads, int places) {
    this.workers = new Worker[threads];
    this.places = places;
    this.processorForEach = threads <= Runtime.getRuntime().availableProcessors();
    this.idle = new Sleepers(threads, processorForEach);
    for (int index = 0; index < threads; index++) {
      workers[index] = new Worker(index, index * places / threads);
    }
  }

  public static Pool start(int threads, int places, @Nullable IntConsumer onStart) {
    Pool pool = new Pool(threads, places);
    try {
      for (int index = 1; index < threads; index++) {
        Helper helper = new Helper(pool, pool.workers[index], onStart);
        pool.helpers.add(helper);
        helper.start();
      }
    } catch (OutOfMemoryError noMoreThreads) {
      pool.close();
      throw noMoreThreads;
    }
    return pool;
  }

  public int threads() {
    return workers.length;
  }

  public Worker worker(int index) {
    return workers[index];
  }

  public int places() {
    return places;
  }

  /** Returns somewhere for the workers to wait inside a job. */
  public Sleepers newSleepers() {
    return new Sleepers(workers.length, processorForEach);
  }

  public Worker currentWorker() {
    return Thread.currentThread() instanceof Helper helper && helper.pool == this
        ? helper.worker
        : asCaller.get();
  }

  /** Returns whether several threads have runs under way. */
  public boolean isShared() {
    return callers.get() > 1;
  }

  /** Returns whether any thread has a run under way. */
  public boolean isBusy() {
    return callers.get() > 0;
  }

  void run(Job job) {
    if (job.parent != null) {
      execute(job);
      return;
    }
    int counted = job.ownerMayBlock() ? 0 : 1;
    callers.incrementAndGet();
    prompt.addAndGet(counted); // before the look at closed, and close does the two the other way
    try {
      if (closed) {
        throw new CancellationException(CLOSED);
      } else if (job.keepsHelpers()) {
        executeInTurn(job);
      } else {
        execute(job);
      }
    } finally {
      prompt.addAndGet(-counted);
      callers.decrementAndGet();
    }
  }

  private void executeInTurn(Job job) {
    try {
      while (!turn.tryLock(10 * POLL_NANOS, TimeUnit.NANOSECONDS)) {
        job.context.checkCancelled();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    try {
      execute(job);
    } finally {
      turn.unlock();
    }
  }

  private void execute(Job job) {
    long start = job.clock();
    if (workers.length == 1 || !job.wantsHelp()) {
      job.participate(job.owner);
    } else {
      new Supervision(this, job).run();
    }
    job.conclude(job.clock() - start);
  }

  /** Wakes those that could join a job: the owners around it, and a helper or all. */
  void announce(Job job) {
    for (Job outer = job.parent; outer != null; outer = outer.parent) {
      outer.wakeOwner();
    }
    if (job.places > 1) {
      idle.wakeAll();
    } else {
      wakeHelper(job);
    }
  }

  /** Wakes a helper that is in no job, or else one that is idle in another caller's. */
  private void wakeHelper(Job job) {
    for (int index = 1; index < workers.length; index++) {
      if (idle.isAsleep(index) && open.find(workers[index], null) != null && idle.wake(index)) {
        return;
      }
    }
    for (int index = 1; index < workers.length && isShared(); index++) {
      Worker worker = workers[index];
      Job waiting = worker.idleIn;
      if (waiting != null && waiting.caller != job.caller && job.isOpenTo(worker)) {
        worker.idleIn = null;
        LockSupport.unpark(helpers.get(index - 1));
        return;
      }
    }
  }

  /** Works on somebody else's job, unless it has closed. */
  void help(Worker self, Job job) {
    if (!job.door.tryEnter()) {
      return;
    }
    try {
      wakeHelper(job);
      job.participate(self);
      if (self.isLeaving(job)) {
        job.door.offerAgain(); // for the work that it left behind
        job.wakeOwner();
      }
    } catch (Throwable thrown) {
      job.fail(thrown);
    } finally {
      if (job.door.exit()) {
        job.wakeOwner();
      }
    }
  }

  boolean isClosed() {
    return closed;
  }

  public void close() {
    Worker self = currentWorker();
    if (self.job != null || self.index != 0) {
      throw new IllegalStateException("a task cannot close its own engine");
    }
    closed = true;
    boolean interrupted = false;
    while (prompt.get() > 0) { // each run sees that the engine is closed, and ends
      LockSupport.parkNanos(POLL_NANOS);
      interrupted |= Thread.interrupted();
    }
    for (Helper helper : helpers) {
      helper.dismiss();
    }
    for (Helper helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
