package io.graphws.algorithms.paths;

import io.graphws.graphs.Adjacency;
import java.util.concurrent.atomic.LongAdder;

/**
 * Keeps {@link DeltaStepping} near-linear. Buckets that are too wide relax vertices over and over,
 * and ones that are too narrow have the workers meet for next to nothing. So each vertex that is
 * reached earns some <i>steps</i>, and all work spends them: one for a vertex, an arc or an offer.
 */
final class Credit {
  /** A vertex earns this many times what it costs to relax the mean one. */
  private static final int MARGIN = 8;

  /** Several times what it costs to wake a worker, so that meetings stay a small part of a run. */
  private static final int MEETING_STEPS_PER_WORKER = 16_384;

  private static final int FREE_MEETINGS = 8;

  private final long perVertex;
  private final long perMeeting;
  private final LongAdder earned = new LongAdder();
  private final LongAdder spent = new LongAdder();
  private volatile boolean overdrawn;

  Credit(Adjacency out, int workers) {
    long size = out.vertexCount() + out.arcCount();
    this.perVertex = MARGIN * size / out.vertexCount();
    this.perMeeting = (long) MEETING_STEPS_PER_WORKER * workers;
    earned.add(FREE_MEETINGS * perMeeting + size / 4);
  }

  /** Any worker may call it at any time. */
  void book(long verticesReached, long steps) {
    earned.add(verticesReached * perVertex);
    spent.add(steps);
    if (spent.sum() > earned.sum()) {
      overdrawn = true;
    }
  }

  void bookMeeting(long offers) {
    book(0, perMeeting + offers);
  }

  boolean isOverdrawn() {
    return overdrawn;
  }

  /** Books steps that wasted nothing, forgives the debt, and leaves as many steps to spend. */
  void renew(long steps) {
    spent.add(steps);
    earned.add(spent.sum() - earned.sum() + steps);
    overdrawn = false;
  }

  long spent() {
    return spent.sum();
  }
}
