package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.traversal.Verdict;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.ArcSource;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Moves vertices along a line until each backward arc closes a cycle with forward ones. No move
 * turns a forward arc backward, so a cycle once found stays, and one pass over the arcs is enough.
 *
 * <p>An arc is tried by the ordered two-way search of Haeupler, Kavitha, Mathew, Sen and Tarjan,
 * <i>Incremental Cycle Detection, Topological Ordering, and Strong Component Maintenance</i>. One
 * side goes forward from its target and one backward from its source, each nearest first. If they
 * meet there is a cycle. If they pass each other, what they have scanned changes places.
 *
 * <p>Finding a cycle moves nothing, so the same ground would be searched again and again. Whenever
 * the searches have cost as much as {@link ReachLabels} do, those are made afresh for the forward
 * arcs, and they prove most cycles at once. If a cycle begins or ends with arcs that are newer than
 * the labels, they prove it as soon as the search is past those.
 */
final class OrderRepair {
  /** The steps of searching, for each vertex and arc, that cost about as much as new labels. */
  private static final int LABELLING_COST = 2;

  /** A look at the labels costs several scans. */
  private static final int SCANS_PER_LOOK = 16;

  private final Adjacency out;
  private final VertexLine line;
  private final Engine engine;
  private final Side ahead;
  private final Side behind;

  /** The side that has found each vertex in this search, or 0. */
  private final byte[] finders;

  /** For the forward arcs at an earlier time, by the ranks that the vertices had then. */
  private @Nullable ReachLabels labels;

  private int[] ranks = {};
  private long stepsSinceLabels;

  /** How often it has made labels, each time after as much searching: a measure of its work. */
  int labellings;

  OrderRepair(Adjacency out, Adjacency in, VertexLine line, Engine engine) {
    this.out = out;
    this.line = line;
    this.engine = engine;
    this.ahead = new Side(out, 1);
    this.behind = new Side(in, -1);
    this.finders = new byte[out.vertexCount()];
  }

  void run() {
    Progress progress = engine.progress("putting edges back", finders.length);
    for (int source = 0; source < finders.length; source++) {
      ArcPage page = out.page(source);
      for (int arc = out.start(source), end = out.end(source); arc < end; arc++) {
        int target = page.target(arc);
        if (line.place(target) < line.place(source) && !isKnownToReach(target, source)) {
          tryToTurn(source, target);
        }
      }
      progress.advance(1);
    }
  }

  private boolean isKnownToReach(int from, int to) {
    return labels != null && labels.judge(ranks[from], ranks[to]) == Verdict.YES;
  }

  private void tryToTurn(int source, int target) {
    engine.checkCancelled();
    ahead.start(target, source);
    behind.start(source, target);
    boolean met = false;
    for (int scans = 1; !met && ahead.hasNext() && behind.hasNext() && !havePassed(); scans++) {
      met =
          (scans % SCANS_PER_LOOK == 0 && areKnownToMeet())
              || (ahead.stepsAfterNext() <= behind.stepsAfterNext() ? ahead : behind).scanNext();
    }
    if (!met) {
      exchange(target);
    }
    stepsSinceLabels += ahead.finish() + behind.finish();
    if (stepsSinceLabels > LABELLING_COST * (finders.length + out.arcCount())) {
      label();
    }
  }

  private boolean areKnownToMeet() {
    return isKnownToReach(ahead.waiting.firstInt(), behind.waiting.firstInt());
  }

  private boolean havePassed() {
    return line.place(ahead.waiting.firstInt()) > line.place(behind.waiting.firstInt());
  }

  /** Both sides' scanned vertices go to where the sides passed: first those behind, then ahead. */
  private void exchange(int target) {
    int anchor = ahead.scanned.isEmpty() ? line.before(target) : ahead.scanned.topInt();
    if (behind.hasNext() && line.place(behind.waiting.firstInt()) > line.place(anchor)) {
      anchor = behind.waiting.firstInt();
    }
    IntArrayList moved = new IntArrayList();
    while (!behind.scanned.isEmpty()) {
      moved.add(behind.scanned.popInt());
    }
    moved.addAll(ahead.scanned);
    line.moveAfter(anchor, moved);
  }

  private void label() {
    labellings++;
    ranks = line.ranks();
    ArcSource forward =
        (source, sink) -> {
          ArcPage page = out.page(source);
          for (int arc = out.start(source), end = out.end(source); arc < end; arc++) {
            if (ranks[source] < ranks[page.target(arc)]) {
              sink.add(ranks[source], ranks[page.target(arc)]);
            }
          }
        };
    labels = null; // frees the old labels first
    Adjacency dag =
        Adjacency.of(ranks.length, false, ranks.length, out.arcCount(), forward, engine);
    labels = new ReachLabels(Layers.ofOrdered(dag, engine), engine);
    stepsSinceLabels = 0;
  }

  /** One end of the search. Places are multiplied by its direction, so that they grow its way. */
  private final class Side {
    final IntHeapPriorityQueue waiting;
    final IntArrayList scanned = new IntArrayList();
    private final IntArrayList found = new IntArrayList();
    private final Adjacency rows;
    private final byte direction;
    private long limit;
    private long steps;

    Side(Adjacency rows, int direction) {
      this.rows = rows;
      this.direction = (byte) direction;
      this.waiting = new IntHeapPriorityQueue((a, b) -> Long.compare(place(a), place(b)));
    }

    private long place(int vertex) {
      return direction * line.place(vertex);
    }

    void start(int vertex, int otherEnd) {
      limit = place(otherEnd);
      steps = 0;
      find(vertex);
    }

    private void find(int vertex) {
      finders[vertex] = direction;
      found.add(vertex);
      waiting.enqueue(vertex);
    }

    boolean hasNext() {
      return !waiting.isEmpty();
    }

    long stepsAfterNext() {
      return steps + 1 + rows.degree(waiting.firstInt());
    }

    /** Follows the nearest vertex's forward arcs, and returns whether one meets the other side. */
    boolean scanNext() {
      steps = stepsAfterNext();
      int vertex = waiting.dequeueInt();
      scanned.add(vertex);
      long here = place(vertex);
      ArcPage page = rows.page(vertex);
      for (int arc = rows.start(vertex), end = rows.end(vertex); arc < end; arc++) {
        int next = page.target(arc);
        if (finders[next] != direction && here < place(next) && place(next) <= limit) {
          if (finders[next] != 0) {
            return true;
          }
          find(next);
        }
      }
      return false;
    }

    /** Forgets the search, and returns its steps. */
    long finish() {
      while (!found.isEmpty()) {
        finders[found.popInt()] = 0;
      }
      waiting.clear();
      scanned.clear();
      return steps;
    }
  }
}
