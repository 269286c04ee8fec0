package io.graphws.engine.pool;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One of the pool's own threads. It goes from job to job, and nothing that is thrown ends it. */
final class Helper extends Thread implements BooleanSupplier {
  final Pool pool;
  final Worker worker;
  private final @Nullable IntConsumer onStart;
  private volatile boolean dismissed;

  Helper(Pool pool, Worker worker, @Nullable IntConsumer onStart) {
    super("graphws-worker-" + worker.index);
    this.pool = pool;
    this.worker = worker;
    this.onStart = onStart;
    setDaemon(true);
  }

  @Override
  public void run() {
    prepare();
    while (!dismissed) {
      Thread.interrupted(); // a task's interrupt must not reach the next run, or defeat park
      try {
        if (!worker.tryVisit(pool)) {
          pool.idle.sleep(worker, this);
        }
      } catch (Throwable betweenJobs) {
        // A job keeps its own failures, so no caller is owed this one.
      }
    }
  }

  private void prepare() {
    try {
      if (onStart != null) {
        onStart.accept(worker.index);
      }
    } catch (Throwable thrown) {
      try {
        getUncaughtExceptionHandler().uncaughtException(this, thrown);
      } catch (Throwable unreported) {
        // The JVM too ignores what a handler throws.
      }
    }
  }

  /** Returns whether there is a reason to be awake. */
  @Override
  public boolean getAsBoolean() {
    return dismissed || pool.open.find(worker, null) != null;
  }

  void dismiss() {
    dismissed = true;
    LockSupport.unpark(this);
  }
}
