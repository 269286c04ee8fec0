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

/** The spawn policies on two workers, on three programs that favour different ones. */
public class PolicyBenchmark extends Defaults {
  @Param public SpawnPolicy policy;
  private final long[] results = new long[1024];

  /** The graph for the search. */
  @State(Scope.Thread)
  public static class Torus {
    private Graph graph;

    @Setup
    public void generate(PolicyBenchmark benchmark) {
      graph = StandardGraph.TORUS.generator().generate(benchmark.two);
    }
  }

  @Benchmark
  public long fib() {
    return two.compute(Spawning.defaults().policy(policy), JoinBenchmark.FIB, 32);
  }

  @Benchmark
  public long[] flat() {
    two.finish(
        Spawning.defaults().policy(policy),
        spawner -> {
          for (int i = 0; i < results.length; i++) {
            int index = i;
            spawner.async(child -> results[index] = spin(2000 + index));
          }
        });
    return results;
  }

  @Benchmark
  public Object dfs(Torus torus) {
    return ParallelDfs.from(0).spawning(Spawning.defaults().policy(policy)).run(torus.graph, two);
  }
}
