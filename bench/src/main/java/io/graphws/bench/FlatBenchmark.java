package io.graphws.bench;

import io.graphws.engine.SpawnPolicy;
import io.graphws.engine.Spawning;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** SLAW's FJ: one task spawns 1,024 short ones, and waits for them. It runs on two workers. */
public class FlatBenchmark extends Defaults {
  private static final int TASKS = 1024;

  /** The policy, which only one of the programs has. */
  @State(Scope.Thread)
  public static class Chosen {
    @Param public SpawnPolicy policy;
  }

  @Setup
  public void prepare() {
    expected = IntStream.range(0, TASKS).mapToLong(FlatBenchmark::task).sum();
  }

  @Benchmark
  public long sequential() {
    return checked(IntStream.range(0, TASKS).mapToLong(FlatBenchmark::task).sum());
  }

  @Benchmark
  public long async(Chosen chosen) {
    long[] results = new long[TASKS];
    two.finish(
        Spawning.defaults().policy(chosen.policy),
        spawner -> {
          for (int i = 0; i < TASKS; i++) {
            int index = i;
            spawner.async(child -> results[index] = task(index));
          }
        });
    return checked(Arrays.stream(results).sum());
  }

  @Benchmark
  public long forkJoin() {
    List<ForkJoinTask<Long>> tasks =
        IntStream.range(0, TASKS).mapToObj(i -> ForkJoinTask.adapt(() -> task(i))).toList();
    return checked(ForkJoinTask.invokeAll(tasks).stream().mapToLong(ForkJoinTask::join).sum());
  }

  private static long task(int index) {
    return spin(2000 + index);
  }
}
