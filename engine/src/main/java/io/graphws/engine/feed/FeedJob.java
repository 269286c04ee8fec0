package io.graphws.engine.feed;

import io.graphws.engine.pool.Job;
import io.graphws.engine.pool.JobContext;
import io.graphws.engine.pool.Worker;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code Engine.feed}. The owner reads items into a bounded queue. A helper never waits
 * for one: it leaves when the queue is empty, and each new item offers the job again.
 */
public final class FeedJob<T> extends Job {
  private final int ahead;
  private final Supplier<@Nullable T> source;
  private final Consumer<T> kernel;
  private final Queue<T> items = new ConcurrentLinkedQueue<>();

  /** Never less than the size of {@link #items}. */
  private final AtomicInteger waiting = new AtomicInteger();

  private volatile boolean finished;

  public FeedJob(JobContext context, int ahead, Supplier<@Nullable T> source, Consumer<T> kernel) {
    super(context, false);
    this.ahead = context.pool.threads() == 1 ? 1 : ahead;
    this.source = source;
    this.kernel = kernel;
  }

  @Override
  protected void work(Worker self) {
    if (self == owner) {
      readAll();
    }
    boolean more = true;
    while (more && !isStopped() && !shouldLeave(self)) {
      more = processOne();
    }
    if (self == owner) {
      finished = true;
    }
  }

  private void readAll() {
    while (!isStopped()) {
      if (waiting.get() >= ahead && processOne()) {
        continue;
      }
      T item = source.get();
      if (item == null) {
        return;
      }
      waiting.incrementAndGet();
      items.add(item);
      offer();
    }
  }

  private boolean processOne() {
    T item = items.poll();
    if (item == null) {
      return false;
    }
    waiting.decrementAndGet();
    kernel.accept(item);
    return true;
  }

  @Override
  protected boolean isFinished() {
    return finished;
  }

  @Override
  protected boolean admitsHelpers() {
    return waiting.get() > 0;
  }

  @Override
  protected boolean ownerMayBlock() {
    return true;
  }
}
