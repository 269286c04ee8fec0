package io.graphws.engine;

import static java.util.Objects.requireNonNull;

import io.graphws.engine.feed.FeedJob;
import io.graphws.engine.pool.JobContext;
import io.graphws.engine.pool.Pool;
import io.graphws.engine.worklist.Plan;
import io.graphws.queues.QueueStrategy;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A pool of workers, and the settings that its runs use.
 *
 * <pre>{@code
 * try (Engine engine = Engine.builder().threads(8).build()) {
 *   engine.range(0, n).forEach((from, until) -> Arrays.fill(values, from, until, 1));
 * }
 * }</pre>
 *
 * <p>The calling thread is one of the workers, and a call returns once all its tasks have. The
 * first exception or error, from a task or from the engine itself, stops the run and is rethrown to
 * the caller; the engine stays usable.
 *
 * <p>An engine is thread-safe. Runs from different threads go on at once, each on its own thread
 * and on an equal share of the engine's, if it has work for them. Only {@link #finish} and {@link
 * #compute} on an engine with {@linkplain Builder#places places} take turns. A task may start a run
 * on its own thread; other workers help with it if the enclosing run is a loop. Interrupting the
 * caller, cancelling its {@link Cancellation} or closing the engine ends a run with {@link
 * CancellationException} after the batches under way; an interrupt stays set.
 *
 * <p>The {@code with} methods return a view that shares this engine's workers.
 */
public final class Engine implements AutoCloseable {
  private final Pool pool;
  private final JobContext context;
  private final QueueStrategy queue;
  private final Cancellation[] tokens;
  private final @Nullable ProgressListener listener;
  private final @Nullable Statistics statistics;

  private Engine(
      Pool pool,
      QueueStrategy queue,
      Cancellation[] tokens,
      @Nullable ProgressListener listener,
      @Nullable Statistics statistics) {
    this.pool = pool;
    this.context = new JobContext(pool, tokens, statistics == null ? null : statistics.recorder);
    this.queue = requireNonNull(queue);
    this.tokens = tokens;
    this.listener = listener;
    this.statistics = statistics;
  }

  /** Returns a builder with the default settings. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a view whose worklists run on the given queue. */
  public Engine withQueue(QueueStrategy newQueue) {
    return new Engine(pool, newQueue, tokens, listener, statistics);
  }

  /** Returns a view whose runs stop when {@code token} is cancelled, or any that this view has. */
  public Engine withCancellation(Cancellation token) {
    Cancellation[] all = Arrays.copyOf(tokens, tokens.length + 1);
    all[tokens.length] = requireNonNull(token);
    return new Engine(pool, queue, all, listener, statistics);
  }

  /** Returns a view that no token stops, for work that outlives a request. */
  public Engine withoutCancellation() {
    return new Engine(pool, queue, new Cancellation[0], listener, statistics);
  }

  /** Returns a view that reports progress to {@code newListener}. */
  public Engine withProgress(ProgressListener newListener) {
    return new Engine(pool, queue, tokens, requireNonNull(newListener), statistics);
  }

  /** Returns a view that adds the counts of its runs to {@code counts}. */
  public Engine withStatistics(Statistics counts) {
    return new Engine(pool, queue, tokens, listener, requireNonNull(counts));
  }

  /** Returns the number of workers, the caller included. */
  public int threads() {
    return pool.threads();
  }

  /** Returns the number of places that the workers are divided into. */
  public int places() {
    return pool.places();
  }

  /** Returns the queue that worklists run on. */
  public QueueStrategy queue() {
    return queue;
  }

  /** Returns the parallel loop over {@code from <= i < until}. */
  public IntRange range(int from, int until) {
    return new IntRange(longRange(from, until));
  }

  /** Returns the parallel loop over {@code from <= i < until}. */
  public LongRange longRange(long from, long until) {
    if (from > until) {
      throw new IllegalArgumentException("a range cannot run from " + from + " to " + until);
    }
    return new LongRange(context, from, until, LoopOptions.defaults());
  }

  /** Returns the parallel loop that consumes {@code iterator}. */
  public <B> Loop<B> loop(StealIterator<B> iterator) {
    return new Loop<>(context, List.of(iterator), LoopOptions.defaults());
  }

  /** Returns a worklist on this engine's {@linkplain #queue() queue}. */
  public Worklist worklist() {
    return new Worklist(context, statistics, new Plan(queue, 1, Worklist.MAX_BATCH, null));
  }

  /**
   * Gives each item of {@code source} to {@code kernel}, on any worker, until the source returns
   * null. Only the calling thread asks the source, so it may block, as on input, and meanwhile the
   * other workers are free for other callers.
   *
   * @param ahead the most items that wait for a worker; at that many, the caller takes one itself
   */
  public <T> void feed(int ahead, Supplier<@Nullable T> source, Consumer<T> kernel) {
    new FeedJob<>(context, Checks.positive("ahead", ahead), source, kernel).run();
  }

  /** Runs {@code root} and every task that it spawns, under the adaptive policy. */
  public void finish(Task root) {
    finish(Spawning.defaults(), root);
  }

  /** Runs {@code root} and every task that it spawns. */
  public void finish(Spawning spawning, Task root) {
    compute(spawning, root, 0);
  }

  /** Runs {@code root} and every task that it spawns, and returns the root's result. */
  public long compute(Spawning spawning, LongTask root, long argument) {
    return Spawner.compute(context, spawning, root, argument);
  }

  /** Returns a holder of one value for each worker, each made when first asked for. */
  public <T> PerWorker<T> perWorker(Supplier<T> factory) {
    return new PerWorker<>(pool, factory);
  }

  /**
   * Starts reporting a phase of work.
   *
   * @param total the units of work expected, or 0 if that is unknown
   */
  public Progress progress(String phase, long total) {
    return new Progress(context, listener, phase, total);
  }

  /**
   * Lets a long sequential stretch, inside a task or outside, stop when a run would.
   *
   * @throws CancellationException if the work is no longer wanted
   */
  public void checkCancelled() {
    context.checkCancelled();
  }

  /**
   * Cancels any run, and returns when every thread of this engine has ended. Those runs and all
   * later ones, on any view, throw {@link CancellationException}, which is an {@link
   * IllegalStateException}.
   *
   * @throws IllegalStateException if called from inside a task
   */
  @Override
  public void close() {
    pool.close();
  }

  /** Configures an {@link Engine}. */
  public static final class Builder {
    private static final int MAX_THREADS = 4096;

    private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    private int places = 1;
    private QueueStrategy queue = QueueStrategy.LIFO;
    private @Nullable IntConsumer onStart;

    private Builder() {}

    /** Sets the number of workers, the caller included. The default is one per processor. */
    public Builder threads(int count) {
      if (count < 1 || count > MAX_THREADS) {
        throw new IllegalArgumentException(
            "threads must be from 1 to " + MAX_THREADS + ", not " + count);
      }
      threads = count;
      return this;
    }

    /**
     * Divides the workers into groups that don't steal from each other; the default is one. A range
     * loop then gives each place the same slice every time, unless other threads have runs under
     * way, and an async may name its place. Worklists, and runs started from inside a task, ignore
     * places.
     */
    public Builder places(int count) {
      places = Checks.positive("places", count);
      return this;
    }

    /** Sets the queue that worklists run on. The default is {@link QueueStrategy#LIFO}. */
    public Builder queue(QueueStrategy strategy) {
      queue = requireNonNull(strategy);
      return this;
    }

    /**
     * Sets what each of the engine's own threads does first, such as binding itself to a core. It
     * is given the worker's index, from 1: worker 0 is whichever thread calls the engine. If it
     * throws, the thread's uncaught-exception handler is told and the worker starts all the same.
     */
    public Builder onWorkerStart(IntConsumer action) {
      onStart = requireNonNull(action);
      return this;
    }

    /** Starts the workers, as daemon threads. */
    public Engine build() {
      if (places > threads) {
        throw new IllegalArgumentException(
            places + " places need at least as many threads, not " + threads);
      }
      StaticInitializers.run();
      return new Engine(
          Pool.start(threads, places, onStart), queue, new Cancellation[0], null, null);
    }
  }
}
