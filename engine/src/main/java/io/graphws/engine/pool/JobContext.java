package io.graphws.engine.pool;

import io.graphws.engine.Cancellation;
import io.graphws.engine.Statistics;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * What the jobs of one view of an engine share: the pool, the reasons to stop, and any recorder.
 */
public final class JobContext {
  public final Pool pool;
  final @Nullable Recorder recorder;
  private final Cancellation[] tokens;

  /** Receives each worker's counts when a job has succeeded. */
  public interface Recorder {
    /** The worker spent {@code absentNanos} of the run outside the job, which is idle time too. */
    void record(int worker, Statistics.Counts counts, long absentNanos);

    /** A job that no other encloses took this long. */
    void recordRun(long nanos);
  }

  public JobContext(Pool pool, Cancellation[] tokens, @Nullable Recorder recorder) {
    this.pool = pool;
    this.tokens = tokens;
    this.recorder = recorder;
  }

  /** Throws if the work is no longer wanted, or if the current thread's job has stopped. */
  public void checkCancelled() {
    String reason = reasonToStop();
    if (reason != null) {
      throw new CancellationException(reason);
    }
    Job job = pool.currentWorker().job;
    if (job != null) {
      job.checkRunning();
    }
  }

  @Nullable String reasonToStop() {
    for (Cancellation token : tokens) {
      if (token.isCancelled()) {
        return "cancelled";
      }
    }
    if (pool.isClosed()) {
      return Pool.CLOSED;
    }
    return Thread.currentThread().isInterrupted() ? "interrupted" : null;
  }
}
