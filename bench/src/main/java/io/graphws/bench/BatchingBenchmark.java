package io.graphws.bench;

import io.graphws.engine.Batching;
import io.graphws.engine.LoopOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The three batch schedules, on two workers, when all the work comes last. */
public class BatchingBenchmark extends Defaults {
  @Param public Batching batching;
  private final long[] costs = Workload.STEP_END.costs();

  @Setup
  public void prepare() {
    expected = Workload.run(costs, 0, costs.length);
  }

  @Benchmark
  public long expensiveEnd() {
    return checked(
        two.range(0, costs.length)
            .with(LoopOptions.defaults().batching(batching))
            .count((from, until) -> Workload.run(costs, from, until)));
  }
}
