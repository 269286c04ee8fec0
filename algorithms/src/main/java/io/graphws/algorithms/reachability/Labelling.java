package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.engine.TaskSink;
import io.graphws.engine.Worklist;
import io.graphws.graphs.Adjacency;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;

/**
 * Builds {@link IntervalLabels} from the sinks up, and gives up as soon as bit rows would be
 * faster.
 *
 * <p>The components of one height don't depend on each other, so each is a task on the engine's
 * queue. A task that is repeated, even at the same moment, stores an equal label and needs no
 * claim. A deep, thin graph has too few at each height, and is labelled on the calling thread.
 */
final class Labelling {
  /** For each arc, bit rows do about one merge step's work for so many components. */
  private static final int COMPONENTS_PER_STEP = 4096;

  private static final int LEAST_STEPS_PER_ARC = 16;

  /** The first arcs may borrow this part of the whole allowance. */
  private static final int ADVANCE_DIVISOR = 64;

  private static final int BATCH = 64;

  /** Fewer components than this are done before another worker could join in. */
  private static final int LEAST_SHARED = 4 * BATCH;

  private static final int MAX_GATHERED = 1 << 28;
  private static final int SMALL_UNION = 1 << 12;

  /** For each interval that is gathered: two arrays, with room to grow. */
  private static final int SCRATCH_BYTES = 24;

  private final IntervalLabels labels;
  private final Adjacency dag;
  private final Progress progress;
  private final Engine engine;
  private final PerWorker<Labeller> labellers;
  private final long stepsPerArc;
  private final AtomicLong spareSteps;
  private volatile boolean hasFailed;
  private long allGathered;
  private long mostGathered;

  Labelling(IntervalLabels labels, Adjacency dag, Progress progress, Engine engine) {
    this.labels = labels;
    this.dag = dag;
    this.progress = progress;
    this.engine = engine;
    this.labellers = engine.perWorker(Labeller::new);
    this.stepsPerArc = Math.max(LEAST_STEPS_PER_ARC, dag.vertexCount() / COMPONENTS_PER_STEP);
    this.spareSteps = new AtomicLong(stepsPerArc * dag.arcCount() / ADVANCE_DIVISOR);
  }

  /** Takes each component's longest path to a sink. Returns whether all got a label. */
  boolean run(int[] heights) {
    int count = heights.length;
    int levels = 1 + Arrays.stream(heights).max().orElse(0);
    if (count / levels < LEAST_SHARED) {
      labelInTurn(0, count, index -> count - 1 - index);
      return !hasFailed;
    }
    int[] order = Vertices.sortedBy(heights, engine);
    for (int from = 0, until; from < count && !hasFailed; from = until) {
      until = endOfLevel(order, heights, from);
      if (until - from < LEAST_SHARED) {
        labelInTurn(from, until, index -> order[index]);
      } else {
        engine.worklist().batch(BATCH).run(Arrays.copyOfRange(order, from, until), labellers::get);
      }
    }
    return !hasFailed;
  }

  private static int endOfLevel(int[] order, int[] heights, int from) {
    int inside = from;
    int past = order.length;
    while (past - inside > 1) {
      int middle = (inside + past) >>> 1;
      if (heights[order[middle]] == heights[order[from]]) {
        inside = middle;
      } else {
        past = middle;
      }
    }
    return past;
  }

  private void labelInTurn(int from, int until, IntUnaryOperator componentAt) {
    Labeller labeller = labellers.get();
    int[] batch = new int[BATCH];
    for (int done = from, size; done < until && !hasFailed; done += size) {
      size = Math.min(BATCH, until - done);
      for (int i = 0; i < size; i++) {
        batch[i] = componentAt.applyAsInt(done + i);
      }
      labeller.label(batch, size);
    }
  }

  /** Every worker may gather a large union at once, but no more workers than there are unions. */
  private synchronized boolean reserveScratch(long gathered) {
    long before = Math.min(allGathered, mostGathered * engine.threads());
    allGathered += gathered;
    mostGathered = Math.max(mostGathered, gathered);
    long after = Math.min(allGathered, mostGathered * engine.threads());
    return gathered <= MAX_GATHERED && labels.pages.spend(SCRATCH_BYTES * (after - before));
  }

  private final class Labeller implements Worklist.Kernel {
    private final IntervalUnion union = new IntervalUnion();
    private final IntervalPages.Writer writer = labels.pages.new Writer();

    @Override
    public void process(int[] components, int count, TaskSink sink) {
      label(components, count);
      if (hasFailed) {
        sink.endRun();
      }
    }

    void label(int[] components, int count) {
      labels.prefetch(0, count, index -> components[index], false, union);
      long spare = spareSteps.get();
      long earned = 0;
      for (int i = 0; i < count; i++) {
        long gathered = labels.intervalsBelow(components[i]);
        earned += stepsPerArc * dag.degree(components[i]) - gathered;
        if (spare + earned < 0
            || (gathered > SMALL_UNION && !reserveScratch(gathered))
            || !labels.label(components[i], union, writer)) {
          hasFailed = true;
          return;
        }
      }
      spareSteps.addAndGet(earned);
      progress.advance(count);
    }
  }
}
