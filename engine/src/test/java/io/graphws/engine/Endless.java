package io.graphws.engine;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Ways to run a step over and over, for longer than any test waits. */
enum Endless {
  LOOP((engine, step) -> engine.longRange(0, Long.MAX_VALUE).forEach((from, until) -> step.run())),
  WORKLIST(
      (engine, step) ->
          engine
              .worklist()
              .visit(
                  new int[8],
                  (task, sink) -> {
                    step.run();
                    sink.put(task);
                  })),
  JOINS(
      (engine, step) -> {
        LongTask[] tree = new LongTask[1];
        tree[0] =
            (spawner, depth) -> {
              step.run();
              return depth == 0 ? 0 : spawner.join(tree[0], depth - 1, depth - 1, Long::sum);
            };
        engine.compute(Spawning.defaults(), tree[0], 60);
      }),
  ASYNCS(
      (engine, step) ->
          engine.finish(
              root -> {
                while (true) {
                  root.finish(
                      body -> IntStream.range(0, 8).forEach(i -> body.async(task -> step.run())));
                }
              })),
  FEED((engine, step) -> engine.feed(8, () -> step, Runnable::run)),
  NESTED(
      (engine, step) ->
          engine
              .range(0, 3)
              .forEachIndex(
                  i -> engine.longRange(0, Long.MAX_VALUE).forEach((from, until) -> step.run())));

  final BiConsumer<Engine, Runnable> run;

  Endless(BiConsumer<Engine, Runnable> run) {
    this.run = run;
  }
}
