package io.graphws.engine.worklist;

import io.graphws.engine.Worklist;
import io.graphws.engine.pool.Sleepers;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Tasks that change hands in bulk. A worker posts a parcel of them, and any worker may pick it up.
 *
 * <p>No thief could steal so many itself: a busy owner would defeat its CAS or, on an idempotent
 * queue, undo it and repeat them all. So parcels carry the seeds, the half of a queue that a thief
 * asked for, and the queue of a helper that leaves.
 */
final class Parcels {
  /** Fewer tasks are as quickly stolen. */
  private static final int LEAST_TASKS = 32;

  private final Queue<Parcel> posted = new ConcurrentLinkedQueue<>();
  private final int leastSize;
  private final int maxSteal;
  private final ActiveCount active;
  private final Sleepers sleepers;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Parcel(int[] tasks, WorklistWorker sender) {}

  Parcels(Plan plan, ActiveCount active, Sleepers sleepers) {
    this.leastSize = Math.max(plan.batch(), LEAST_TASKS);
    this.maxSteal = plan.maxSteal();
    this.active = active;
    this.sleepers = sleepers;
  }

  boolean isEmpty() {
    return posted.isEmpty();
  }

  /** Posts a share of the seeds for each other worker, and puts the first in the sender's queue. */
  void spread(int[] seeds, int workers, WorklistWorker sender) {
    int end = seeds.length;
    for (int shares = Math.min(workers, seeds.length / leastSize); shares > 1; shares--) {
      int start = end - end / shares;
      post(Arrays.copyOfRange(seeds, start, end), sender);
      end = start;
    }
    sender.sink.putAll(seeds, end);
  }

  /** Posts half of a worker's {@code queued} tasks, or returns false if that is too few. */
  boolean tryGiveHalf(WorklistWorker sender, int queued) {
    if (queued / 2 < leastSize) {
      return false;
    }
    give(sender, Math.min(queued / 2, maxSteal));
    return true;
  }

  void giveAll(WorklistWorker sender) {
    for (int left = sender.queue.size(); left > 0; left = sender.queue.size()) {
      give(sender, Math.min(left, Worklist.MAX_BATCH));
    }
  }

  private void give(WorklistWorker sender, int limit) {
    int[] tasks = new int[limit];
    int count = sender.queue.takeUpTo(tasks, limit);
    if (count > 0) {
      sender.stolen.addAndGet(count);
      post(count == limit ? tasks : Arrays.copyOf(tasks, count), sender);
    }
  }

  private void post(int[] tasks, WorklistWorker sender) {
    active.addParcel();
    posted.add(new Parcel(tasks, sender));
    sleepers.wakeOne();
  }

  /** Moves a parcel to an active worker's queue, or returns false if there is none. */
  boolean tryPickUp(WorklistWorker receiver) {
    Parcel parcel = posted.poll();
    if (parcel == null) {
      return false;
    }
    receiver.sink.putAll(parcel.tasks(), parcel.tasks().length);
    receiver.received += parcel.sender() == receiver ? 0 : parcel.tasks().length;
    active.removeParcel();
    return true;
  }
}
