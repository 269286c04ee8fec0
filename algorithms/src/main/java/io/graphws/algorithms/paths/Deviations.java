package io.graphws.algorithms.paths;

import static java.util.Objects.requireNonNull;

import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the paths after the first, for {@link SimplePaths}. A deviation stands for all the paths
 * that follow a known one up to some step and then go to one other vertex. Every path that is not
 * yet known belongs to exactly one.
 */
final class Deviations {
  /** A search may always settle this many vertices, which costs less than putting it off. */
  private static final int LEAST_EFFORT = 16;

  /** {@link Rejoining} costs about as much as this many searches of the whole graph. */
  private static final int REJOINING_COST = 2;

  /** Takes more off a length than adding its weights in another order could. */
  private static final double BELOW_ROUNDING = 1 - 1e-6;

  private final Graph graph;
  private final Engine engine;
  private final Remainders remainders;
  private final PathSearch search;
  private final List<SimplePath> found = new ArrayList<>();

  /** For each path found, the work that may yet go into its deviations before they are measured. */
  private final LongArrayList workLeft = new LongArrayList();

  private final PriorityQueue<Deviation> waiting = new PriorityQueue<>(Deviations::compare);

  /** A path that has been found, with the step at which it passes each of its vertices. */
  private record Known(
      SimplePath path, int rank, @Nullable Deviation origin, Int2IntOpenHashMap steps) {
    boolean passesBy(int vertex, int step) {
      return steps.getOrDefault(vertex, Integer.MAX_VALUE) <= step;
    }
  }

  private static final class Deviation {
    final Known parent;
    final int step;
    final int next;

    /** The length of its best path, if nothing were barred. */
    final double unbarred;

    /** Lower bounds for its best path, which are exact once the {@link #rest} is known. */
    double length;

    int hops;
    int[] rest = NO_REST;

    /** It doubles at each try, so that all the tries together cost little more than the last. */
    long effort = LEAST_EFFORT;

    Deviation(Known parent, int step, int next, double length, int hops) {
      this.parent = parent;
      this.step = step;
      this.next = next;
      this.unbarred = length;
      this.length = length;
      this.hops = hops;
    }
  }

  private static final int[] NO_REST = {};

  Deviations(Graph graph, Remainders remainders, Engine engine) {
    this.graph = graph;
    this.remainders = remainders;
    this.engine = engine;
    this.search = PathSearch.dense(graph.out(), remainders, engine);
  }

  /** Returns the best path and those after it, up to a number and a length. */
  List<SimplePath> after(SimplePath first, int limit, double longest, Progress progress) {
    accept(first, null);
    while (found.size() < limit && !waiting.isEmpty() && !(waiting.element().length > longest)) {
      Deviation best = waiting.remove();
      if (best.rest.length == 0) {
        long before = search.work;
        searchOn(best);
        charge(best.parent, search.work - before);
      } else {
        int[] vertices = Arrays.copyOf(best.parent.path.vertices, best.step + 1 + best.rest.length);
        System.arraycopy(best.rest, 0, vertices, best.step + 1, best.rest.length);
        accept(new SimplePath(graph, vertices), best);
        progress.advance(1);
      }
    }
    return found;
  }

  private void accept(SimplePath path, @Nullable Deviation origin) {
    int[] vertices = path.vertices;
    Known known = new Known(path, found.size(), origin, new Int2IntOpenHashMap(vertices.length));
    found.add(path);
    workLeft.add((long) REJOINING_COST * graph.vertexCount());
    for (int step = 0; step < vertices.length; step++) {
      known.steps.put(vertices[step], step);
    }
    // Up to where it left its parent, its deviations are the parent's.
    for (int step = origin == null ? 0 : origin.step + 1; step < vertices.length - 1; step++) {
      listDeviations(known, step);
    }
  }

  private void listDeviations(Known known, int step) {
    Adjacency out = graph.out();
    int vertex = known.path.vertices[step];
    ArcPage page = out.page(vertex);
    for (int start = out.start(vertex), arc = start, end = out.end(vertex); arc < end; arc++) {
      int next = page.target(arc);
      boolean lightest = arc == start || next != page.target(arc - 1);
      if (lightest && remainders.canArrive(next) && !known.passesBy(next, step + 1)) {
        double length =
            known.path.distance(step) + page.weight(arc) + remainders.length().applyAsDouble(next);
        int hops = step + 1 + remainders.hops().applyAsInt(next);
        waiting.add(new Deviation(known, step, next, length, hops));
      }
    }
  }

  /** Lists a deviation again, complete or with better bounds, unless it has no path at all. */
  private void searchOn(Deviation deviation) {
    Deviation rival = waiting.peek();
    int hopsBefore = deviation.step + 1;
    PathSearch.Outcome outcome =
        search.run(
            deviation.next,
            vertex -> deviation.parent.passesBy(vertex, deviation.step),
            (slack, hops, settled) ->
                rival != null
                    && settled > deviation.effort
                    && compare(deviation.unbarred + slack, hopsBefore + hops, rival) > 0);
    if (outcome.settled() > 0) {
      deviation.rest = outcome.path();
      deviation.length = deviation.unbarred + outcome.slack();
      deviation.hops = hopsBefore + outcome.hops();
      deviation.effort = 2 * outcome.settled();
      waiting.add(deviation);
    }
  }

  /**
   * Where the bounds rest on barred vertices, one search after another covers the same ground. So
   * once a path's deviations have cost enough, they are all measured together.
   */
  private void charge(Known known, long work) {
    if (workLeft.set(known.rank, workLeft.getLong(known.rank) - work) < work) {
      workLeft.set(known.rank, Long.MAX_VALUE);
      measureDeviations(known);
    }
  }

  private void measureDeviations(Known known) {
    Predicate<Deviation> isOpen = one -> one.parent.rank == known.rank && one.rest.length == 0;
    List<Deviation> open =
        waiting.stream().filter(isOpen).sorted(Comparator.comparingInt(one -> -one.step)).toList();
    waiting.removeIf(isOpen);
    Rejoining rejoining = new Rejoining(graph.in(engine), known.path.vertices, engine);
    boolean exact = sumsAreExact();
    for (Deviation deviation : open) {
      if (rejoining.isPossible(deviation.next, deviation.step)) {
        Rejoining.Way way = rejoining.best(deviation.next, deviation.step);
        if (way != null) {
          raise(deviation, way, exact);
        }
        waiting.add(deviation);
      }
    }
  }

  private void raise(Deviation deviation, Rejoining.Way way, boolean exact) {
    double slack = way.length() - remainders.length().applyAsDouble(deviation.next);
    double length = (deviation.unbarred + slack) * (exact ? 1 : BELOW_ROUNDING);
    if (Double.isFinite(length) && (exact || length > deviation.length)) {
      deviation.length = length;
      deviation.hops = deviation.step + 1 + way.hops();
    }
  }

  /** True of whole weights, unless they are huge. */
  private boolean sumsAreExact() {
    double most = 0x1p51 / graph.vertexCount();
    boolean[] exact = {true};
    graph.forEachEdge(
        (source, target, weight) -> {
          exact[0] = weight == Math.rint(weight) && weight <= most;
          return exact[0];
        });
    return exact[0];
  }

  /** Returns how many vertices its searches have settled. */
  long work() {
    return search.work;
  }

  private static int compare(double length, int hops, Deviation other) {
    int order = Double.compare(length, other.length);
    return order != 0 ? order : Integer.compare(hops, other.hops);
  }

  private static int compare(Deviation one, Deviation other) {
    int order = compare(one.length, one.hops, other);
    return order != 0 ? order : compareIds(one, other);
  }

  /** Climbs to the path from which both descend, where the first to leave it decides. */
  private static int compareIds(Deviation one, Deviation other) {
    Deviation a = one;
    Deviation b = other;
    while (a.parent.rank != b.parent.rank) {
      if (a.parent.rank > b.parent.rank) {
        a = requireNonNull(a.parent.origin);
      } else {
        b = requireNonNull(b.parent.origin);
      }
    }
    int stays = a.parent.path.vertices[Math.min(a.step, b.step) + 1];
    return Integer.compare(a.step <= b.step ? a.next : stays, b.step <= a.step ? b.next : stays);
  }
}
