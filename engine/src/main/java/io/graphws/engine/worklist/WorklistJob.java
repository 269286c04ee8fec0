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
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link Worklist}.
 *
 * <p>Tasks change hands in two ways. A thief steals a batch, a task at a time. It also asks its
 * victim for more, and the victim takes half of its queue and posts it as a <i>parcel</i>. No thief
 * could steal so many itself: a busy owner would defeat its CAS or, on an idempotent queue, undo it
 * and repeat them all. Seeds are spread as parcels too, and so is the queue of a helper that
 * leaves.
 *
 * <p>Counting tasks can't detect termination, since an owner's store may bring stolen tasks back.
 * So the job counts what is active: workers, and parcels. A worker stops being active only after
 * its own take found nothing, only the owner puts, a parcel counts before it is posted, and a thief
 * becomes active before it steals. So a worker whose queue is empty and who finds itself the only
 * active one knows that no task is queued or running.
 */
public final class WorklistJob extends Job {
  private static final int TASKS_PER_REPORT = 1024;
  private static final long WORTHWHILE_NANOS = 20_000;

  /** Fewer tasks are as quickly stolen. */
  private static final int LEAST_PARCEL = 32;

  private final Plan plan;
  private final int batch;
  private final WorklistWorker.Sinks sinks;
  private final int[] seeds;
  private final IntSupplier nextSeed;
  private final Supplier<? extends Worklist.Kernel> kernels;

  private final int workers;
  private final AtomicReferenceArray<@Nullable WorklistWorker> joined;
  private final Queue<Parcel> parcels = new ConcurrentLinkedQueue<>();
  private final Sleepers sleepers;
  private final AtomicInteger active = new AtomicInteger(1);
  private volatile boolean done;
  private volatile boolean ownerIdle;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Parcel(int[] tasks, WorklistWorker sender) {}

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
      spreadSeeds(worker);
      drain(self, worker, tasks);
    }
    while (awaitWork(self, worker)) {
      long start = System.nanoTime();
      active.incrementAndGet();
      int count = unpack(worker) ? 0 : steal(worker, tasks);
      if (count > 0) {
        worker.kernel.process(tasks, count, worker.sink);
        report(count);
      }
      drain(self, worker, tasks);
      backOff(start, worker);
    }
  }

  /** Keeps the first share. */
  private void spreadSeeds(WorklistWorker worker) {
    int shares = Math.min(workers, seeds.length / Math.max(batch, LEAST_PARCEL));
    int end = seeds.length;
    for (; shares > 1; shares--) {
      int start = end - end / shares;
      post(Arrays.copyOfRange(seeds, start, end), worker);
      end = start;
    }
    worker.sink.putAll(seeds, end);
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
        if ((shouldLeave(self) || !unpack(worker)) && retireOrReseed(sink)) {
          break;
        }
        continue;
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
        giveAll(worker);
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

  private void answer(WorklistWorker victim) {
    boolean gives = victim.request == WorklistWorker.GIVE_HALF;
    int left = victim.queue.size();
    victim.hadSurplus = left > 0;
    victim.request = WorklistWorker.NO_REQUEST;
    if (gives && left / 2 >= Math.max(batch, LEAST_PARCEL)) {
      give(victim, Math.min(left / 2, plan.maxSteal()));
    } else if (left > 0) {
      wakeThief();
    }
  }

  private void giveAll(WorklistWorker worker) {
    for (int left = worker.queue.size(); left > 0; left = worker.queue.size()) {
      give(worker, Math.min(left, Worklist.MAX_BATCH));
    }
  }

  private void give(WorklistWorker worker, int limit) {
    int[] tasks = new int[limit];
    int count = worker.queue.takeUpTo(tasks, limit);
    if (count > 0) {
      worker.stolen.addAndGet(count);
      post(count == limit ? tasks : Arrays.copyOf(tasks, count), worker);
    }
  }

  private void post(int[] tasks, WorklistWorker sender) {
    active.incrementAndGet();
    parcels.add(new Parcel(tasks, sender));
    sleepers.wakeOne();
  }

  /** Moves a parcel to an active worker's queue, if there is one. */
  private boolean unpack(WorklistWorker worker) {
    Parcel parcel = parcels.poll();
    if (parcel == null) {
      return false;
    }
    worker.sink.putAll(parcel.tasks(), parcel.tasks().length);
    worker.received += parcel.sender() == worker ? 0 : parcel.tasks().length;
    active.decrementAndGet();
    return true;
  }

  /** Returns false if this was the last active worker and it has put another seed. */
  private boolean retireOrReseed(TaskSink sink) {
    // An update even for the last worker, so that a thief who arrives later sees its empty queue.
    if (active.getAndUpdate(count -> Math.max(1, count - 1)) > 1) {
      return true;
    }
    int seed = nextSeed.getAsInt();
    if (seed >= 0) {
      sink.put(seed);
      return false;
    }
    end();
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

  private int steal(WorklistWorker thief, int[] tasks) {
    WorklistWorker victim = findVictim();
    if (victim == null) {
      return 0;
    }
    if (plan.maxSteal() > batch) {
      victim.request = WorklistWorker.GIVE_HALF;
    }
    int count = 0;
    while (count < Math.min(batch, plan.maxSteal())) {
      int task = victim.stealer.steal();
      if (task < 0) {
        break;
      }
      tasks[count++] = task;
    }
    if (count > 0) {
      thief.steals += count;
      victim.stolen.addAndGet(count);
    }
    return count;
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
    return active.get() < workers;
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
    if (worker == null) {
      return super.counts(index);
    }
    long dropped = worker.queue.size();
    long takes = worker.takes + sinks.takes(worker.sink);
    long duplicates = takes + worker.stolen.get() + dropped - sinks.puts(worker.sink);
    return new Statistics.Counts(
        takes + worker.steals, duplicates, worker.steals + worker.received, 0, worker.idleNanos);
  }
}
