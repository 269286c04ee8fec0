package io.graphws.engine.worklist;

import io.graphws.engine.Progress;
import io.graphws.engine.Statistics;
import io.graphws.engine.TaskSink;
import io.graphws.engine.Worklist;
import io.graphws.engine.pool.Job;
import io.graphws.engine.pool.JobContext;
import io.graphws.engine.pool.Sleepers;
import io.graphws.engine.pool.Worker;
import io.graphws.queues.TaskQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link Worklist}.
 *
 * <p>Each worker goes round three steps. It {@linkplain #drain drains} its own queue, and retires.
 * It {@linkplain #awaitWork waits} until tasks are on offer. It picks up one of the {@link
 * Parcels}, or else {@linkplain #steal steals} a batch and asks its victim to post more. The {@link
 * ActiveCount} tells the last worker to retire that the run is over.
 */
public final class WorklistJob extends Job {
  private static final int TASKS_PER_REPORT = 1024;
  private static final long WORTHWHILE_NANOS = 20_000;

  private final Plan plan;
  private final int batch;
  private final WorklistWorker.Sinks sinks;
  private final int[] seeds;
  private final IntSupplier nextSeed;
  private final Supplier<? extends Worklist.Kernel> kernels;

  private final int workers;
  private final AtomicReferenceArray<@Nullable WorklistWorker> joined;
  private final Sleepers sleepers;
  private final ActiveCount active = new ActiveCount();
  private final Parcels parcels;
  private volatile boolean done;
  private volatile boolean ownerIdle;

  public WorklistJob(
      JobContext context,
      Plan plan,
      WorklistWorker.Sinks sinks,
      int[] seeds,
      IntSupplier nextSeed,
      Supplier<? extends Worklist.Kernel> kernels) {
    super(context, false);
    this.plan = plan;
    this.batch = plan.batch();
    this.sinks = sinks;
    this.seeds = seeds;
    this.nextSeed = nextSeed;
    this.kernels = kernels;
    this.workers = plan.maxSteal() == 0 ? 1 : context.pool.threads();
    this.joined = new AtomicReferenceArray<>(context.pool.threads());
    this.sleepers = context.pool.newSleepers();
    this.parcels = new Parcels(plan, active, sleepers);
  }

  @Override
  protected boolean wantsHelp() {
    return workers > 1;
  }

  /** An idle owner can take over whatever a helper has. */
  @Override
  protected boolean hasWorkFor(Worker helper) {
    if (ownerIdle) {
      return false;
    }
    boolean found = !parcels.isEmpty();
    for (int index = 0; !found && index < workers; index++) {
      WorklistWorker worker = joined.get(index);
      found = worker != null && (index == helper.index ? worker.busy : worker.keepsTasksWaiting());
    }
    return found;
  }

  @Override
  protected boolean isFinished() {
    return done;
  }

  @Override
  protected void work(Worker self) {
    WorklistWorker worker = joined.get(self.index);
    if (worker == null) {
      worker = new WorklistWorker(this, plan.queue().newQueue(), sinks, kernels.get());
      joined.set(self.index, worker);
    }
    int[] tasks = new int[batch];
    if (self == owner) {
      parcels.spread(seeds, workers, worker);
      drain(self, worker, tasks);
    }
    while (awaitWork(self, worker)) {
      long start = System.nanoTime();
      active.addThief();
      int count = parcels.tryPickUp(worker) ? 0 : steal(worker, tasks);
      if (count > 0) {
        worker.kernel.process(tasks, count, worker.sink);
        report(count);
      }
      drain(self, worker, tasks);
      backOff(start, worker);
    }
  }

  /** Runs this worker's tasks until it has stopped being active, or the job has ended. */
  private void drain(Worker self, WorklistWorker worker, int[] tasks) {
    TaskQueue queue = worker.queue;
    TaskSink sink = worker.sink;
    Worklist.Kernel kernel = worker.kernel;
    int unreported = 0;
    worker.busy = true;
    while (!hasEnded()) {
      int count = take(queue, tasks);
      if (count == 0) {
        if (refill(self, worker)) {
          continue;
        }
        break;
      }
      worker.takes += count;
      if (worker.request != WorklistWorker.NO_REQUEST) {
        answer(worker);
      } else if (sleepers.any() && !worker.stealer.isEmpty()) {
        sleepers.wakeOne();
      }
      kernel.process(tasks, count, sink);
      unreported += count;
      if (unreported >= TASKS_PER_REPORT) {
        report(unreported);
        unreported = 0;
      }
      if (shouldLeave(self)) {
        parcels.giveAll(worker);
      }
    }
    worker.busy = false;
    report(unreported);
  }

  private int take(TaskQueue queue, int[] tasks) {
    if (batch > 1) {
      return queue.takeUpTo(tasks, batch);
    }
    tasks[0] = queue.take();
    return tasks[0] == TaskQueue.EMPTY ? 0 : 1;
  }

  /** Tells a thief whether tasks are left over, and posts half of them if it asked for that. */
  private void answer(WorklistWorker victim) {
    boolean wantsHalf = victim.request == WorklistWorker.GIVE_HALF;
    int left = victim.queue.size();
    victim.hadSurplus = left > 0;
    victim.request = WorklistWorker.NO_REQUEST;
    boolean gave = wantsHalf && parcels.tryGiveHalf(victim, left);
    if (!gave && left > 0) {
      wakeThief();
    }
  }

  /**
   * Fills an empty queue from a parcel or, for the last active worker, with the next seed.
   * Otherwise it returns false: the worker has retired, or has ended the run.
   */
  private boolean refill(Worker self, WorklistWorker worker) {
    if (!shouldLeave(self) && parcels.tryPickUp(worker)) {
      return true;
    } else if (active.tryRetire()) {
      return false;
    }
    int seed = nextSeed.getAsInt();
    if (seed < 0) {
      end();
      return false;
    }
    worker.sink.put(seed);
    return true;
  }

  void end() {
    done = true;
    sleepers.wakeAll();
  }

  /** Waits until a task is on offer, and returns false if the job ends or this worker leaves. */
  private boolean awaitWork(Worker self, WorklistWorker worker) {
    long start = clock();
    while (!hasEnded() && !shouldLeave(self) && !seesWork()) {
      noteIdle(self, true);
      awaitTask(sleepers, self, () -> hasEnded() || seesWork());
      noteIdle(self, false);
    }
    worker.idleNanos += clock() - start;
    return !hasEnded() && !shouldLeave(self);
  }

  private void noteIdle(Worker self, boolean idle) {
    if (self == owner) {
      ownerIdle = idle;
    }
  }

  private boolean seesWork() {
    return !parcels.isEmpty() || findVictim() != null;
  }

  private boolean hasEnded() {
    return done || isStopped();
  }

  private @Nullable WorklistWorker findVictim() {
    int first = ThreadLocalRandom.current().nextInt(workers);
    for (int i = 0; i < workers; i++) {
      WorklistWorker victim = joined.get((first + i) % workers);
      if (victim != null && !victim.stealer.isEmpty()) {
        return victim;
      }
    }
    return null;
  }

  /** Steals up to a batch from a random victim, and returns how many. */
  private int steal(WorklistWorker thief, int[] tasks) {
    WorklistWorker victim = findVictim();
    if (victim == null) {
      return 0;
    }
    if (plan.maxSteal() > batch) {
      victim.request = WorklistWorker.GIVE_HALF;
    }
    return thief.stealFrom(victim, tasks, Math.min(batch, plan.maxSteal()));
  }

  /**
   * Pauses after a steal that yielded next to nothing. Otherwise the workers would snatch the one
   * task of a long path from each other, at a cache miss a vertex.
   */
  private void backOff(long stoleAt, WorklistWorker worker) {
    long start = clock();
    while (System.nanoTime() - stoleAt < WORTHWHILE_NANOS && !done && parcels.isEmpty()) {
      Thread.onSpinWait();
    }
    worker.idleNanos += clock() - start;
  }

  private void report(int tasks) {
    Progress progress = plan.progress();
    if (progress != null && tasks > 0) {
      progress.advance(tasks);
    }
  }

  boolean workersIdle() {
    return active.isBelow(workers);
  }

  void wakeThief() {
    if (sleepers.any()) {
      sleepers.wakeOne();
    }
  }

  @Override
  protected void wakeAll() {
    sleepers.wakeAll();
  }

  @Override
  protected Statistics.Counts counts(int index) {
    WorklistWorker worker = joined.get(index);
    return worker == null ? super.counts(index) : worker.counts(sinks);
  }
}
