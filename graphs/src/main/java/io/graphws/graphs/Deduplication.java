package io.graphws.graphs;

import io.graphws.engine.Engine;
import java.util.function.IntFunction;

/** Merges repeated arcs, a page at a time. Pages without any are shared with the original. */
final class Deduplication {
  private Deduplication() {}

  /** Takes what an error calls a vertex. */
  static Adjacency of(Adjacency rows, WeightMerge merge, IntFunction<String> ids, Engine engine) {
    ArcPage[] pages = new ArcPage[rows.pages.length];
    int[] offsets = new int[rows.offsets.length];
    engine
        .range(0, pages.length)
        .forEachIndex(page -> pages[page] = mergePage(rows, page, merge, offsets, ids));
    long selfLoops =
        rows.selfLoopCount() == 0
            ? 0
            : engine.range(0, rows.vertexCount()).where(v -> rows.hasArc(v, v)).length;
    return new Adjacency(
        rows.vertexCount(), rows.isWeighted(), rows.pageShift, pages, offsets, selfLoops);
  }

  private static ArcPage mergePage(
      Adjacency rows, int index, WeightMerge merge, int[] offsets, IntFunction<String> ids) {
    ArcPage page = rows.pages[index];
    int first = index << rows.pageShift;
    int until = (int) Math.min(rows.vertexCount(), first + (1L << rows.pageShift));
    int distinct = 0;
    for (int vertex = first; vertex < until; vertex++) {
      for (int start = rows.start(vertex), arc = start; arc < rows.end(vertex); arc++) {
        distinct += arc > start && page.target(arc) == page.target(arc - 1) ? 0 : 1;
      }
      offsets[rows.slot(vertex) + 1] = distinct;
    }
    if (distinct == page.targets.length) {
      return page;
    }
    ArcPage merged = new ArcPage(distinct, rows.isWeighted());
    int last = -1;
    for (int vertex = first; vertex < until; vertex++) {
      for (int start = rows.start(vertex), arc = start; arc < rows.end(vertex); arc++) {
        boolean repeat = arc > start && page.target(arc) == page.target(arc - 1);
        last += repeat ? 0 : 1;
        merged.targets[last] = page.target(arc);
        if (merged.weights != null) {
          merged.weights[last] =
              repeat ? merge.apply(merged.weights[last], page.weight(arc)) : page.weight(arc);
          if (Double.isInfinite(merged.weights[last])) {
            throw new ArithmeticException(
                "the weights of the edges from '%s' to '%s' add up to more than a double can hold"
                    .formatted(ids.apply(vertex), ids.apply(page.target(arc))));
          }
        }
      }
    }
    return merged;
  }
}
