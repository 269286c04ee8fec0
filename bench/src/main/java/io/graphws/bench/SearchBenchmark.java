package io.graphws.bench;

import io.graphws.engine.Engine;
import io.graphws.engine.LoopOptions;
import io.graphws.engine.SearchStrategy;
import io.graphws.engine.Statistics;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The tree paper's comparison of its six search strategies, by time and by the size of the tree.
 * {@link WorkloadBenchmark} has the same loops done sequentially and by a parallel stream.
 */
public class SearchBenchmark extends Defaults {
  @Param public SearchStrategy strategy;

  @Param({"UNIFORM", "EXPONENTIAL"})
  public Workload workload;

  @Param({"2", "8"})
  public int workers;

  private long[] costs;
  private Engine engine;

  /** JMH adds these up. A loop's tree has 1 + 2 × steals / loops nodes. */
  @AuxCounters(AuxCounters.Type.EVENTS)
  @State(Scope.Thread)
  public static class Trees {
    public long loops;
    public long steals;
  }

  @Setup
  public void prepare() {
    costs = workload.costs();
    expected = Workload.run(costs, 0, costs.length);
    engine = Engine.builder().threads(workers).build();
  }

  @Benchmark
  public long loop(Trees trees) {
    Statistics statistics = new Statistics();
    long sum =
        engine
            .withStatistics(statistics)
            .range(0, costs.length)
            .with(LoopOptions.defaults().search(strategy))
            .count((from, until) -> Workload.run(costs, from, until));
    trees.loops++;
    trees.steals += statistics.total().loopSteals();
    return checked(sum);
  }
}
