package io.graphws.bench;

import io.graphws.engine.LongTask;
import io.graphws.engine.Spawning;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** What a join costs one worker, with no cutoff, and whether it spreads two long leaves. */
public class JoinBenchmark extends Defaults {
  static final LongTask FIB =
      (spawner, n) -> n < 2 ? n : spawner.join(JoinBenchmark.FIB, n - 1, n - 2, Long::sum);

  private static final long LEAF_STEPS = 20_000_000;

  private final ForkJoinPool pool = new ForkJoinPool(1);

  @Param("35")
  public long argument;

  @Benchmark
  public long fibPlain() {
    return fib(argument);
  }

  @Benchmark
  public long fibJoin() {
    return one.compute(Spawning.defaults(), FIB, argument);
  }

  @Benchmark
  public long fibForkJoin() {
    return pool.invoke(new Fib(argument));
  }

  @Benchmark
  public long leavesSequential() {
    return spin(LEAF_STEPS + argument) + spin(LEAF_STEPS - argument);
  }

  @Benchmark
  public long leavesJoin() {
    LongTask leaf = (spawner, steps) -> spin(steps);
    return two.compute(
        Spawning.defaults(),
        (spawner, n) -> spawner.join(leaf, LEAF_STEPS + n, LEAF_STEPS - n, Long::sum),
        argument);
  }

  private static long fib(long n) {
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
  }

  private static final class Fib extends RecursiveTask<Long> {
    private final long argument;

    Fib(long argument) {
      this.argument = argument;
    }

    @Override
    protected Long compute() {
      if (argument < 2) {
        return argument;
      }
      Fib second = new Fib(argument - 2);
      second.fork();
      return new Fib(argument - 1).compute() + second.join();
    }
  }
}
