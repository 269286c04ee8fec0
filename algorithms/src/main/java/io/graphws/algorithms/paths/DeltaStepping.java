package io.graphws.algorithms.paths;

import io.graphws.algorithms.InvalidWeightException;
import io.graphws.algorithms.internal.preconditions.Weights;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.IntRange;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.engine.Worklist;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@link ShortestPaths}: delta-stepping without its barriers. A vertex is filed whenever
 * its distance falls, and each {@link Lane} works through its own buckets. The workers meet only
 * when the window of buckets is empty or given up, to move it on. Where that wastes too much, by
 * its {@link Credit}, {@link NearestFirst} takes over for a stretch.
 */
final class DeltaStepping {
  private final Graph graph;
  private final Adjacency out;
  private final Engine engine;
  private final double[] distances;
  private final Deltas deltas;
  private final PerWorker<Lane> ownLane;
  private final List<Lane> lanes = new CopyOnWriteArrayList<>();
  private final Credit credit;
  private Buckets.Window window;
  private @Nullable NearestFirst nearestFirst;

  DeltaStepping(Graph graph, Engine engine) {
    this.graph = graph;
    this.out = graph.out();
    this.engine = engine;
    this.distances =
        engine
            .range(0, graph.vertexCount())
            .map(
                double[]::new,
                (from, until, values, at) ->
                    Arrays.fill(values, from, until, Double.POSITIVE_INFINITY));
    this.deltas = new Deltas(out);
    this.credit = new Credit(out, engine.threads());
    this.window = deltas.first();
    this.ownLane = engine.perWorker(this::newLane);
  }

  private Lane newLane() {
    Lane lane =
        new Lane(
            new Buckets(window),
            new Relaxer(out, distances, credit),
            credit,
            lanes,
            Deltas.branching(out));
    lanes.add(lane);
    return lane;
  }

  double[] from(int[] sources) {
    boolean extreme = !out.hasOrdinaryWeights(engine);
    if (extreme) {
      Weights.requireNotNegative(graph, engine);
    }
    for (int source : sources) {
      distances[source] = 0;
      ownLane.get().buckets.add(source, 0);
    }
    credit.book(sources.length, 0);
    Progress progress = engine.progress("searching", 0);
    Worklist worklist = engine.worklist().batch(Relaxer.BATCH).reporting(progress);
    do {
      worklist.run(new int[0], this::resume, ownLane::get);
    } while (moveWindow(progress));
    if (extreme) {
      requireNoOverflow();
    }
    return distances;
  }

  /**
   * Every queue is empty, but a worker that was ahead, or has left for another caller, may still
   * have offers. The last worker takes them over, and any one of them as a task sets it going.
   */
  private int resume() {
    if (hasRunOut() || credit.isOverdrawn()) {
      return Vertices.NONE;
    }
    Lane lane = ownLane.get();
    lane.adoptAll();
    return lane.buckets.peekNearest();
  }

  private boolean hasRunOut() {
    return lanes.stream().anyMatch(lane -> lane.buckets.hasRunOut());
  }

  /** Starts the window again at the nearest offer, if there is one. */
  private boolean moveWindow(Progress progress) {
    if (credit.isOverdrawn()) {
      goNearestFirst(progress);
    }
    List<List<Offers>> waiting = new ArrayList<>(Collections.nCopies(lanes.size(), List.of()));
    IntRange each = engine.range(0, lanes.size());
    each.forEachIndex(lane -> waiting.set(lane, lanes.get(lane).takeAll()));
    List<Offers> all = waiting.stream().flatMap(List::stream).toList();
    if (all.isEmpty()) {
      return false;
    }
    credit.bookMeeting(all.stream().mapToLong(offers -> offers.size).sum());
    window = deltas.next(all, hasRunOut(), lanes.size());
    each.forEachIndex(lane -> lanes.get(lane).buckets.restart(window, waiting.get(lane)));
    return true;
  }

  private void goNearestFirst(Progress progress) {
    List<Offers> waiting = new ArrayList<>();
    lanes.forEach(lane -> waiting.addAll(lane.takeAll()));
    if (nearestFirst == null) {
      nearestFirst = new NearestFirst(out, distances, progress);
    }
    long steps = nearestFirst.advance(waiting, ownLane.get().buckets);
    credit.renew(steps);
  }

  /** Returns the work done so far, as {@link Credit} counts it. */
  long steps() {
    return credit.spent();
  }

  /** An edge can lead from a finite distance to an infinite one in no other way. */
  private void requireNoOverflow() {
    graph.forEachEdge(
        (from, to, weight) -> {
          if (Double.isFinite(distances[from])
              ? Double.isInfinite(distances[to])
              : !graph.isDirected() && Double.isFinite(distances[to])) {
            throw new InvalidWeightException(
                "the weights along a path add up to more than a double can hold");
          }
          return true;
        });
  }
}
