package io.graphws.queues;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Lincheck's model checker on an owner and two thieves, with two slots and a one-bit tag. */
@Timeout(value = 1, unit = TimeUnit.HOURS)
@Tag("long")
class QueueInterleavingTest {
  private static final int INTERLEAVINGS = Integer.getInteger("graphws.interleavings", 600);

  @ParameterizedTest
  @EnumSource
  void noInterleavingLosesOrInventsATask(QueueStrategy strategy) {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          TaskQueue queue = strategy.newQueue(2, 1);
          int[] batch = new int[2];
          Script script = new Script(queue::put, queue::take, queue.stealer()::steal);
          script.run(
              () -> {
                queue.putAll(new int[] {4, 5, 6}, 3); // grows the array
                int count = queue.takeUpTo(batch, 2);
                for (int i = 0; i < count; i++) {
                  script.record(batch[i]);
                }
              });
          script.check(6, strategy.isExactlyOnce());
        });
  }

  @Test
  void catchesAQueueWhoseTagWraps() {
    Runnable scenario =
        () -> {
          WrappingLifo queue = new WrappingLifo();
          Script script = new Script(queue::put, queue::take, queue::steal);
          script.run(() -> {});
          script.check(3, false);
        };
    assertThatThrownBy(() -> Lincheck.runConcurrentTest(50_000, scenario))
        .hasMessageContaining("was extracted 0 times");
  }

  /** The owner reuses one slot until a one-bit tag would have come round. */
  private static final class Script {
    private final IntConsumer put;
    private final IntSupplier take;
    private final IntSupplier steal;
    private final int[] taken = new int[7];
    private final int[] stolen = new int[2];

    Script(IntConsumer put, IntSupplier take, IntSupplier steal) {
      this.put = put;
      this.take = take;
      this.steal = steal;
    }

    void run(Runnable finale) {
      put.accept(1);
      Thread first = new Thread(() -> stolen[0] = steal.getAsInt());
      Thread second = new Thread(() -> stolen[1] = steal.getAsInt());
      first.start();
      second.start();
      for (int task = 2; task <= 3; task++) {
        record(take.getAsInt());
        put.accept(task);
      }
      finale.run();
      try {
        first.join();
        second.join();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
      record(stolen[0]);
      record(stolen[1]);
      for (int task = take.getAsInt(); task >= 0; task = take.getAsInt()) {
        record(task);
      }
    }

    void record(int task) {
      if (task >= 0) {
        taken[task]++;
      }
    }

    void check(int last, boolean exactlyOnce) {
      for (int task = 0; task <= last; task++) {
        boolean right =
            task == 0 ? taken[0] == 0 : taken[task] == 1 || (taken[task] > 1 && !exactlyOnce);
        if (!right) {
          throw new AssertionError("task " + task + " was extracted " + taken[task] + " times");
        }
      }
    }
  }

  /** The paper's LIFO queue, broken by a tag that wraps. */
  private static final class WrappingLifo {
    private static final int TAG = 1 << 8;

    private final AtomicInteger anchor = new AtomicInteger();
    private final int[] slots = new int[4];

    void put(int task) {
      int seen = anchor.get();
      slots[seen % TAG] = task;
      anchor.set((seen + 1) ^ TAG);
    }

    int take() {
      int seen = anchor.get();
      if (seen % TAG == 0) {
        return TaskQueue.EMPTY;
      }
      anchor.set(seen - 1);
      return slots[seen % TAG - 1];
    }

    int steal() {
      int seen = anchor.get();
      int task = seen % TAG == 0 ? TaskQueue.EMPTY : slots[seen % TAG - 1];
      return task >= 0 && anchor.compareAndSet(seen, seen - 1) ? task : TaskQueue.EMPTY;
    }
  }
}
