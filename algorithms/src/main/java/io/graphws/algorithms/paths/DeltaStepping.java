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
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@link ShortestPaths}. Vertices wait in a window of buckets, each delta wide, or in
 * one more for all that lies beyond. A vertex is filed again whenever its distance falls, and its
 * earlier entries are ignored when their turn comes.
 */
final class DeltaStepping {
  private static final int WINDOW = 1024;
  private static final int SAMPLES = 255;
  private static final int CAPACITY = 1024;
  private static final double SPREAD = Double.parseDouble(System.getProperty("spread", "2"));

  private final Graph graph;
  private final Adjacency out;
  private final Engine engine;
  private final double[] distances;
  private final Frontier frontier;
  private final PerWorker<Relaxer> relaxers;
  private double base;
  private double bucketsPerUnit;
  private int current;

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

  /** So wide that a vertex has about one arc within it. The median ignores a few huge weights. */
  private double chooseDelta() {
    DoubleArrayList weights = new DoubleArrayList();
    int step = 1 + distances.length / SAMPLES;
    for (int vertex = 0; vertex < distances.length; vertex += step) {
      double weight = out.degree(vertex) == 0 ? 0 : out.page(vertex).weight(out.start(vertex));
      if (weight > 0) {
        weights.add(weight);
      }
    }
    weights.sort(null);
    double median = weights.isEmpty() ? 1 : weights.getDouble(weights.size() / 2);
    return SPREAD * median / Math.max(1, (double) out.arcCount() / distances.length);
  }

  double[] from(int source) {
    Progress progress = engine.progress("searching", 0);
    distances[source] = 0;
    frontier.add(new int[] {source}, 1);
    do {
      progress.advance(frontier.size());
      frontier.process(relaxers);
    } while (takeBucket() || moveWindow());
    // The weights of the other vertices' arcs were checked as they were used.
    if (engine.range(0, distances.length).count(this::countUnreachedFaults) > 0) {
      throw invalidWeights();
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

  private InvalidWeightException invalidWeights() {
    Weights.requireNotNegative(graph, engine);
    return new InvalidWeightException(
        "the weights along a path add up to more than a double can hold");
  }

  private int bucketOf(double distance) {
    return Math.min(WINDOW, (int) ((distance - base) * bucketsPerUnit));
  }

  private boolean takeBucket() {
    List<Relaxer> all = relaxers.all();
    for (; current < WINDOW; current++) {
      for (Relaxer relaxer : all) {
        if (relaxer.buckets[current] != null) {
          frontier.take(relaxer.buckets[current]);
        }
      }
      if (frontier.size() > 0) {
        return true;
      }
      all.forEach(relaxer -> relaxer.recycle(current));
    }
    return false;
  }

  /** Starts the window again at the nearest vertex beyond it, if there is one. */
  private boolean moveWindow() {
    IntArrayList waiting = new IntArrayList();
    double nearest = Double.POSITIVE_INFINITY;
    for (Relaxer relaxer : relaxers.all()) {
      IntArrayList beyond = relaxer.bucket(WINDOW);
      while (!beyond.isEmpty()) {
        int vertex = beyond.popInt();
        if (bucketOf(distances[vertex]) == WINDOW) {
          waiting.add(vertex);
          nearest = Math.min(nearest, distances[vertex]);
        }
      }
    }
    base = nearest;
    current = 0;
    // A window that takes few of those waiting would have them all looked at again and again.
    while (16 * waiting.intStream().filter(vertex -> bucketOf(distances[vertex]) < WINDOW).count()
        < waiting.size()) {
      bucketsPerUnit /= 8;
    }
    Relaxer own = relaxers.get();
    waiting.forEach(vertex -> own.bucket(bucketOf(distances[vertex])).add(vertex));
    return takeBucket();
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

    void recycle(int index) {
      if (buckets[index] != null) {
        spare.push(buckets[index]);
        buckets[index] = null;
      }
    }

    @Override
    public void process(int[] vertices, int from, int count) {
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
          throw invalidWeights();
        }
        targets[at + i] = page.target(start + i);
        offers[at + i] = offer;
      }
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
          bucket(bucketOf(offers[i])).add(targets[i]);
        }
      }
    }
  }
}
