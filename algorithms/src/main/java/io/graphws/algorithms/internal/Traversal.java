package io.graphws.algorithms.internal;

import static java.util.Objects.requireNonNull;

import io.graphws.algorithms.TraversalMethod;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.engine.TaskSink;
import io.graphws.engine.Worklist;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Marks all that some sources reach, and optionally records a parent for each.
 *
 * <p>It starts on the worklist, which needs no barrier and wins on graphs of high diameter. When a
 * worker's backlog grows several times faster than it works it off, the graph is expanding, and
 * {@link Sweeps} take over for as long as they pay. One instance serves one traversal.
 */
public final class Traversal {
  /** The choices that a user has. */
  public record Options(TraversalMethod method, int batch) {
    public static final Options DEFAULTS = new Options(TraversalMethod.AUTO, 256);

    public Options {
      requireNonNull(method);
      if (batch < 1 || batch > Worklist.MAX_BATCH) {
        throw new IllegalArgumentException(
            "batch must be from 1 to " + Worklist.MAX_BATCH + ", not " + batch);
      }
    }
  }

  private static final int VERTICES_PER_DENSE_BACKLOG = 32;
  private static final int LEAST_DENSE_BACKLOG = 32;
  private static final int DENSE_GROWTH = 2;

  private final List<Adjacency> forward;
  private final List<Adjacency> backward;
  private final Options options;
  private final Engine engine;
  private final Marks marks;

  private long denseBacklog;
  private volatile boolean dense;
  private int nextRoot;

  /**
   * Prepares a traversal.
   *
   * @param backward the transposes of {@code forward}, or none if sweeping is not worth building
   *     them
   * @param parents all {@link Vertices#NONE}, or null; a root becomes its own parent
   */
  public Traversal(
      List<Adjacency> forward,
      List<Adjacency> backward,
      int @Nullable [] parents,
      Options options,
      Engine engine) {
    this.forward = forward;
    this.backward = backward;
    this.options = options;
    this.engine = engine;
    this.marks =
        parents == null
            ? new Marks.Bytes(forward.get(0).vertexCount())
            : new Marks.Parents(parents);
    boolean maySweep = options.method() == TraversalMethod.AUTO && !backward.isEmpty();
    this.denseBacklog =
        maySweep
            ? Math.max(LEAST_DENSE_BACKLOG, marks.count / VERTICES_PER_DENSE_BACKLOG)
            : Long.MAX_VALUE;
  }

  /** Returns a bitmap of the sources and all that they reach along the graph's edges. */
  public static long[] reach(Graph graph, int[] sources, Options options, Engine engine) {
    List<Adjacency> backward = graph.hasIn() ? List.of(graph.in(engine)) : List.of();
    Traversal traversal = new Traversal(List.of(graph.out()), backward, null, options, engine);
    traversal.from(sources);
    return traversal.marks.toBitmap(engine);
  }

  /** Traverses from the given roots together. */
  public void from(int... sources) {
    IntArrayList seeds = new IntArrayList();
    for (int source : sources) {
      if (marks.claim(source, source)) {
        seeds.add(source);
      }
    }
    run(seeds.toIntArray(), () -> Vertices.NONE);
  }

  /** Traverses from each vertex in turn that is still unmarked. The arcs must be symmetric. */
  public void fromEveryRoot() {
    run(new int[0], this::claimNextRoot);
  }

  private int claimNextRoot() {
    for (; nextRoot < marks.count; nextRoot++) {
      if (marks.claim(nextRoot, nextRoot)
          && (options.method() == TraversalMethod.WORKLIST || hasArcs(nextRoot))) {
        return nextRoot;
      }
    }
    return Vertices.NONE;
  }

  private boolean hasArcs(int vertex) {
    return forward.get(0).degree(vertex) > 0 || forward.get(forward.size() - 1).degree(vertex) > 0;
  }

  private void run(int[] sources, IntSupplier roots) {
    Progress progress = engine.progress("traversing", marks.count);
    Worklist worklist = engine.worklist().batch(options.batch()).reporting(progress);
    worklist.run(sources, roots, Kernel::new);
    while (dense) {
      dense = false;
      denseBacklog *= 4; // bounds the number of fruitless switches
      worklist.run(new Sweeps(backward, marks, engine).run(progress), roots, Kernel::new);
    }
  }

  private final class Kernel implements Worklist.Kernel {
    private final Adjacency[] arcs = forward.toArray(new Adjacency[0]);
    private @Nullable BatchExpander expander;

    /** Both count from when this worker's backlog was last empty. */
    private long backlog;

    private long processed;

    @Override
    public void process(int[] tasks, int count, TaskSink sink) {
      if (expander == null) { // a kernel only ever has one sink
        expander = new BatchExpander(marks, options.batch(), sink::putAll);
      }
      for (Adjacency rows : arcs) {
        backlog +=
            options.batch() == 1
                ? expand(rows, tasks[0], sink)
                : expander.expand(rows, tasks, 0, count);
      }
      backlog -= count;
      processed += count;
      if (backlog < 0) {
        backlog = 0;
        processed = 0;
      } else if (backlog >= denseBacklog && backlog >= DENSE_GROWTH * processed) {
        dense = true;
        sink.endRun(); // the sweeps will find whatever the queued tasks lead to
      }
    }

    /** The paper's loop. */
    private int expand(Adjacency rows, int vertex, TaskSink sink) {
      int found = 0;
      ArcPage page = rows.page(vertex);
      for (int arc = rows.start(vertex), end = rows.end(vertex); arc < end; arc++) {
        int neighbor = page.target(arc);
        if (marks.claim(neighbor, vertex)) {
          sink.put(neighbor);
          found++;
        }
      }
      return found;
    }
  }
}
