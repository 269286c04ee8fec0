package io.graphws.queues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every strategy promises. Tiny arrays and tags keep the rare paths busy. */
class QueueContractTest {
  @ParameterizedTest
  @EnumSource
  void aNewQueueIsEmptyForOwnerAndThief(QueueStrategy strategy) {
    TaskQueue queue = strategy.newQueue();
    assertThat(queue.take()).isEqualTo(TaskQueue.EMPTY);
    assertThat(queue.takeUpTo(new int[4], 4)).isZero();
    assertThat(queue.stealer().steal()).isEqualTo(TaskQueue.EMPTY);
    assertThat(queue.stealer().isEmpty()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void refusesANegativeTaskAndStaysAsItWas(QueueStrategy strategy) {
    TaskQueue queue = strategy.newQueue();
    assertThatIllegalArgumentException().isThrownBy(() -> queue.put(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> queue.putAll(new int[] {3, -1}, 2));
    assertThat(queue.size()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void withoutRacesBehavesAsADeque(QueueStrategy strategy) {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      TaskQueue queue = strategy.newQueue(2, 1 + seed % 3);
      DequeModel model = new DequeModel(strategy);
      for (int step = 0; step < 500; step++) {
        int[] batch = random.ints(1 + random.nextInt(9), 0, Integer.MAX_VALUE).toArray();
        switch (random.nextInt(5)) {
          case 0 -> {
            queue.put(batch[0]);
            model.put(batch[0]);
          }
          case 1 -> {
            queue.putAll(batch, batch.length);
            Arrays.stream(batch).forEach(model::put);
          }
          case 2 -> assertThat(queue.take()).isEqualTo(model.take());
          case 3 -> assertThat(queue.stealer().steal()).isEqualTo(model.steal());
          default -> {
            int count = queue.takeUpTo(batch, batch.length);
            assertThat(Arrays.copyOf(batch, count)).isEqualTo(model.takeUpTo(batch.length));
          }
        }
        assertThat(queue.size()).isEqualTo(model.size());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void growsPastSixteenMillionTasks(QueueStrategy strategy) {
    int count = (1 << 24) + 5;
    TaskQueue queue = strategy.newQueue();
    for (int task = 0; task < count; task++) {
      queue.put(task);
    }
    long sum = 0;
    for (int task = queue.take(); task != TaskQueue.EMPTY; task = queue.take()) {
      sum += task;
    }
    assertThat(sum).isEqualTo((long) count * (count - 1) / 2);
  }

  @ParameterizedTest
  @EnumSource
  void underThievesLosesNothingAndInventsNothing(QueueStrategy strategy) throws Exception {
    for (int thieves : new int[] {1, 3, 8}) {
      for (int tagBits : new int[] {1, Segment.MAX_TAG_BITS}) {
        AtomicIntegerArray seen = race(strategy.newQueue(2, tagBits), thieves, 300_000);
        assertThat(seen.get(0)).as("task 0 is never put, but fills new arrays").isZero();
        IntStream wrong =
            IntStream.range(1, seen.length())
                .filter(
                    task -> strategy.isExactlyOnce() ? seen.get(task) != 1 : seen.get(task) == 0);
        assertThat(wrong.limit(5)).isEmpty();
      }
    }
  }

  /** Returns how often each of the tasks from 1 to {@code last} was extracted. */
  private static AtomicIntegerArray race(TaskQueue queue, int thieves, int last) throws Exception {
    AtomicIntegerArray seen = new AtomicIntegerArray(last + 1);
    AtomicBoolean done = new AtomicBoolean();
    ExecutorService pool = Executors.newFixedThreadPool(thieves);
    List<Future<?>> running = new ArrayList<>();
    for (int i = 0; i < thieves; i++) {
      running.add(pool.submit(() -> stealUntil(done, queue.stealer(), seen)));
    }
    Random random = new Random(thieves);
    int[] batch = new int[4];
    int next = 1;
    while (next <= last || queue.size() > 0) {
      int count = Math.min(random.nextInt(5), last + 1 - next);
      for (int i = 0; i < count; i++) {
        batch[i] = next++;
      }
      queue.putAll(batch, count);
      int taken = queue.takeUpTo(batch, 1 + random.nextInt(4));
      Arrays.stream(batch, 0, taken).forEach(seen::incrementAndGet);
    }
    for (int task = queue.take(); task != TaskQueue.EMPTY; task = queue.take()) {
      seen.incrementAndGet(task);
    }
    done.set(true);
    for (Future<?> thief : running) {
      thief.get();
    }
    pool.shutdown();
    return seen;
  }

  private static void stealUntil(AtomicBoolean done, Stealer stealer, AtomicIntegerArray seen) {
    while (!done.get()) {
      int task = stealer.steal();
      if (task >= 0) {
        seen.incrementAndGet(task);
      }
    }
  }
}
