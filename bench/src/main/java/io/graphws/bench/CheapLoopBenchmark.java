package io.graphws.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** What the tree costs one worker on the cheapest loop there is: a sum of the indices. */
public class CheapLoopBenchmark extends Defaults {
  @Param("150000000")
  public int size;

  @Setup
  public void prepare() {
    expected = sum(0, size);
  }

  @Benchmark
  public long plain() {
    return checked(sum(0, size));
  }

  @Benchmark
  public long tree() {
    int wrapped = (int) one.range(0, size).count(CheapLoopBenchmark::sum); // as the plain sum is
    return checked(wrapped);
  }

  private static long sum(int from, int until) {
    int sum = 0;
    for (int i = from; i < until; i++) {
      sum += i;
    }
    return sum;
  }
}
