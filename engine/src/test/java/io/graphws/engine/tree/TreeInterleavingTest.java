package io.graphws.engine.tree;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.engine.Await;
import io.graphws.engine.Batching;
import io.graphws.engine.IndexBatch;
import io.graphws.engine.SearchStrategy;
import io.graphws.engine.StealIterator;
import io.graphws.engine.StealIterators;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Lincheck's model checker on three workers that steal from each other and push results up. One
 * leaves after a batch.
 */
@Timeout(value = 1, unit = TimeUnit.HOURS)
class TreeInterleavingTest {
  private static final int INTERLEAVINGS = Integer.getInteger("graphws.interleavings", 300);

  /** The one order that a short search may miss: the thief saw an owner, who has since gone. */
  @Test
  void aNodeAbandonedJustBeforeItIsStolenIsStillCompleted() {
    CountDownLatch owned = new CountDownLatch(1);
    CountDownLatch stealing = new CountDownLatch(1);
    CountDownLatch gone = new CountDownLatch(1);
    StealIterator<Long> sizes =
        new Sizes(0, 10) {
          @Override
          public void markStolen() {
            stealing.countDown();
            Await.until(() -> gone.getCount() == 0);
            super.markStolen();
          }
        };
    StealingTree<Long, Long> tree =
        new StealingTree<>(
            sizes,
            new Reduction<>(() -> 0L, Long::sum, Long::sum),
            new Schedule(SearchStrategy.FIND_MAX, Batching.DOUBLING, 4),
            2);
    BooleanSupplier leavesOnceWanted =
        () -> {
          owned.countDown();
          Await.until(() -> stealing.getCount() == 0);
          return true;
        };
    new Thread(
            () -> {
              tree.work(1, leavesOnceWanted);
              gone.countDown();
            })
        .start();
    Await.until(() -> owned.getCount() == 0);
    tree.work(0, () -> false);
    assertThat(tree.result()).isEqualTo(10);
  }

  private static class Sizes extends RangeIterator<Long> {
    Sizes(long from, long until) {
      super(from, until);
    }

    @Override
    protected Long batch(long first, long end) {
      return end - first;
    }

    @Override
    protected StealIterator<Long> over(long first, long end) {
      return new Sizes(first, end);
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("long")
  void everyInterleavingReducesInOrder(Batching batching) {
    // A digit is appended for each index, so any loss, repeat or swap changes the number.
    Reduction<IndexBatch, Long> digits =
        new Reduction<>(
            () -> 0L,
            (soFar, batch) -> {
              long number = soFar;
              for (long digit = batch.from(); digit < batch.until(); digit++) {
                number = number * 10 + digit;
              }
              return number;
            },
            (left, right) -> {
              long shifted = left;
              for (long rest = right; rest > 0; rest /= 10) {
                shifted *= 10;
              }
              return shifted + right;
            });
    Schedule schedule = new Schedule(SearchStrategy.FIND_MAX, batching, 1 << 14);
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          StealingTree<IndexBatch, Long> tree =
              new StealingTree<>(StealIterators.ofRange(1, 6), digits, schedule, 3);
          int[] batches = {0};
          Thread first = new Thread(() -> tree.work(1, () -> ++batches[0] > 1));
          Thread second = new Thread(() -> tree.work(2, () -> false));
          first.start();
          second.start();
          tree.work(0, () -> false);
          try {
            first.join();
            second.join();
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
          tree.work(0, () -> false); // as an owner does after a helper has left
          if (!tree.isFinished()) {
            throw new AssertionError("a node was never completed");
          } else if (tree.result() != 12_345) {
            throw new AssertionError("reduced to " + tree.result());
          }
        });
  }
}
