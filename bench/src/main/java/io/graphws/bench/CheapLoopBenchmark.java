package io.graphws.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** What the tree costs one worker on the cheapest loop there is: a sum of the indices. */
public class CheapLoopBenchmark extends Defaults {
  @Param("150000000")
  public int size;

  @Benchmark
  public long plain() {
    return sum(0, size);
  }

  @Benchmark
  public long tree() {
    return one.range(0, size).count(CheapLoopBenchmark::sum);
  }

  private static long sum(int from, int until) {
    int sum = 0;
    for (int i = from; i < until; i++) {
      sum += i;
    }
    return sum;
  }
}
