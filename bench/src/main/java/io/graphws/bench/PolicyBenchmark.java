package io.graphws.bench;

import io.graphws.algorithms.trees.ParallelDfs;
import io.graphws.engine.SpawnPolicy;
import io.graphws.engine.Spawning;
import io.graphws.graphs.Graph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The spawn policies on two workers, on SLAW's Fib and search. {@link FlatBenchmark} is its FJ. */
public class PolicyBenchmark extends Defaults {
  @Param public SpawnPolicy policy;

  /** The graph for the search. */
  @State(Scope.Thread)
  public static class Torus {
    private Graph graph;

    @Setup
    public void generate(PolicyBenchmark benchmark) {
      graph = StandardGraph.TORUS.generator().generate(benchmark.two);
    }
  }

  @Setup
  public void prepare() {
    expected = JoinBenchmark.fib(JoinBenchmark.ARGUMENT);
  }

  @Benchmark
  public long fib() {
    Spawning spawning = Spawning.defaults().policy(policy);
    return checked(two.compute(spawning, JoinBenchmark.FIB, JoinBenchmark.ARGUMENT));
  }

  @Benchmark
  public Object dfs(Torus torus) {
    return ParallelDfs.from(0).spawning(Spawning.defaults().policy(policy)).run(torus.graph, two);
  }
}
