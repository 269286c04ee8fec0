package io.graphws.algorithms.paths;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.Levels;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.preconditions.MemoryEstimates;
import io.graphws.algorithms.internal.results.ArrayLevels;
import io.graphws.algorithms.internal.results.SparseLevels;
import io.graphws.algorithms.internal.traversal.BottomUpStep;
import io.graphws.algorithms.internal.traversal.Frontier;
import io.graphws.algorithms.internal.traversal.Marks;
import io.graphws.algorithms.internal.traversal.TopDownStep;
import io.graphws.algorithms.internal.vertices.GivenVertices;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Each vertex's hops from the nearest source, in linear time: the direction-optimising
 * breadth-first search of Beamer, Asanović and Patterson. A directed graph is searched bottom-up
 * only if it {@linkplain Graph#hasIn already has} its incoming arcs.
 *
 * <p>The frontier is the vertices at the current depth. Each step finds the next frontier, in one
 * of two ways:
 *
 * <ul>
 *   <li><b>Top-down</b> follows every arc out of the frontier. It suits a thin frontier.
 *   <li><b>Bottom-up</b> sweeps the unmarked vertices, and each tries its incoming arcs until one
 *       comes from a marked vertex. It suits a thick frontier, where the first few tries succeed.
 * </ul>
 *
 * <p>The search turns bottom-up when the frontier is growing and a sweep is estimated to cost less.
 * It turns back when the frontier is small and shrinking. A barrier between levels costs less than
 * doing without, which would take a CAS and a bucket entry for each vertex.
 *
 * <p>It starts only once a plain search on the calling thread has found the job to be large. It
 * uses four shared pieces: {@code Marks} keeps the depths, {@code Frontier} shares a level out
 * among the workers, and {@code TopDownStep} and {@code BottomUpStep} are the inner loops.
 */
public final class Bfs implements Algorithm<Levels> {
  /**
   * What a top-down step costs for a vertex and for an arc, where a sweep's try of one arc costs 1.
   */
  private static final int VERTEX_COST = 8;

  private static final int ARC_COST = 2;

  /** What a sweep costs for each unmarked vertex, besides its tries. */
  private static final int LOOK_COST = 2;

  /** Stop sweeping when a shrinking frontier has less than one in this many of the vertices. */
  private static final int VERTEX_SHARE = 48;

  private static final int DEGREE_SAMPLES = 256;

  /** A level of fewer arcs is done sooner than another worker could join in. */
  private static final int LEAST_SHARED = 512;

  /** The same where so few vertices fit in one core's cache, and another's would miss. */
  private static final int LEAST_SHARED_IN_CACHE = 8192;

  private static final int IN_CACHE = 1 << 18;

  private final GivenVertices sources;
  private final int maxDepth;

  private Bfs(GivenVertices sources, int maxDepth) {
    this.sources = sources;
    this.maxDepth = maxDepth;
  }

  /** Starts from a vertex number, which is not an id: for those, see {@link #fromIds}. */
  public static Bfs from(int source) {
    return from(new int[] {source});
  }

  /** Measures from the nearest of these vertex numbers. */
  public static Bfs from(int... sources) {
    return new Bfs(GivenVertices.ofNumbers(sources), Integer.MAX_VALUE);
  }

  /** Measures from the nearest of the vertices with these ids, which {@link #run} looks up. */
  public static Bfs fromIds(String... ids) {
    return new Bfs(GivenVertices.ofIds(ids), Integer.MAX_VALUE);
  }

  /** As {@link #fromIds(String...)}, for ids that are integers. */
  public static Bfs fromIds(long... ids) {
    return new Bfs(GivenVertices.ofIds(ids), Integer.MAX_VALUE);
  }

  /** Stops at this depth, so that farther vertices have none. */
  public Bfs maxDepth(int hops) {
    if (hops < 0) {
      throw new IllegalArgumentException("a depth must not be negative: " + hops);
    }
    return new Bfs(sources, hops);
  }

  @Override
  public Levels run(Graph graph, Engine engine) {
    int[] starts = sources.distinctIn(graph);
    Int2IntMap few = SparsePaths.depths(graph.out(), starts, maxDepth, engine);
    return few != null
        ? new SparseLevels(graph, few)
        : new ArrayLevels(graph, depths(graph, starts, maxDepth, engine));
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return MemoryEstimates.of(graph, 8, 0);
  }

  @Override
  public Verified verify(Graph graph, Levels result, Engine engine) {
    return DistanceVerifier.verify(
        graph.unweighted(),
        sources.in(graph),
        maxDepth,
        vertex -> result.get(vertex) < 0 ? Double.POSITIVE_INFINITY : result.get(vertex),
        engine);
  }

  /** Returns each vertex's hops from the nearest source, or {@link Vertices#NONE}. */
  static int[] depths(Graph graph, int[] sources, int maxDepth, Engine engine) {
    return new Search(graph, sources, maxDepth, engine).run();
  }

  private static final class Search {
    private final Graph graph;
    private final Engine engine;
    private final int maxDepth;
    private final int[] depths;
    private final Marks.Depths marks;
    private final Frontier frontier;
    private final PerWorker<Expansion> expansions;
    private final Progress progress;
    private long unexploredArcs;
    private long unexploredVertices;

    Search(Graph graph, int[] sources, int maxDepth, Engine engine) {
      this.graph = graph;
      this.engine = engine;
      this.maxDepth = maxDepth;
      this.depths = Vertices.filled(graph.vertexCount(), Vertices.NONE, engine);
      this.marks = new Marks.Depths(depths, sources);
      this.frontier = new Frontier(engine);
      this.expansions = engine.perWorker(Expansion::new);
      this.progress = engine.progress("searching", graph.vertexCount());
      this.unexploredArcs = graph.out().arcCount();
      this.unexploredVertices = graph.vertexCount();
      frontier.replace(sources);
    }

    int[] run() {
      int sizeBefore = 0;
      while (frontier.size() > 0 && marks.depth() < maxDepth) {
        long arcs = estimateArcs(sizeBefore);
        if (graph.hasIn() && frontier.size() > sizeBefore && isBottomUpCheaper(arcs)) {
          bottomUpSteps();
          sizeBefore = Integer.MAX_VALUE; // the frontier is shrinking, so top-down comes next
        } else {
          sizeBefore = frontier.size();
          topDownStep(arcs);
        }
      }
      return depths;
    }

    private void topDownStep(long arcs) {
      unexploredArcs -= arcs;
      unexploredVertices -= frontier.size();
      progress.advance(frontier.size());
      marks.nextLevel();
      frontier.advance(
          expansions, arcs >= (depths.length < IN_CACHE ? LEAST_SHARED_IN_CACHE : LEAST_SHARED));
    }

    /** Sweeps until the frontier is small and shrinking. No sweep sees its own finds. */
    private void bottomUpSteps() {
      BottomUpStep step = new BottomUpStep(List.of(graph.in(engine)), marks, engine);
      long found = frontier.size();
      long before;
      do {
        before = found;
        marks.nextLevel();
        found = step.nextLevel();
        progress.advance(found);
      } while (marks.depth() < maxDepth
          && (found >= before || found * VERTEX_SHARE > depths.length));
      frontier.replace(step.lastFinds());
    }

    /** A vertex tries arcs until one comes from the frontier, or it has none left. */
    private boolean isBottomUpCheaper(long arcs) {
      double unmarked =
          Math.max(unexploredVertices - frontier.size(), depths.length / VERTEX_SHARE);
      double tries = Math.max(0, unexploredArcs) / Math.max(unmarked, (double) arcs);
      return unmarked * (LOOK_COST + tries)
          < (double) VERTEX_COST * frontier.size() + ARC_COST * arcs;
    }

    /** Samples the degrees only if the frontier is growing fast, when it may well have hubs. */
    private long estimateArcs(int sizeBefore) {
      if (frontier.size() / 2 < sizeBefore) {
        return (long) ((double) graph.out().arcCount() / depths.length * frontier.size());
      }
      int step = 1 + frontier.size() / DEGREE_SAMPLES;
      long arcs = 0;
      for (int i = 0; i < frontier.size(); i += step) {
        arcs += graph.out().degree(frontier.get(i));
      }
      return arcs * step;
    }

    /**
     * Two workers may both find a vertex. They give it the same depth, and it is expanded twice.
     */
    private final class Expansion implements Frontier.Kernel, TopDownStep.Finds {
      private final IntArrayList found = new IntArrayList();
      private final TopDownStep step = new TopDownStep(marks, Frontier.BATCH, this);

      @Override
      public void process(int[] vertices, int from, int count) {
        step.expand(graph.out(), vertices, from, count);
      }

      @Override
      public IntArrayList found() {
        return found;
      }

      @Override
      public void accept(int[] vertices, int count) {
        found.addElements(found.size(), vertices, 0, count);
      }
    }
  }
}
