package io.graphws.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.graphws.queues.QueueStrategy;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Failure, cancellation and shutdown, for each of the three schedulers. */
class EngineTest {
  @AutoClose private final Engine engine = Engine.builder().threads(4).build();

  private static Runnable onThousandthStep(Runnable action) {
    AtomicLong steps = new AtomicLong();
    return () -> {
      if (steps.incrementAndGet() == 1000) {
        action.run();
      }
    };
  }

  private void assertUsable() {
    assertThat(engine.range(0, 10_000).count((from, until) -> until - from)).isEqualTo(10_000);
  }

  @ParameterizedTest
  @EnumSource
  void anExceptionStopsTheRunAndReachesTheCaller(Endless work) {
    for (int round = 0; round < 30; round++) {
      ArithmeticException failure = new ArithmeticException();
      Runnable step =
          onThousandthStep(
              () -> {
                throw failure;
              });
      assertThatThrownBy(() -> work.run.accept(engine, step)).isSameAs(failure);
      assertUsable();
    }
  }

  @ParameterizedTest
  @EnumSource
  void cancellationStopsTheRun(Endless work) {
    Cancellation token = new Cancellation();
    assertThatThrownBy(
            () -> work.run.accept(engine.withCancellation(token), onThousandthStep(token::cancel)))
        .isInstanceOf(CancellationException.class);
    assertUsable();
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptStopsTheRunAndStaysSet(Endless work) {
    Runnable step = onThousandthStep(Thread.currentThread()::interrupt);
    Throwable thrown = catchThrowable(() -> work.run.accept(engine, step));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
    assertUsable();
  }

  @ParameterizedTest
  @EnumSource
  void closingStopsTheRunAndLeavesNoThread(Endless work) {
    Set<Thread> helpers = ConcurrentHashMap.newKeySet();
    Engine closing =
        Engine.builder()
            .threads(4)
            .places(2)
            .onWorkerStart(index -> helpers.add(Thread.currentThread()))
            .build();
    AtomicBoolean started = new AtomicBoolean();
    FutureTask<Void> run =
        new FutureTask<>(() -> work.run.accept(closing, () -> started.set(true)), null);
    new Thread(run).start();
    Await.until(started::get);
    closing.close();
    assertThat(helpers).hasSize(3).noneMatch(Thread::isAlive);
    Throwable during = catchThrowable(run::get).getCause();
    Throwable after = catchThrowable(() -> work.run.accept(closing, () -> {}));
    assertThat(List.of(during, after))
        .allSatisfy(
            thrown ->
                assertThat(thrown)
                    .isInstanceOf(CancellationException.class)
                    .hasMessage("the engine is closed"));
  }

  @Test
  void everyWorkerRunsItsStartActionThoughTheEngineClosesAtOnce() {
    for (int round = 0; round < 50; round++) {
      Set<Integer> started = ConcurrentHashMap.newKeySet();
      Engine.builder().threads(8).onWorkerStart(started::add).build().close();
      assertThat(started).hasSize(7);
    }
  }

  @Test
  void aTaskCannotCloseItsEngine() {
    assertThatIllegalStateException().isThrownBy(() -> engine.finish(task -> engine.close()));
    assertUsable();
  }

  @Test
  void callersOnSeveralThreadsEachGetTheirAnswer() throws Exception {
    ExecutorService callers = Executors.newFixedThreadPool(6);
    List<Callable<Long>> calls = new ArrayList<>();
    for (int size = 0; size < 2000; size++) {
      IntRange range = engine.range(0, size);
      calls.add(() -> range.count((from, until) -> until - from));
    }
    List<Future<Long>> answers = callers.invokeAll(calls);
    callers.shutdown();
    for (int size = 0; size < answers.size(); size++) {
      assertThat(answers.get(size).get()).isEqualTo(size);
    }
  }

  /**
   * The first sleeper is then the caller, who waits for a loop of its own and may help no other.
   */
  @Test
  void aNestedLoopGetsEveryFreeWorkerWhileAnotherOwnerWaits() {
    Thread caller = Thread.currentThread();
    Set<Thread> everyone = ConcurrentHashMap.newKeySet();
    Runnable allStarted = Await.meeting(16);
    Runnable pairStarted = Await.meeting(2);
    Set<Thread> busy = ConcurrentHashMap.newKeySet();
    Runnable restMet = Await.meeting(13);
    AtomicBoolean chosen = new AtomicBoolean();
    AtomicBoolean finished = new AtomicBoolean();
    try (Engine large = Engine.builder().threads(16).build()) {
      IntConsumer holdAHelper =
          i -> {
            pairStarted.run();
            if (Thread.currentThread() != caller) {
              busy.add(Thread.currentThread());
              Await.until(finished::get);
            }
          };
      large
          .range(0, 16)
          .forEachIndex(
              i -> {
                everyone.add(Thread.currentThread());
                allStarted.run();
                if (Thread.currentThread() == caller) {
                  large.range(0, 2).forEachIndex(holdAHelper);
                } else if (chosen.compareAndSet(false, true)) {
                  busy.add(Thread.currentThread());
                  Await.until(() -> busy.size() > 1 && areAsleep(everyone, busy));
                  large.range(0, 13).forEachIndex(j -> restMet.run());
                  finished.set(true);
                }
              });
    }
    assertThat(finished).isTrue();
  }

  private static boolean areAsleep(Set<Thread> threads, Set<Thread> except) {
    return threads.stream()
        .allMatch(thread -> except.contains(thread) || thread.getState() != Thread.State.RUNNABLE);
  }

  @Test
  void anIdleEngineParksWithNoTimer() {
    Set<Thread> helpers = ConcurrentHashMap.newKeySet();
    try (Engine idle =
        Engine.builder()
            .threads(2)
            .onWorkerStart(index -> helpers.add(Thread.currentThread()))
            .build()) {
      idle.worklist().visit(new int[100], (task, sink) -> {});
      Await.until(
          () ->
              helpers.size() == 1 && helpers.iterator().next().getState() == Thread.State.WAITING);
      long id = helpers.iterator().next().getId();
      long before = ManagementFactory.getThreadMXBean().getThreadCpuTime(id);
      LockSupport.parkNanos(200_000_000);
      assertThat(ManagementFactory.getThreadMXBean().getThreadCpuTime(id) - before)
          .isLessThan(2_000_000);
    }
  }

  @Test
  void progressIsReportedFromTheStartAndNeverGoesBack() {
    List<Long> reports = new CopyOnWriteArrayList<>();
    Progress progress =
        engine.withProgress((phase, done, total) -> reports.add(done)).progress("steps", 0);
    engine
        .worklist()
        .reporting(progress)
        .visit(
            new int[4],
            (task, sink) -> {
              if (reports.size() < 3) {
                sink.put(task);
              }
            });
    assertThat(reports)
        .startsWith(0L)
        .isSorted()
        .doesNotHaveDuplicates()
        .hasSizeGreaterThanOrEqualTo(3);
  }

  @Test
  void badSettingsAreRefusedAtOnce() {
    assertThatIllegalArgumentException().isThrownBy(() -> Engine.builder().threads(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Engine.builder().threads(2).places(3).build());
    assertThatIllegalArgumentException().isThrownBy(() -> engine.worklist().batch(0));
    assertThatIllegalArgumentException().isThrownBy(() -> engine.worklist().maxSteal(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> Spawning.defaults().stackBound(0));
  }

  @Test
  void eachWorkerKeepsAValueOfItsOwn() {
    PerWorker<Set<Thread>> users = engine.perWorker(ConcurrentHashMap::newKeySet);
    assertThat(users.all()).isEmpty();
    for (int round = 0; round < 3; round++) {
      Runnable meeting = Await.meeting(4);
      engine
          .range(0, 4)
          .forEachIndex(
              i -> {
                users.get().add(Thread.currentThread());
                meeting.run();
              });
    }
    assertThat(users.all()).hasSize(4).allMatch(threads -> threads.size() == 1);
    assertThat(users.get()).containsExactly(Thread.currentThread());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void eitherTokenOfAViewStopsItsRuns(int cancelled) {
    Cancellation[] tokens = {new Cancellation(), new Cancellation()};
    Engine outer = engine.withCancellation(tokens[0]);
    Engine inner = outer.withQueue(QueueStrategy.CHASE_LEV).withCancellation(tokens[1]);
    Runnable step = onThousandthStep(tokens[cancelled]::cancel);
    assertThatThrownBy(() -> Endless.LOOP.run.accept(inner, step))
        .isInstanceOf(CancellationException.class);
    assertThat(catchThrowable(outer::checkCancelled) != null).isEqualTo(cancelled == 0);
    assertThat(inner.withoutCancellation().range(0, 9).where(i -> i > 7)).containsExactly(8);
  }

  @Test
  void aSequentialStretchStopsOnceCancelled() {
    Cancellation token = new Cancellation();
    Engine watched = engine.withCancellation(token);
    Progress progress = watched.progress("steps", 10);
    watched.checkCancelled();
    token.cancel();
    assertThatThrownBy(watched::checkCancelled).isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> progress.advance(1)).isInstanceOf(CancellationException.class);
    assertUsable();
  }

  @Test
  void statisticsCountLoopStealsAndTheTimeOfWorkersThatNeverJoined() {
    Statistics statistics = new Statistics();
    engine.withStatistics(statistics).range(0, 1).forEachIndex(i -> Await.nextTick());
    assertThat(statistics.workers()).hasSize(4);
    assertThat(statistics.workers().subList(1, 4)).allMatch(counts -> counts.idleNanos() > 0);
    assertThat(statistics.total().loopSteals()).isZero();

    Runnable meeting = Await.meeting(4);
    engine.withStatistics(statistics).range(0, 4).forEachIndex(i -> meeting.run());
    assertThat(statistics.total().loopSteals()).isPositive();
    assertThat(statistics.queue()).isEmpty();
  }

  @Test
  void statisticsCountOnlyTheOutermostRunsAndTheirTime() {
    try (Engine pair = Engine.builder().threads(2).build()) {
      Statistics statistics = new Statistics();
      Engine counted = pair.withStatistics(statistics);
      long start = System.nanoTime();
      counted.range(0, 8).forEachIndex(outer -> counted.range(0, 8).forEachIndex(inner -> {}));
      counted.worklist().visit(new int[] {0}, (task, sink) -> {});
      assertThat(statistics.runs()).isEqualTo(2);
      assertThat(statistics.runNanos()).isBetween(1L, System.nanoTime() - start);
    }
  }
}
