package io.graphws.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A parallel loop over a {@link StealIterator}, which it uses up: run it once.
 *
 * @param <B> the view through which a kernel reads a batch
 */
public final class Loop<B> {
  private final Engine engine;
  private final List<StealIterator<B>> slices;
  private final LoopOptions options;
  private final AtomicBoolean used;

  Loop(Engine engine, List<StealIterator<B>> slices, LoopOptions options) {
    this(engine, slices, options, new AtomicBoolean());
  }

  private Loop(
      Engine engine, List<StealIterator<B>> slices, LoopOptions options, AtomicBoolean used) {
    this.engine = engine;
    this.slices = slices;
    this.options = requireNonNull(options);
    this.used = used;
  }

  /** Returns this loop with another schedule. */
  public Loop<B> with(LoopOptions newOptions) {
    return new Loop<>(engine, slices, newOptions, used);
  }

  /** Gives each batch to {@code kernel}. */
  public void forEach(Consumer<B> kernel) {
    reduce(
        () -> kernel,
        (unchanged, batch) -> {
          kernel.accept(batch);
          return unchanged;
        },
        (left, right) -> left);
  }

  /**
   * Folds the batches in order. No result may be null.
   *
   * @param zero makes the neutral result that each part starts from
   * @param fold adds a batch to the result of the batches just before it, and may reuse that result
   * @param combine joins the results of adjacent parts; associative, but need not be commutative
   */
  public <R> R reduce(Supplier<R> zero, BiFunction<R, B, R> fold, BinaryOperator<R> combine) {
    if (used.getAndSet(true)) {
      throw new IllegalStateException("this loop has already run");
    }
    TreeJob<B, R> job =
        new TreeJob<>(engine, slices, new StealingTree.Reduction<>(zero, fold, combine), options);
    engine.pool.run(job);
    return job.result();
  }
}
