package io.graphws.graphs;

import io.graphws.engine.Engine;
import java.util.Arrays;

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
  private final int vertexCount;
  private final boolean weighted;
  private final long arcCount;
  private final long selfLoopCount;

  /** A page holds the arcs of 2<sup>pageShift</sup> vertices. */
  final int pageShift;

  final ArcPage[] pages;

  /** Each vertex's start within its page, with one more entry after a page for its end. */
  final int[] offsets;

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
    return Deduplication.of(this, merge, engine);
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
