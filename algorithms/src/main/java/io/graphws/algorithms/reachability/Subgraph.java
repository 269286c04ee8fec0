package io.graphws.algorithms.reachability;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.EdgeSet;
import io.graphws.algorithms.Levels;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.preconditions.MemoryEstimates;
import io.graphws.algorithms.internal.results.ArrayLevels;
import io.graphws.algorithms.internal.results.RowEdgeSet;
import io.graphws.algorithms.internal.results.SortedEdgeSet;
import io.graphws.algorithms.internal.traversal.ReachedPart;
import io.graphws.algorithms.internal.traversal.SparseBudget;
import io.graphws.algorithms.internal.traversal.TinySearch;
import io.graphws.algorithms.internal.vertices.GivenVertices;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.algorithms.paths.Bfs;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What lies between some sources and some targets: the vertices and edges of every walk from one to
 * the other. A walk may repeat a vertex. This is the <i>chop</i> of Jackson and Rollins, <i>A New
 * Model of Program Dependences for Reverse Engineering</i>, in linear time.
 *
 * <ol>
 *   <li><b>Forward.</b> Mark what the sources reach, by the traversal of {@link Closure}.
 *   <li><b>Backward.</b> Mark what reaches the targets. Only this step needs the incoming arcs.
 *   <li><b>Select</b>, in parallel, the edges among the vertices that have both marks.
 * </ol>
 *
 * <p>If the sources reach little, or little reaches the targets, the steps run on a copy of that
 * part alone. In the first case the graph needs no incoming arcs.
 *
 * <p>With a depth limit the two searches are {@link Bfs}. An edge then stays if the hops before it,
 * the edge itself and the hops after it are within the limit.
 *
 * <p>With no source a walk may start anywhere, and with no target it may end anywhere. An
 * undirected edge stays if it is on such a walk in either direction. Weights play no part.
 */
public final class Subgraph implements Algorithm<EdgeSet> {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  private final GivenVertices sources;
  private final GivenVertices targets;
  private final int maxDepth;

  /** Some vertices, and which of the edges that leave them stay. */
  private record Selection(BitSet vertices, RowEdgeSet.Filter edges) {}

  private Subgraph(GivenVertices sources, GivenVertices targets, int maxDepth) {
    this.sources = sources;
    this.targets = targets;
    this.maxDepth = maxDepth;
  }

  /** Returns the algorithm with no source, target or limit, which keeps everything. */
  public static Subgraph defaults() {
    return new Subgraph(GivenVertices.NONE, GivenVertices.NONE, UNLIMITED);
  }

  /** Sets the sources to these vertex numbers, which are not ids: see {@link #fromIds}. */
  public Subgraph from(int... vertices) {
    return new Subgraph(GivenVertices.ofNumbers(vertices), targets, maxDepth);
  }

  /** Sets the sources by id. */
  public Subgraph fromIds(String... ids) {
    return new Subgraph(GivenVertices.ofIds(ids), targets, maxDepth);
  }

  /** As {@link #fromIds(String...)}, for ids that are integers. */
  public Subgraph fromIds(long... ids) {
    return new Subgraph(GivenVertices.ofIds(ids), targets, maxDepth);
  }

  /** Sets the targets to these vertex numbers, which are not ids: see {@link #toIds}. */
  public Subgraph to(int... vertices) {
    return new Subgraph(sources, GivenVertices.ofNumbers(vertices), maxDepth);
  }

  /** Sets the targets by id. */
  public Subgraph toIds(String... ids) {
    return new Subgraph(sources, GivenVertices.ofIds(ids), maxDepth);
  }

  /** As {@link #toIds(String...)}, for ids that are integers. */
  public Subgraph toIds(long... ids) {
    return new Subgraph(sources, GivenVertices.ofIds(ids), maxDepth);
  }

  /** Keeps only the walks of at most this many edges. */
  public Subgraph maxDepth(int edges) {
    if (edges < 0) {
      throw new IllegalArgumentException("the depth must not be negative, but is " + edges);
    }
    return new Subgraph(sources, targets, edges);
  }

  @Override
  public EdgeSet run(Graph graph, Engine engine) {
    int[] starts = sources.in(graph);
    int[] ends = targets.in(graph);
    engine.progress("selecting", 0);
    EdgeSet kept = starts.length > 0 ? nearby(graph, false, starts, ends, engine) : null;
    if (kept == null && ends.length > 0) {
      kept = nearby(graph, true, ends, starts, engine);
    }
    if (kept != null) {
      return kept;
    }
    Selection selection = select(graph, starts, ends, engine);
    return RowEdgeSet.among(graph, selection.vertices, selection.edges, engine);
  }

  /** Selects within what one side of the question reaches, or returns null if that is too much. */
  private @Nullable EdgeSet nearby(
      Graph whole, boolean backward, int[] near, int[] far, Engine engine) {
    Graph graph = backward ? whole.reversed(engine) : whole;
    SparseBudget budget =
        far.length > 0
            ? SparseBudget.sparingIncomingArcs(graph, near.length, engine)
            : new SparseBudget(graph.out(), near.length, engine);
    ReachedPart part =
        ReachedPart.of(graph.unweighted(), near, maxDepth, Vertices.NONE, budget, engine);
    if (part == null) {
      return null;
    }
    int[] ends = part.inPart(far);
    Selection selection = select(part.graph(), part.inPart(near), ends, engine);
    BitSet between = selection.vertices;
    if (ends.length == 0 && far.length > 0) {
      between.clear(); // none is reached, which is not the same as none given
    }
    IntArrayList tails = new IntArrayList();
    IntArrayList heads = new IntArrayList();
    part.graph()
        .forEachEdge(
            (tail, head, weight) -> {
              if (between.get(tail) && selection.edges.keeps(tail, head)) {
                tails.add(part.inWhole(tail));
                heads.add(part.inWhole(head));
              }
              return true;
            });
    return new SortedEdgeSet(
        whole,
        part.inWhole(between.stream()),
        (backward ? heads : tails).toIntArray(),
        (backward ? tails : heads).toIntArray());
  }

  private Selection select(Graph graph, int[] starts, int[] ends, Engine engine) {
    return maxDepth == UNLIMITED
        ? anyWalk(graph, starts, ends, engine)
        : shortWalks(graph, starts, ends, engine);
  }

  private static Selection anyWalk(Graph graph, int[] starts, int[] ends, Engine engine) {
    BitSet between = new BitSet();
    between.set(0, graph.vertexCount());
    if (starts.length > 0) {
      between.and(TinySearch.reached(graph, starts, engine));
    }
    if (ends.length > 0) {
      between.and(TinySearch.reached(graph.reversed(engine), ends, engine));
    }
    return new Selection(between, (source, target) -> between.get(target));
  }

  private Selection shortWalks(Graph graph, int[] starts, int[] ends, Engine engine) {
    Levels ahead = starts.length == 0 ? null : depths(graph, starts, engine);
    Levels behind = ends.length == 0 ? null : depths(graph.reversed(engine), ends, engine);
    IntUnaryOperator before = hops(ahead);
    IntUnaryOperator after = hops(behind);
    Levels either = ahead != null ? ahead : behind;
    BitSet between = new BitSet();
    (either == null ? IntStream.range(0, graph.vertexCount()) : either.vertices())
        .filter(vertex -> (long) before.applyAsInt(vertex) + after.applyAsInt(vertex) <= maxDepth)
        .forEach(between::set);
    RowEdgeSet.Filter fits =
        (source, target) -> 1L + before.applyAsInt(source) + after.applyAsInt(target) <= maxDepth;
    RowEdgeSet.Filter eitherWay = (one, other) -> fits.keeps(one, other) || fits.keeps(other, one);
    return new Selection(between, graph.isDirected() ? fits : eitherWay);
  }

  private Levels depths(Graph graph, int[] starts, Engine engine) {
    return TinySearch.suits(graph)
        ? new ArrayLevels(graph, TinySearch.depths(graph.out(), starts))
        : Bfs.from(starts).maxDepth(maxDepth).run(graph, engine);
  }

  /** With no search from one side, a walk may begin or end anywhere. */
  private static IntUnaryOperator hops(@Nullable Levels depths) {
    return depths == null
        ? vertex -> 0
        : vertex -> depths.get(vertex) < 0 ? UNLIMITED : depths.get(vertex);
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return (targets.size() == 0 ? 0 : MemoryEstimates.reverse(graph))
        + MemoryEstimates.of(graph, maxDepth == UNLIMITED ? 8 : 16, 4);
  }

  @Override
  public Verified verify(Graph graph, EdgeSet result, Engine engine) {
    return SubgraphVerifier.verify(
        graph, sources.in(graph), targets.in(graph), maxDepth, result, engine);
  }
}
