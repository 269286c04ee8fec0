package io.graphws.graphs;

import io.graphws.engine.Engine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Immutable compressed sparse rows. Each vertex's arcs are sorted by target and then weight, and
 * lie together in one page, so the total is not bound by the length of an array.
 *
 * <pre>{@code
 * ArcPage page = arcs.page(v);
 * for (int arc = arcs.start(v), end = arcs.end(v); arc < end; arc++) {
 *   visit(page.target(arc));
 * }
 * }</pre>
 */
public final class Adjacency {
  private static final long LEAST_ORDINARY = Double.doubleToRawLongBits(1e-100);
  private static final long GREATEST_ORDINARY = Double.doubleToRawLongBits(1e100);

  private final int vertexCount;
  private final boolean weighted;
  private final long arcCount;
  private final long selfLoopCount;

  /** A page holds the arcs of 2<sup>pageShift</sup> vertices. */
  final int pageShift;

  final ArcPage[] pages;

  /** Each vertex's start within its page, with one more entry after a page for its end. */
  final int[] offsets;

  /** Null until known. Threads that race to find it out agree. */
  private volatile @Nullable Boolean ordinaryWeights;

  Adjacency(
      int vertexCount,
      boolean weighted,
      int pageShift,
      ArcPage[] pages,
      int[] offsets,
      long selfLoopCount) {
    this.vertexCount = vertexCount;
    this.weighted = weighted;
    this.pageShift = pageShift;
    this.pages = pages;
    this.offsets = offsets;
    this.selfLoopCount = selfLoopCount;
    long arcs = 0;
    for (ArcPage page : pages) {
      arcs += page.targets.length;
    }
    this.arcCount = arcs;
  }

  /**
   * Builds rows in parallel from arcs that are computed rather than stored.
   *
   * @param items the number of things, such as vertices, that {@code source} makes arcs from
   * @param expectedArcs a rough count, which tunes the build
   */
  public static Adjacency of(
      int vertexCount,
      boolean weighted,
      int items,
      long expectedArcs,
      ArcSource source,
      Engine engine) {
    return new CsrBuilder(vertexCount, weighted, CsrBuilder.PAGE_ARCS, engine)
        .build(items, expectedArcs, source);
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the number of arcs. */
  public long arcCount() {
    return arcCount;
  }

  /** Returns the number of arcs from a vertex to itself. */
  public long selfLoopCount() {
    return selfLoopCount;
  }

  /** Returns whether weights are stored. */
  public boolean isWeighted() {
    return weighted;
  }

  /**
   * Returns whether every weight is 0, or from 10<sup>−100</sup> to 10<sup>100</sup>. Then none is
   * negative, and no sum of them overflows. Only the first call reads them.
   */
  public boolean hasOrdinaryWeights(Engine engine) {
    Boolean known = ordinaryWeights;
    if (known == null) {
      known = !weighted || engine.range(0, vertexCount).count(this::anyExtraordinary) == 0;
      ordinaryWeights = known;
    }
    return known;
  }

  /** Reads the weights end to end with no branch: each kind of outlier sets the sign bit. */
  private long anyExtraordinary(int from, int until) {
    long signs = 0;
    for (int first = from; first < until; first = pageEnd(first)) {
      ArcPage page = page(first);
      int end = end(Math.min(until, pageEnd(first)) - 1);
      for (int arc = start(first); arc < end; arc++) {
        long bits = Double.doubleToRawLongBits(page.weight(arc));
        signs |= bits | (GREATEST_ORDINARY - bits) | ((bits - LEAST_ORDINARY) & -bits);
      }
    }
    return signs >>> 63;
  }

  /** Returns the page that holds a vertex's arcs. */
  public ArcPage page(int vertex) {
    return pages[vertex >>> pageShift];
  }

  /** Returns the vertex after the last that shares this one's page. Their rows lie end to end. */
  public int pageEnd(int vertex) {
    return (int) Math.min(vertexCount, ((vertex >>> pageShift) + 1L) << pageShift);
  }

  /** Returns the position of a vertex's first arc in its page. */
  public int start(int vertex) {
    return offsets[slot(vertex)];
  }

  /** Returns the position after a vertex's last arc in its page. */
  public int end(int vertex) {
    return offsets[slot(vertex) + 1];
  }

  /** Returns a vertex's number of arcs. */
  public int degree(int vertex) {
    return end(vertex) - start(vertex);
  }

  /** Returns a copy of the targets of a vertex's arcs. */
  public int[] neighbors(int vertex) {
    return Arrays.copyOfRange(page(vertex).targets, start(vertex), end(vertex));
  }

  /** Returns whether an arc leads from {@code source} to {@code target}, by binary search. */
  public boolean hasArc(int source, int target) {
    return find(source, target) >= 0;
  }

  /** Returns the position of the lightest arc from {@code source} to {@code target}, or −1. */
  public int find(int source, int target) {
    int[] targets = page(source).targets;
    int low = start(source);
    for (int high = end(source); low < high; ) {
      int middle = (low + high) >>> 1;
      if (targets[middle] < target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < end(source) && targets[low] == target ? low : -1;
  }

  /** Returns the bytes that these rows occupy. */
  public long memoryBytes() {
    return arcCount * (weighted ? 12 : 4) + 4L * offsets.length;
  }

  /** Returns new rows with every arc turned round. */
  public Adjacency transposed(Engine engine) {
    ArcSource turned =
        (vertex, sink) -> {
          ArcPage page = page(vertex);
          for (int arc = start(vertex), end = end(vertex); arc < end; arc++) {
            sink.add(page.target(arc), vertex, page.weight(arc));
          }
        };
    int pageArcs =
        (int) Math.min(CsrBuilder.PAGE_ARCS, 1 + 2 * arcCount / Math.max(1, pages.length));
    return new CsrBuilder(vertexCount, weighted, pageArcs, engine)
        .build(vertexCount, arcCount, turned);
  }

  /** Returns rows with each group of repeated arcs merged into one. */
  public Adjacency deduplicated(WeightMerge merge, Engine engine) {
    return Deduplication.of(this, merge, Integer::toString, engine);
  }

  /** Returns the same arcs without their weights, sharing their memory. */
  Adjacency unweighted() {
    ArcPage[] bare = new ArcPage[pages.length];
    Arrays.setAll(bare, page -> new ArcPage(pages[page].targets));
    return new Adjacency(vertexCount, false, pageShift, bare, offsets, selfLoopCount);
  }

  int slot(int vertex) {
    return vertex + (vertex >>> pageShift);
  }
}
