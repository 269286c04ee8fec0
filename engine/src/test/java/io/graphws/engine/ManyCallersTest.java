package io.graphws.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.graphws.queues.QueueStrategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs from different threads, on one engine. */
class ManyCallersTest {
  /** Keeps a run going on a thread of its own until it is closed. */
  private static final class Background implements AutoCloseable {
    private final Cancellation token = new Cancellation();
    private final FutureTask<Throwable> run;

    Background(Engine engine, Endless work, Runnable step) {
      this.run =
          new FutureTask<>(
              () -> catchThrowable(() -> work.run.accept(engine.withCancellation(token), step)));
      new Thread(run).start();
    }

    @Override
    public void close() throws Exception {
      token.cancel();
      assertThat(run.get()).isInstanceOf(CancellationException.class);
    }
  }

  private static long sumByWorklist(Engine engine, int size) {
    AtomicIntegerArray claimed = new AtomicIntegerArray(size);
    LongAdder sum = new LongAdder();
    engine
        .worklist()
        .visit(
            new int[] {0},
            (task, sink) -> {
              if (claimed.compareAndSet(task, 0, 1)) {
                sum.add(task);
                IntStream.rangeClosed(100 * task + 1, Math.min(size - 1, 100 * task + 100))
                    .forEach(sink::put);
              }
            });
    return sum.sum();
  }

  private static long fibonacci(Engine engine, int n) {
    LongTask[] task = new LongTask[1];
    task[0] = (spawner, k) -> k < 2 ? k : spawner.join(task[0], k - 1, k - 2, Long::sum);
    return engine.compute(Spawning.defaults(), task[0], n);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aRunEndsWhileAnotherCallersTasksHoldEveryWorker(int places) throws Exception {
    try (Engine engine = Engine.builder().threads(4).places(places).build()) {
      AtomicInteger held = new AtomicInteger();
      AtomicBoolean released = new AtomicBoolean();
      Runnable hold =
          () -> {
            held.incrementAndGet();
            Await.until(released::get);
          };
      FutureTask<Void> blocked =
          new FutureTask<>(() -> engine.range(0, 4).forEachIndex(i -> hold.run()), null);
      new Thread(blocked).start();
      Await.until(() -> held.get() == 4);
      assertThat(engine.range(0, 10_000).count((from, until) -> until - from)).isEqualTo(10_000);
      assertThat(sumByWorklist(engine, 1000)).isEqualTo(499_500);
      assertThat(fibonacci(engine, 15)).isEqualTo(610);
      released.set(true);
      blocked.get();
    }
  }

  /** A helper leaves between tasks, and a branch of those joins is one endless task. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"JOINS", "FEED"})
  void everyHelperLeavesALongRunForAnotherAndComesBack(Endless first) throws Exception {
    for (Endless second : List.of(Endless.LOOP, Endless.WORKLIST)) {
      Set<Thread> inFirst = ConcurrentHashMap.newKeySet();
      Set<Thread> inSecond = ConcurrentHashMap.newKeySet();
      // One who owns a nested loop can't leave it, and all three owners may be helpers.
      int threads = first == Endless.NESTED ? 6 : 3;
      try (Engine engine = Engine.builder().threads(threads).build();
          Background running = new Background(engine, first, () -> note(inFirst))) {
        Await.until(() -> inFirst.size() == threads);
        try (Background other = new Background(engine, second, () -> note(inSecond))) {
          Await.until(() -> inSecond.size() >= 3);
        }
        inFirst.clear();
        Await.until(() -> inFirst.size() == threads);
      }
    }
  }

  /** A chain's one task is queued for a moment at each step, which must not pass for spare work. */
  @ParameterizedTest
  @EnumSource
  void helpersStayInALoopBesideARunThatIsSerial(Serial serial) throws Exception {
    Cancellation ended = new Cancellation();
    AtomicInteger steps = new AtomicInteger();
    Runnable step =
        () -> {
          LockSupport.parkNanos(1_000_000);
          steps.incrementAndGet();
        };
    try (Engine engine = Engine.builder().threads(16).build()) {
      FutureTask<Throwable> run =
          new FutureTask<>(
              () -> catchThrowable(() -> serial.run.accept(engine.withCancellation(ended), step)));
      new Thread(run).start();
      Await.until(() -> steps.get() > 0);
      // By lot alone, 12 would be inside for one draw in 17, and these batches take six draws.
      AtomicInteger inside = new AtomicInteger();
      AtomicInteger fullInARow = new AtomicInteger();
      AtomicBoolean stayed = new AtomicBoolean();
      Runnable batch =
          () -> {
            if (inside.incrementAndGet() < 12) {
              fullInARow.set(0);
            } else if (fullInARow.incrementAndGet() > 700) {
              stayed.set(true);
            }
            LockSupport.parkNanos(1_000_000);
            inside.decrementAndGet();
          };
      try (Background loop = new Background(engine, Endless.LOOP, batch)) {
        Await.until(stayed::get);
      } finally {
        ended.cancel();
      }
      assertThat(run.get()).isInstanceOf(CancellationException.class);
    }
  }

  enum Serial {
    WORKLIST(
        (engine, step) -> {
          AtomicInteger next = new AtomicInteger(); // a task that is repeated would fork the chain
          engine
              .worklist()
              .visit(
                  new int[1],
                  (task, sink) -> {
                    step.run();
                    if (next.compareAndSet(task, task + 1)) {
                      sink.put(task + 1);
                    }
                  });
        }),
    FINISH(
        (engine, step) ->
            engine.finish(
                root -> {
                  while (true) {
                    step.run();
                    engine.checkCancelled();
                  }
                }));

    final BiConsumer<Engine, Runnable> run;

    Serial(BiConsumer<Engine, Runnable> run) {
      this.run = run;
    }
  }

  private static void note(Set<Thread> threads) {
    threads.add(Thread.currentThread());
  }

  @ParameterizedTest
  @EnumSource
  void noWorkIsLostOrReorderedAsHelpersComeAndGo(QueueStrategy queue) throws Exception {
    int places = 1 + queue.ordinal() % 2;
    try (Engine engine = Engine.builder().threads(4).places(places).queue(queue).build()) {
      LoopOptions options =
          LoopOptions.defaults().maxBatch(16).batching(Batching.values()[queue.ordinal() % 3]);
      int[] all = IntStream.range(0, 100_000).toArray();
      Callable<Boolean> loop =
          () -> Arrays.equals(engine.range(0, all.length).with(options).where(i -> true), all);
      Callable<Boolean> worklist = () -> sumByWorklist(engine, 50_000) == 1_249_975_000;
      Callable<Boolean> joins = () -> fibonacci(engine, 22) == 17_711;
      List<Callable<Boolean>> calls = new ArrayList<>();
      for (int round = 0; round < 15; round++) {
        calls.addAll(List.of(loop, worklist, joins));
      }
      ExecutorService callers = Executors.newFixedThreadPool(3);
      for (Future<Boolean> right : callers.invokeAll(calls)) {
        assertThat(right.get()).isTrue();
      }
      callers.shutdown();
    }
  }

  /** A helper that leaves offers the job again, to its owner too. */
  @Test
  void aRootTaskRunsOnceThoughHelpersComeAndGo() throws Exception {
    try (Engine engine = Engine.builder().threads(4).build();
        Background other = new Background(engine, Endless.LOOP, () -> {})) {
      AtomicInteger roots = new AtomicInteger();
      for (int run = 1; run <= 40; run++) {
        long start = System.nanoTime();
        engine.finish(
            root -> {
              roots.incrementAndGet();
              while (System.nanoTime() - start < 20_000_000) { // long enough for two draws
                root.finish(body -> IntStream.range(0, 8).forEach(i -> body.async(task -> {})));
              }
            });
        assertThat(roots).hasValue(run);
      }
    }
  }

  @Test
  void aTaskMayWaitForAnotherThreadThatCallsTheEngine() {
    try (Engine engine = Engine.builder().threads(2).build()) {
      long sum =
          engine
              .range(0, 2)
              .count(
                  (from, until) ->
                      CompletableFuture.supplyAsync(() -> fibonacci(engine, 10)).join()
                          * (until - from));
      assertThat(sum).isEqualTo(110);
    }
  }

  @Test
  void tasksPostedToAPlaceStillRunThereBesideAnotherCaller() throws Exception {
    WorkerIndex workers = new WorkerIndex();
    try (Engine engine = workers.builder().threads(3).places(3).build();
        Background running = new Background(engine, Endless.WORKLIST, () -> {})) {
      int[] ranOn = {-1, -1, -1};
      engine.finish(
          root ->
              IntStream.range(0, 3)
                  .forEach(place -> root.async(place, task -> ranOn[place] = workers.current())));
      assertThat(ranOn).containsExactly(0, 1, 2);
    }
  }
}
