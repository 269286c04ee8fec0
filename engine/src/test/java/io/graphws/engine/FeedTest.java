package io.graphws.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeedTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void theCallerAloneReadsAndStaysAFewItemsAhead(int threads) {
    try (Engine engine = Engine.builder().threads(threads).build()) {
      Thread caller = Thread.currentThread();
      AtomicInteger read = new AtomicInteger();
      AtomicInteger done = new AtomicInteger();
      AtomicIntegerArray runs = new AtomicIntegerArray(3000);
      engine.<Integer>feed(
          3,
          () -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            assertThat(read.get() - done.get()).isLessThan(3 + threads);
            return read.get() < runs.length() ? read.getAndIncrement() : null;
          },
          item -> {
            runs.incrementAndGet(item);
            done.incrementAndGet();
          });
      assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
    }
  }

  @Test
  void helpersComeBackForEachItemWhileTheCallerIsInTheSource() {
    try (Engine engine = Engine.builder().threads(2).build()) {
      AtomicInteger read = new AtomicInteger();
      AtomicInteger done = new AtomicInteger();
      engine.feed(
          2,
          () -> {
            Await.until(() -> done.get() == read.get());
            return read.incrementAndGet() <= 50 ? read : null;
          },
          item -> done.incrementAndGet());
      assertThat(done).hasValue(50);
    }
  }

  @Test
  void aStalledSourceHoldsUpNeitherAnotherCallerNorClosing() throws Exception {
    Engine engine = Engine.builder().threads(4).build();
    AtomicInteger read = new AtomicInteger();
    CompletableFuture<Integer> late = new CompletableFuture<>();
    FutureTask<Throwable> stalled =
        new FutureTask<>(
            () ->
                catchThrowable(
                    () ->
                        engine.feed(
                            8, () -> read.incrementAndGet() < 20 ? 0 : late.join(), item -> {})));
    new Thread(stalled).start();
    Await.until(() -> read.get() == 20);
    Runnable meeting = Await.meeting(4);
    engine.range(0, 4).forEachIndex(i -> meeting.run());
    engine.close();
    late.complete(0);
    assertThat(stalled.get()).isInstanceOf(CancellationException.class);
  }

  @Test
  void whatTheSourceThrowsReachesTheCaller() {
    try (Engine engine = Engine.builder().threads(2).build()) {
      assertThatThrownBy(() -> engine.feed(2, () -> Integer.valueOf("x"), item -> {}))
          .isInstanceOf(NumberFormatException.class);
    }
  }
}
