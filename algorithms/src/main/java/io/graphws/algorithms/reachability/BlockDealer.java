package io.graphws.algorithms.reachability;

import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Deals blocks of work to a few lanes, each of which needs a large array of its own. */
final class BlockDealer {
  private BlockDealer() {}

  /** Each lane is opened once, and then takes the next block for as long as there is one. */
  static void deal(
      int blocks, int lanes, IntFunction<IntConsumer> openLane, Progress progress, Engine engine) {
    AtomicInteger next = new AtomicInteger();
    engine
        .range(0, lanes)
        .forEachIndex(
            lane -> {
              IntConsumer job = openLane.apply(lane);
              for (int block = next.getAndIncrement();
                  block < blocks;
                  block = next.getAndIncrement()) {
                job.accept(block);
                progress.advance(1);
              }
            });
  }
}
