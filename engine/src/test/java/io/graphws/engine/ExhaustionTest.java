package io.graphws.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An engine must outlive a full heap or stack, wherever in its own code that strikes. */
@Tag("long")
class ExhaustionTest {
  private static final int THREADS = 4;

  /** Needs every worker at once, so it fails if one has died or is stuck in an old job. */
  private static void requireEveryWorker(Engine engine) {
    CountDownLatch all = new CountDownLatch(THREADS);
    engine
        .range(0, THREADS)
        .forEachIndex(
            i -> {
              all.countDown();
              Await.until(() -> all.getCount() == 0);
            });
  }

  private static void nestForEver(Engine engine, int padding) {
    if (padding > 0) { // moves the overflow to another of the engine's frames
      nestForEver(engine, padding - 1);
    } else {
      engine.range(0, 2).forEachIndex(i -> nestForEver(engine, 0));
    }
  }

  @Test
  void aStackOverflowReachesTheCallerAndLeavesTheEngineWhole() throws Exception {
    try (Engine engine = Engine.builder().threads(THREADS).places(2).build()) {
      for (int round = 0; round < 30; round++) {
        int padding = round;
        FutureTask<Throwable> run =
            new FutureTask<>(() -> catchThrowable(() -> nestForEver(engine, padding)));
        new Thread(null, run, "small stack", 160 << 10).start();
        assertThat(run.get()).isInstanceOf(StackOverflowError.class);
        requireEveryWorker(engine);
      }
    }
  }

  @Test
  void aFullHeapReachesTheCallerAndLeavesTheEngineWhole() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx8m",
                "-XX:+UseSerialGC",
                "-XX:-UseTLAB",
                "-cp",
                System.getProperty("java.class.path"),
                FullHeap.class.getName())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(process.waitFor(100, TimeUnit.SECONDS)).as("ended").isTrue();
      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).strip())
          .isEqualTo("whole");
    } finally {
      process.destroyForcibly();
    }
  }

  /** Starts runs with ever more of the heap free, so that each allocation is the first to fail. */
  static final class FullHeap {
    static Object[] ballast;
    static byte[] room;

    public static void main(String[] args) {
      try (Engine engine = Engine.builder().threads(THREADS).places(2).build()) {
        Runnable step = FullHeap::fill;
        Runnable stop =
            () -> {
              throw new ArithmeticException();
            };
        requireEveryWorker(engine);
        for (Endless work : Endless.values()) {
          catchThrowable(() -> work.run.accept(engine, stop)); // loads the classes
          for (int spare = 0; spare < 6000; spare += 400) {
            room = new byte[spare];
            fillHeap();
            room = null;
            try {
              work.run.accept(engine, step);
            } catch (OutOfMemoryError expected) {
              ballast = null;
            }
            requireEveryWorker(engine);
          }
        }
      }
      System.out.println("whole");
    }

    private static void fillHeap() {
      for (int size = 1 << 18; size > 0; size /= 64) {
        try {
          while (true) {
            ballast = new Object[] {ballast, new byte[size]};
          }
        } catch (OutOfMemoryError full) {
          // goes on with smaller pieces
        }
      }
    }

    private static void fill() {
      ballast = new Object[] {ballast, new byte[100]};
    }
  }
}
