package io.graphws.engine.spawn;

import io.graphws.engine.LongTask;
import io.graphws.engine.pool.Demand;
import io.graphws.engine.pool.Worker;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One worker's queue of exactly-once tasks, and its search for others while it waits.
 *
 * <p>A waiting worker runs other tasks on top of its stack. At the stack bound it steals no more,
 * and accepts only tasks queued since its scope began, and mail only from a finish no older than
 * that scope. That can't deadlock: the scope that began last has only such tasks, so whoever holds
 * one may run it.
 */
public final class TaskRunner implements Demand {
  public final SpawnJob job;
  public final Place place;
  private final Worker worker;

  private final Deque<QueuedTask> queue = new ConcurrentLinkedDeque<>();
  private final AtomicLong stolen = new AtomicLong();
  private long pushed;
  private long reclaimed;

  /**
   * Whether {@link Place#idle} counts this worker. That lasts until it has a task: if it lapsed
   * between two looks, a join made just then would keep its second branch to itself for good.
   */
  private boolean idle;

  TaskRunner(SpawnJob job, Worker worker, Place place, boolean countedIdle) {
    this.job = job;
    this.worker = worker;
    this.place = place;
    this.idle = countedIdle;
    place.runners.add(this);
  }

  public Scope newScope(@Nullable Scope outer, int firstFrame) {
    return new Scope(this, outer, firstFrame, pushed, job.mailStamps.get());
  }

  public QueuedTask push(LongTask body, long argument, Scope finish, Scope awaitedBy) {
    QueuedTask task = new QueuedTask(body, argument, finish, awaitedBy, ++pushed);
    queue.addLast(task);
    if (place.sleepers.any()) {
      place.sleepers.wakeOne();
    }
    return task;
  }

  public void post(Place target, LongTask body, Scope finish) {
    target.mailbox.addLast(
        new QueuedTask(body, 0, finish, finish, job.mailStamps.incrementAndGet()));
    target.sleepers.wakeAll(); // any one sleeper might be too deep to accept it
  }

  /** Takes a task back unless someone has claimed it. */
  public boolean reclaim(QueuedTask task) {
    boolean removed = queue.removeLastOccurrence(task);
    reclaimed += removed ? 1 : 0;
    return removed;
  }

  /**
   * Runs tasks until the whole computation is done, or another caller's turn comes. It leaves no
   * task behind, since whoever waits for one may be too deep to steal it.
   */
  public void serve(Consumer<QueuedTask> executor) {
    runUntil(
        () -> job.isFinished() || (queue.isEmpty() && job.shouldLeave(worker)),
        null,
        true,
        executor);
  }

  /** Runs tasks until none is pending in {@code scope}. */
  public void await(Scope scope, boolean stackFull, Consumer<QueuedTask> executor) {
    runUntil(() -> scope.pending.get() == 0, stackFull ? scope : null, false, executor);
  }

  private void runUntil(
      BooleanSupplier finished,
      @Nullable Scope since,
      boolean mayLeave,
      Consumer<QueuedTask> executor) {
    while (!finished.getAsBoolean()) {
      job.checkRunning();
      QueuedTask task = since == null ? findAny() : findNewer(since);
      if (task != null) {
        setIdle(false);
        executor.accept(task);
        complete(task);
      } else if (since != null) {
        place.sleepers.nap(
            worker, () -> finished.getAsBoolean() || job.isStopped() || newerMail(since) != null);
      } else {
        setIdle(true);
        BooleanSupplier ready = () -> finished.getAsBoolean() || job.isStopped() || place.hasTask();
        if (mayLeave) {
          job.awaitTask(place.sleepers, worker, ready);
        } else {
          place.sleepers.nap(worker, ready);
        }
      }
    }
    setIdle(false);
  }

  boolean isIdle() {
    return idle;
  }

  void setIdle(boolean isIdle) {
    if (idle != isIdle) {
      idle = isIdle;
      place.idle.addAndGet(isIdle ? 1 : -1);
    }
  }

  private void complete(QueuedTask task) {
    if (task.awaitedBy.pending.decrementAndGet() == 0) {
      TaskRunner waiter = task.awaitedBy.waiter;
      waiter.place.sleepers.wake(waiter.worker.index);
    }
  }

  private @Nullable QueuedTask findAny() {
    QueuedTask task = queue.pollLast();
    if (task != null) {
      reclaimed++;
      return task;
    }
    task = place.mailbox.pollFirst();
    int peers = place.runners.size();
    int first = ThreadLocalRandom.current().nextInt(peers);
    for (int i = 0; task == null && i < peers; i++) {
      TaskRunner victim = place.runners.get((first + i) % peers);
      task = victim.queue.pollFirst();
      if (task != null) {
        victim.stolen.incrementAndGet();
      }
    }
    return task;
  }

  private @Nullable QueuedTask findNewer(Scope since) {
    QueuedTask task = queue.peekLast();
    if (task != null && task.stamp > since.queueStamp && reclaim(task)) {
      return task;
    }
    task = newerMail(since);
    return task != null && place.mailbox.removeLastOccurrence(task) ? task : null;
  }

  private @Nullable QueuedTask newerMail(Scope since) {
    Iterator<QueuedTask> newestFirst = place.mailbox.descendingIterator();
    while (newestFirst.hasNext()) {
      QueuedTask task = newestFirst.next();
      if (task.stamp > since.mailStamp && task.finish.mailStamp >= since.mailStamp) {
        return task;
      }
    }
    return null;
  }

  boolean hasTask() {
    return !queue.isEmpty();
  }

  @Override
  public boolean workersIdle() {
    return place.idle.get() > 0;
  }

  @Override
  public int queued() {
    return (int) (pushed - reclaimed - stolen.get());
  }

  @Override
  public long stolen() {
    return stolen.get();
  }
}
