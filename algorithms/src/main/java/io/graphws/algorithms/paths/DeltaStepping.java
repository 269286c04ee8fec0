package io.graphws.algorithms.paths;

import io.graphws.algorithms.InvalidWeightException;
import io.graphws.algorithms.internal.Atomics;
import io.graphws.algorithms.internal.Frontier;
import io.graphws.algorithms.internal.RowBatch;
import io.graphws.algorithms.internal.Weights;
import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@link ShortestPaths}. Vertices wait in a window of buckets, each delta wide, or in a
 * heap if they lie beyond it. A vertex is filed again whenever its distance falls, and its earlier
 * entries are ignored when their turn comes.
 */
final class DeltaStepping {
  private static final int WINDOW = 1024;
  private static final int SAMPLES = 255;
  private static final int SAMPLED_ARCS = 16;
  private static final int CAPACITY = 1024;

  /**
   * A step takes several buckets at once while it has too few vertices to be worth its barriers.
   */
  private static final int MAX_SPAN = 16;

  private static final int FUSED_ROUNDS = 8;
  private static final int WORTHWHILE_STEP = 1 << 14;

  private final Graph graph;
  private final Adjacency out;
  private final Engine engine;
  private final double[] distances;
  private final Frontier frontier;
  private final PerWorker<Relaxer> relaxers;
  private final PriorityQueue<Far> beyond =
      new PriorityQueue<>(Comparator.comparingDouble(Far::distance));
  private final double bucketsPerUnit;
  private double base;
  private volatile boolean overflowed;

  /** The step under way covers the buckets from here up to the horizon, and files them all here. */
  private int current;

  private int horizon = 1;
  private int span = 1;
  private long stepSize;

  private record Far(double distance, int vertex) {}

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
    this.frontier = new Frontier(engine);
    this.relaxers = engine.perWorker(Relaxer::new);
    this.bucketsPerUnit = Math.min(Double.MAX_VALUE, 1 / chooseDelta());
  }

  /**
   * So narrow that few vertices have an arc within it. Medians ignore huge weights that stand for
   * "no edge".
   */
  private double chooseDelta() {
    double byMeanDegree =
        medianWeight(1) / 4 / Math.max(1, (double) out.arcCount() / distances.length);
    return Math.min(byMeanDegree, medianWeight(SAMPLED_ARCS) / 2);
  }

  /** Over some vertices, of the least positive weight among each one's first arcs. */
  private double medianWeight(int arcs) {
    double[] weights =
        IntStream.iterate(
                0,
                vertex -> vertex < distances.length,
                vertex -> vertex + 1 + distances.length / SAMPLES)
            .mapToDouble(
                vertex ->
                    IntStream.range(out.start(vertex), out.end(vertex))
                        .limit(arcs)
                        .mapToDouble(out.page(vertex)::weight)
                        .filter(weight -> weight > 0)
                        .min()
                        .orElse(0))
            .filter(weight -> weight > 0)
            .sorted()
            .toArray();
    return weights.length == 0 ? 1 : weights[weights.length / 2];
  }

  double[] from(int source) {
    Progress progress = engine.progress("searching", 0);
    distances[source] = 0;
    frontier.add(new int[] {source}, 1);
    do {
      progress.advance(frontier.size());
      stepSize += frontier.size();
      frontier.process(relaxers);
    } while (takeBucket() || moveWindow());
    // The weights of the other vertices' arcs were checked as they were used.
    if (engine.range(0, distances.length).count(this::countUnreachedFaults) > 0) {
      Weights.requireNotNegative(graph, engine);
    }
    if (overflowed) {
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
    return distances;
  }

  private long countUnreachedFaults(int from, int until) {
    long faults = 0;
    for (int vertex = from; vertex < until; vertex++) {
      if (distances[vertex] == Double.POSITIVE_INFINITY && Weights.negativeArc(out, vertex) >= 0) {
        faults++;
      }
    }
    return faults;
  }

  private int bucketOf(double distance) {
    return Math.min(WINDOW, (int) ((distance - base) * bucketsPerUnit));
  }

  private boolean takeBucket() {
    List<Relaxer> all = relaxers.all();
    all.forEach(relaxer -> frontier.take(relaxer.bucket(current)));
    if (frontier.size() == 0) {
      span =
          stepSize < WORTHWHILE_STEP
              ? Math.min(MAX_SPAN, span + 1)
              : stepSize > 4 * WORTHWHILE_STEP ? Math.max(1, span / 2) : span;
      stepSize = 0;
    }
    while (frontier.size() == 0 && horizon < WINDOW) {
      all.forEach(relaxer -> relaxer.drain(current));
      current = horizon;
      horizon = Math.min(WINDOW, current + span);
      for (Relaxer relaxer :
          all) { // so that a worker mostly gets the vertices that it has in cache
        for (int bucket = current; bucket < horizon; bucket++) {
          relaxer.drain(bucket);
        }
      }
    }
    return frontier.size() > 0;
  }

  /** Starts the window again at the nearest vertex beyond it, if there is one. */
  private boolean moveWindow() {
    for (Relaxer relaxer : relaxers.all()) {
      for (IntArrayList filed = relaxer.bucket(WINDOW); !filed.isEmpty(); filed.popInt()) {
        if (bucketOf(distances[filed.topInt()]) == WINDOW) {
          beyond.add(new Far(distances[filed.topInt()], filed.topInt()));
        }
      }
    }
    current = 0;
    horizon = 1;
    boolean moved = false;
    while (!beyond.isEmpty() && (!moved || bucketOf(beyond.element().distance()) < WINDOW)) {
      Far next = beyond.remove();
      if (next.distance() == distances[next.vertex()]) {
        base = moved ? base : next.distance();
        moved = true;
        relaxers.get().bucket(bucketOf(next.distance())).add(next.vertex());
      }
    }
    return moved && takeBucket();
  }

  /** Relaxes a batch's arcs in stages, so that their cache misses overlap. */
  private final class Relaxer implements Frontier.Kernel {
    final @Nullable IntArrayList[] buckets = new IntArrayList[WINDOW + 1];
    private final ArrayDeque<IntArrayList> spare = new ArrayDeque<>();
    private final RowBatch rows = new RowBatch(Frontier.BATCH);
    private final int[] due = new int[Frontier.BATCH];
    private final int[] targets = new int[CAPACITY];
    private final double[] offers = new double[CAPACITY];

    IntArrayList bucket(int index) {
      IntArrayList bucket = buckets[index];
      if (bucket == null) {
        bucket = spare.isEmpty() ? new IntArrayList() : spare.pop();
        buckets[index] = bucket;
      }
      return bucket;
    }

    void drain(int index) {
      IntArrayList bucket = buckets[index];
      if (bucket != null) {
        frontier.take(bucket);
        spare.push(bucket);
        buckets[index] = null;
      }
    }

    @Override
    public void process(int[] vertices, int from, int count) {
      expand(vertices, from, count);
      // What this put in the same step is still in cache, and needs no barrier first.
      IntArrayList same = bucket(current);
      for (int rounds = 0;
          rounds < FUSED_ROUNDS && !same.isEmpty() && same.size() <= Frontier.BATCH;
          rounds++) {
        int size = same.size();
        same.clear();
        expand(same.elements(), 0, size);
      }
    }

    /** It has finished with {@code vertices} before it files any. */
    private void expand(int[] vertices, int from, int count) {
      int dueCount = 0;
      for (int i = from; i < from + count; i++) {
        due[dueCount] = vertices[i];
        dueCount += 1 - ((bucketOf(distances[vertices[i]]) - current) >>> 31);
      }
      rows.loadWithWeights(out, due, dueCount);
      int size = 0;
      for (int i = 0; i < dueCount; i++) {
        for (int arc = rows.starts[i], end = rows.ends[i]; arc < end; ) {
          int taken = Math.min(end - arc, CAPACITY - size);
          collect(due[i], arc, taken, size);
          arc += taken;
          size += taken;
          if (size == CAPACITY) {
            relax(size);
            size = 0;
          }
        }
      }
      relax(size);
    }

    private void collect(int vertex, int start, int count, int at) {
      ArcPage page = out.page(vertex);
      double distance = Atomics.get(distances, vertex);
      for (int i = 0; i < count; i++) {
        double weight = page.weight(start + i);
        double offer = distance + weight;
        if (weight < 0 || offer == Double.POSITIVE_INFINITY) {
          noteOddWeight(weight);
        }
        targets[at + i] = page.target(start + i);
        offers[at + i] = offer;
      }
    }

    private void noteOddWeight(double weight) {
      if (weight < 0) {
        Weights.requireNotNegative(graph, engine);
      }
      overflowed = true; // which matters only if no shorter path turns up
    }

    private void relax(int size) {
      int kept = 0;
      for (int i = 0; i < size; i++) {
        int target = targets[i];
        double offer = offers[i];
        targets[kept] = target;
        offers[kept] = offer;
        kept += (int) (Double.doubleToRawLongBits(offer - distances[target]) >>> 63);
      }
      for (int i = 0; i < kept; i++) {
        if (Atomics.lower(distances, targets[i], offers[i])) {
          int bucket = bucketOf(offers[i]);
          bucket(bucket < horizon ? current : bucket).add(targets[i]);
        }
      }
    }
  }
}
