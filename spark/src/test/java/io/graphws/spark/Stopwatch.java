package io.graphws.spark;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.sql.SparkSession;

/** Times jobs, and counts what they shuffle. */
final class Stopwatch extends SparkListener {
  private final SparkSession spark;
  private final AtomicLong bytes = new AtomicLong();
  private final AtomicLong records = new AtomicLong();

  record Timed(double seconds, double answer, double megabytes, long records) {}

  Stopwatch(SparkSession spark) {
    this.spark = spark;
    spark.sparkContext().addSparkListener(this);
  }

  Timed time(DoubleSupplier job) {
    bytes.set(0);
    records.set(0);
    long start = System.nanoTime();
    double answer = job.getAsDouble();
    double seconds = (System.nanoTime() - start) / 1e9;
    try {
      spark.sparkContext().listenerBus().waitUntilEmpty();
    } catch (java.util.concurrent.TimeoutException e) {
      throw new IllegalStateException(e);
    }
    return new Timed(seconds, answer, bytes.get() / 1e6, records.get());
  }

  @Override
  public void onStageCompleted(SparkListenerStageCompleted completed) {
    var stage = completed.stageInfo();
    var written = stage.taskMetrics().shuffleWriteMetrics();
    bytes.addAndGet(written.bytesWritten());
    records.addAndGet(written.recordsWritten());
    if (Boolean.getBoolean("graphws.stages")) {
      System.err.printf(
          "%s: %d ms, of which its tasks ran %d and collected for %d; %.1f MB%n",
          stage.name(),
          (Long) stage.completionTime().get() - (Long) stage.submissionTime().get(),
          stage.taskMetrics().executorRunTime(),
          stage.taskMetrics().jvmGCTime(),
          written.bytesWritten() / 1e6);
    }
  }
}
