package io.graphws.bench;

import io.graphws.engine.LongTask;
import io.graphws.engine.Spawning;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** What a join costs one worker, with no cutoff, and whether it spreads two long leaves. */
public class JoinBenchmark extends Defaults {
  static final LongTask FIB =
      (spawner, n) -> n < 2 ? n : spawner.join(JoinBenchmark.FIB, n - 1, n - 2, Long::sum);

  static final long ARGUMENT = 32;

  private static final long LEAF_STEPS = 20_000_000;

  private final ForkJoinPool pool = new ForkJoinPool(1);

  /** Not a constant, which the JIT could fold. */
  private long argument;

  private long sumOfLeaves;

  @Setup
  public void prepare() {
    argument = ARGUMENT;
    expected = fib(argument);
    sumOfLeaves = leavesSequential();
  }

  @Benchmark
  public long fibPlain() {
    return checked(fib(argument));
  }

  @Benchmark
  public long fibJoin() {
    return checked(one.compute(Spawning.defaults(), FIB, argument));
  }

  @Benchmark
  public long fibForkJoin() {
    return checked(pool.invoke(new Fib(argument)));
  }

  /** On two threads, to set beside {@link PolicyBenchmark#fib}. */
  @Benchmark
  public long fibForkJoinOnTwo() {
    return checked(new Fib(argument).invoke());
  }

  @Benchmark
  public long leavesSequential() {
    return spin(LEAF_STEPS + argument) + spin(LEAF_STEPS - argument);
  }

  @Benchmark
  public long leavesJoin() {
    LongTask leaf = (spawner, steps) -> spin(steps);
    long sum =
        two.compute(
            Spawning.defaults(),
            (spawner, n) -> spawner.join(leaf, LEAF_STEPS + n, LEAF_STEPS - n, Long::sum),
            argument);
    return checked(sum, sumOfLeaves);
  }

  static long fib(long n) {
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
