package io.graphws.algorithms.reachability;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.VertexSet;
import io.graphws.algorithms.components.Components;
import io.graphws.algorithms.internal.preconditions.MemoryEstimates;
import io.graphws.algorithms.internal.results.BitVertexSet;
import io.graphws.algorithms.internal.results.SortedVertexSet;
import io.graphws.algorithms.internal.traversal.ReachedPart;
import io.graphws.algorithms.internal.traversal.SparseBudget;
import io.graphws.algorithms.internal.traversal.Tarjan;
import io.graphws.algorithms.internal.traversal.TinySearch;
import io.graphws.algorithms.internal.vertices.GivenVertices;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * The nearest vertices that every source is or reaches. With edges from child to parent they are
 * the lowest common ancestors of Bender and others, <i>Lowest Common Ancestors in Trees and
 * Directed Acyclic Graphs</i>, and the merge bases of Git.
 *
 * <ol>
 *   <li><b>Intersect</b> what the sources reach, each by the traversal of {@link Closure}. That
 *       gives the <i>common</i> vertices, and whatever one of them reaches is common too. Many
 *       sources are taken 64 at a time, by a {@code MeetingSweep}.
 *   <li><b>Find the entries:</b> the common vertices that have no edge from another. If they reach
 *       all the rest, they are the nearest.
 *   <li><b>Otherwise</b> a cycle is among the nearest. Find the strong components, and take those
 *       that have no edge from a common vertex outside them. Only this step needs incoming arcs,
 *       and only if many vertices are common.
 * </ol>
 *
 * <p>If the sources reach little, the steps run on a copy of that part alone.
 *
 * <p>So a common vertex is <i>nearest</i> if it reaches every common vertex that reaches it. In an
 * undirected graph that is the whole component, if the sources share one. Self-loops, repeated
 * edges and weights make no difference.
 */
public final class CommonReach implements Algorithm<VertexSet> {
  /** Preparing to sweep costs about as much as this many traversals. */
  private static final int FEW_SOURCES = 16;

  /** One thread finds components sooner among this many vertices, or one in so many of all. */
  private static final int FEW_COMMON = 1024;

  private static final int SMALL_SHARE = 16;

  private final GivenVertices sources;
  private final boolean all;

  private CommonReach(GivenVertices sources, boolean all) {
    if (sources.size() == 0) {
      throw new IllegalArgumentException("there must be a source");
    }
    this.sources = sources;
    this.all = all;
  }

  /** Starts from these vertex numbers, which are not ids: for those, see {@link #fromIds}. */
  public static CommonReach from(int... sources) {
    return new CommonReach(GivenVertices.ofNumbers(sources), false);
  }

  /** Starts from the vertices with these ids, which {@link #run} looks up. */
  public static CommonReach fromIds(String... ids) {
    return new CommonReach(GivenVertices.ofIds(ids), false);
  }

  /** As {@link #fromIds(String...)}, for ids that are integers. */
  public static CommonReach fromIds(long... ids) {
    return new CommonReach(GivenVertices.ofIds(ids), false);
  }

  /** Sets whether to give every common vertex, and not only the nearest. */
  public CommonReach all(boolean every) {
    return new CommonReach(sources, every);
  }

  @Override
  public VertexSet run(Graph graph, Engine engine) {
    int[] starts = sources.distinctIn(graph);
    SparseBudget budget = new SparseBudget(graph.out(), starts.length, engine);
    ReachedPart part = ReachedPart.of(graph, starts, budget, engine);
    if (part == null) {
      return new BitVertexSet(graph, find(graph, starts, engine));
    }
    BitSet found = find(part.graph(), part.inPart(starts), engine);
    return new SortedVertexSet(graph, part.inWhole(found.stream()));
  }

  private BitSet find(Graph graph, int[] starts, Engine engine) {
    BitSet common = intersect(graph, starts, engine);
    return all ? common : nearest(graph, common, engine);
  }

  private static BitSet intersect(Graph graph, int[] starts, Engine engine) {
    Progress progress = engine.progress("intersecting", starts.length);
    BitSet common = TinySearch.reached(graph, new int[] {starts[0]}, engine);
    if (!graph.isDirected()) {
      return Arrays.stream(starts).allMatch(common::get) ? common : new BitSet();
    }
    for (int i = 1; i < starts.length && !common.isEmpty(); i++) {
      progress.advance(1);
      // The first few often leave nothing, and then there is no need to sweep.
      if (i == FEW_SOURCES / 2 && starts.length - i > FEW_SOURCES) {
        return MeetingSweep.common(graph, starts, engine);
      }
      common.and(TinySearch.reached(graph, new int[] {starts[i]}, engine));
    }
    return common;
  }

  private static BitSet nearest(Graph graph, BitSet common, Engine engine) {
    if (!graph.isDirected()) {
      return common;
    }
    BitSet entries = entries(graph.out(), common, vertex -> vertex, engine);
    if (TinySearch.reached(graph, entries.stream().toArray(), engine).equals(common)) {
      return entries;
    }
    return entries(graph.out(), common, strongComponents(graph, common, engine), engine);
  }

  /** Labels at least the common vertices, and spares the incoming arcs if those are few. */
  private static IntUnaryOperator strongComponents(Graph graph, BitSet common, Engine engine) {
    int count = graph.vertexCount();
    if (common.cardinality() > Math.max(FEW_COMMON, count / SMALL_SHARE)) {
      return Components.strong().run(graph, engine)::label;
    }
    int[] states = Vertices.ints(count, v -> common.get(v) ? Tarjan.UNVISITED : ~0, engine);
    Tarjan.number(graph.out(), states, 0, engine);
    return vertex -> ~states[vertex];
  }

  /** Returns the common vertices whose group has no edge from a common vertex outside it. */
  private static BitSet entries(
      Adjacency out, BitSet common, IntUnaryOperator groupOf, Engine engine) {
    boolean[] entered = new boolean[out.vertexCount()]; // racing workers all store true
    engine
        .range(0, common.length())
        .forEachIndex(
            vertex -> {
              if (common.get(vertex)) {
                enterFrom(vertex, out, groupOf, entered);
              }
            });
    BitSet entries = new BitSet();
    for (int vertex :
        engine
            .range(0, common.length())
            .where(member -> common.get(member) && !entered[groupOf.applyAsInt(member)])) {
      entries.set(vertex);
    }
    return entries;
  }

  private static void enterFrom(
      int vertex, Adjacency out, IntUnaryOperator groupOf, boolean[] entered) {
    int own = groupOf.applyAsInt(vertex);
    ArcPage page = out.page(vertex);
    for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
      int group = groupOf.applyAsInt(page.target(arc));
      if (group != own) {
        entered[group] = true;
      }
    }
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    boolean sweeps = graph.isDirected() && sources.size() > FEW_SOURCES / 2 + FEW_SOURCES;
    return MemoryEstimates.of(graph, sweeps ? 32 : 4, sweeps ? 4 : 0)
        + (all || !graph.isDirected() ? 0 : Components.strong().memoryEstimate(graph, engine));
  }

  @Override
  public Verified verify(Graph graph, VertexSet result, Engine engine) {
    return CommonReachVerifier.verify(graph, sources.in(graph), all, result, engine);
  }
}
