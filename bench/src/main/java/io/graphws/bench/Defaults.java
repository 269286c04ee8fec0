package io.graphws.bench;

import io.graphws.engine.Engine;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The settings that all benchmarks inherit. Each case gets a JVM of its own. The JDK's common pool
 * has one thread, since the caller works too.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 8, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsPrepend = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=1")
@State(Scope.Thread)
public abstract class Defaults {
  final Engine one = Engine.builder().threads(1).build();
  final Engine two = Engine.builder().threads(2).build();

  /** The answer of the sequential program, which a benchmark's setup finds. */
  long expected;

  final long checked(long answer) {
    return checked(answer, expected);
  }

  static long checked(long answer, long right) {
    if (answer != right) {
      throw new IllegalStateException("the answer is " + answer + ", not " + right);
    }
    return answer;
  }

  /** Work that the JIT can neither skip nor vectorise: about a nanosecond a step. */
  static long spin(long steps) {
    return spin(steps, steps);
  }

  static long spin(long steps, long seed) {
    long value = seed;
    for (long step = 0; step < steps; step++) {
      value = (value ^ (value >>> 29)) * 0x9E3779B97F4A7C15L;
    }
    return value;
  }
}
