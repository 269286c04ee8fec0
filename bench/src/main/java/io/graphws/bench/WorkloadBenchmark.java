package io.graphws.bench;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Irregular loops on two workers. */
public class WorkloadBenchmark extends Defaults {
  @Param public Workload workload;
  private long[] costs;
  private final ExecutorService helper = Executors.newSingleThreadExecutor();

  @Setup
  public void prepare() {
    costs = workload.costs();
    expected = Workload.run(costs, 0, costs.length);
  }

  @TearDown
  public void stop() {
    helper.shutdown();
  }

  @Benchmark
  public long sequential() {
    return checked(Workload.run(costs, 0, costs.length));
  }

  @Benchmark
  public long tree() {
    return checked(
        two.range(0, costs.length).count((from, until) -> Workload.run(costs, from, until)));
  }

  @Benchmark
  public long parallelStream() {
    return checked(
        IntStream.range(0, costs.length).parallel().mapToLong(i -> spin(costs[i])).sum());
  }

  @Benchmark
  public long staticChunks() throws InterruptedException, ExecutionException {
    Future<Long> second = helper.submit(() -> Workload.run(costs, costs.length / 2, costs.length));
    return checked(Workload.run(costs, 0, costs.length / 2) + second.get());
  }
}
