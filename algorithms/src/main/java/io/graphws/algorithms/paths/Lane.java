package io.graphws.algorithms.paths;

import io.graphws.engine.TaskSink;
import io.graphws.engine.Worklist;
import java.util.List;

/**
 * One worker of {@link DeltaStepping}. Its offers wait in buckets of its own. The nearest go
 * through its queue, where they can be stolen, and where a repeat only relaxes a vertex's arcs
 * again.
 *
 * <p>No barrier keeps the workers in step. Instead each publishes a <i>horizon</i>: a bucket a
 * little past the one that it is working on. A worker whose nearest bucket is past another's
 * horizon leaves its queue empty, and so turns thief. That only spares work: distances end the same
 * in any order.
 */
final class Lane implements Worklist.Kernel {
  private static final int MAX_REFILL = 4096;
  private static final int WORTHWHILE_ARCS = 4096;
  private static final int LEAD_ARCS = 4;

  /** The engine gets to look for a reason to stop after this many small refills. */
  private static final int MAX_UNSHARED = 64;

  /** Half of a small refill goes to an idle worker, if it has this many for each busy one. */
  private static final int LEAST_SHARED = 32;

  /** A refill goes on to further buckets only until it has one in this many of the offers. */
  private static final int SHARE = 4;

  /** Nor past this many buckets, or a few offers would each start a wave of wrong distances. */
  private static final int MAX_SPAN = 32;

  final Buckets buckets;
  private final Relaxer relaxer;
  private final Credit credit;
  private final List<Lane> all;

  /** The offers that make a refill worth its fixed cost, so that it need not go on. */
  private final int worthwhile;

  /** The buckets that it may go past a horizon. The fewer arcs, the fewer that a lead can spoil. */
  private final int lead;

  private final int[] due = new int[MAX_REFILL + Offers.CAPACITY];
  private volatile int horizon = Buckets.BEYOND;

  /** The list of all the lanes, this one among them, may grow during a run. */
  Lane(Buckets buckets, Relaxer relaxer, Credit credit, List<Lane> all, double branching) {
    this.buckets = buckets;
    this.relaxer = relaxer;
    this.credit = credit;
    this.all = all;
    this.worthwhile = (int) (WORTHWHILE_ARCS / (2 + branching));
    this.lead = (int) (LEAD_ARCS / branching);
  }

  @Override
  public void process(int[] tasks, int count, TaskSink sink) {
    relaxer.relax(tasks, count, buckets);
    for (int unshared = 0; sink.queued() == 0; unshared++) {
      int nearest = buckets.nearest();
      if (nearest == Buckets.BEYOND || mustStop() || isAhead(nearest)) {
        horizon = nearest;
        return;
      }
      int size = refill(nearest);
      if (size > Relaxer.BATCH || unshared >= MAX_UNSHARED) {
        sink.putAll(due, size);
      } else {
        relaxer.relax(due, shareIfWanted(size, sink), buckets);
      }
    }
  }

  private boolean mustStop() {
    return buckets.hasRunOut() || credit.isOverdrawn();
  }

  /**
   * Returns how many of a small refill are left. The owner would take one whole before a thief saw
   * it, so half waits in the queue while it relaxes the rest. What the thief reaches from there is
   * then its own part of the frontier.
   */
  private int shareIfWanted(int size, TaskSink sink) {
    if (size < 2 * LEAST_SHARED || !sink.isWanted() || size < LEAST_SHARED * lanesAtWork()) {
      return size;
    }
    int given = size / 2;
    sink.putAll(due, given - 1);
    sink.share(due[given - 1]);
    System.arraycopy(due, given, due, 0, size - given);
    return size - given;
  }

  private int lanesAtWork() {
    int count = 0;
    for (Lane lane : all) {
      count += lane.horizon == Buckets.BEYOND ? 0 : 1;
    }
    return count;
  }

  private boolean isAhead(int bucket) {
    for (Lane other : all) {
      if (other != this && bucket > other.horizon + lead) {
        return true;
      }
    }
    return false;
  }

  /** Lists as due the nearest offers that still stand, and returns their number. */
  private int refill(int first) {
    long wanted = Math.min(worthwhile, Math.max(Relaxer.BATCH / 2, buckets.size() / SHARE));
    int end = Math.min(Buckets.BEYOND, first + MAX_SPAN);
    int last;
    int taken = 0;
    int size = 0;
    do {
      last = buckets.nearest();
      Offers offers = buckets.takeNearest();
      taken += offers.size;
      relaxer.dropBeaten(offers);
      System.arraycopy(offers.vertices, 0, due, size, offers.size);
      size += offers.size;
      buckets.recycle(offers);
    } while (taken < MAX_REFILL
        && (buckets.nearest() == last || (taken < wanted && buckets.nearest() < end)));
    horizon = last + (last - first);
    return size;
  }

  /** Takes over the others' offers in the window. None of them may be running. */
  void adoptAll() {
    for (Lane other : all) {
      if (other != this) {
        buckets.adopt(other.buckets);
        other.horizon = Buckets.BEYOND;
      }
    }
  }

  /** Removes every offer, and returns those that still stand. No lane may be running. */
  List<Offers> takeAll() {
    horizon = Buckets.BEYOND;
    relaxer.book();
    List<Offers> far = buckets.takeAll();
    far.forEach(relaxer::dropBeaten);
    far.removeIf(offers -> offers.size == 0);
    return far;
  }
}
