package io.graphws.engine.pool;

import java.util.concurrent.CancellationException;

/**
 * The owner's side of a job that has helpers: it opens the job, works on it, and stays until it can
 * close it. Until then a helper may still be in a task, so nothing that is thrown may end the wait.
 * It fails the job instead, as an interrupt does.
 *
 * <p>An owner that has run out of work helps only jobs nested inside its own. So every wait is for
 * something deeper, and none can form a cycle.
 */
final class Supervision {
  /** More stack than it takes to fail a job, wait for its helpers and withdraw it. */
  private static final int SPARE_FRAMES = 160;

  private final Pool pool;
  private final Job job;
  private final Worker owner;
  private boolean interrupted;

  Supervision(Pool pool, Job job) {
    this.pool = pool;
    this.job = job;
    this.owner = job.owner;
  }

  /** Returns only when the job is closed. */
  void run() {
    descend(SPARE_FRAMES); // overflows now, if at all, rather than with helpers inside the job
    pool.open.add(job);
    do {
      try {
        step();
      } catch (Throwable thrown) {
        job.fail(thrown);
      }
    } while (!(mayClose() && job.door.tryClose()));
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    pool.open.remove(job);
  }

  private static int descend(int frames) {
    return frames == 0 ? 0 : 1 + descend(frames - 1);
  }

  /** Does the most useful thing that the owner can: its own job, a nested one, or a nap. */
  private void step() {
    if (job.isOpenTo(owner)) {
      pool.announce(job);
      job.participate(owner);
    } else if (Thread.interrupted()) { // cleared until the end, or a nap would not block
      interrupted = true;
      job.fail(new CancellationException("interrupted"));
    } else if (!tryHelpNested()) {
      nap();
    }
  }

  private boolean tryHelpNested() {
    Job nested = pool.open.find(owner, job);
    if (nested != null) {
      pool.help(owner, nested);
    }
    return nested != null;
  }

  private void nap() {
    job.waitingOwner.nap(
        owner, () -> mayClose() || job.isOpenTo(owner) || pool.open.find(owner, job) != null);
    if (!job.isFinished() && !job.isStopped() && job.places > 1 && pool.isShared()) {
      job.door.offerAgain(); // some place's helpers may be held up in another caller's tasks
    }
  }

  private boolean mayClose() {
    return job.door.isEmpty() && (job.hasFailed() || job.isFinished());
  }
}
