package io.graphws.algorithms.structure;

import io.graphws.algorithms.internal.vertices.Atomics;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.LoopOptions;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.ArcSource;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts triangles where degrees are skewed. Vertices are ranked by falling degree, and each keeps
 * only its neighbours of earlier rank: the rows are then short, and mostly name a few hubs, whose
 * marks stay in cache.
 */
final class RankedTriangles {
  private final Adjacency earlier;
  private final HubRows hubs;
  private final long[] counts;
  private final long[] hubMarks;

  /** For the neighbours of the current vertex, their place in its row from 1. Otherwise 0. */
  private final int[] places;

  private long[] credits = {};
  private int[] hits = {};

  private RankedTriangles(Adjacency earlier, HubRows hubs, long[] counts) {
    this.hubs = hubs;
    this.hubMarks = hubs.newMarks();
    this.earlier = earlier;
    this.counts = counts;
    this.places = new int[counts.length];
  }

  /**
   * Counts for each vertex the edges between its neighbours.
   *
   * @param directed if given, an edge counts once for each direction in which these rows have it
   */
  static long[] count(Adjacency rows, @Nullable Adjacency directed, Engine engine) {
    int size = rows.vertexCount();
    int[] degrees = new int[size];
    Arrays.setAll(degrees, rows::degree);
    int[] order = IntArrays.reverse(Vertices.sortedBy(degrees, engine));
    int[] ranks = new int[size];
    for (int rank = 0; rank < size; rank++) {
      ranks[order[rank]] = rank;
    }
    ArcSource toEarlier =
        (vertex, sink) -> {
          ArcPage page = rows.page(vertex);
          for (int start = rows.start(vertex), end = rows.end(vertex), arc = start;
              arc < end;
              arc++) {
            int other = page.target(arc);
            if (ranks[other] < ranks[vertex] && (arc == start || other != page.target(arc - 1))) {
              boolean mutual =
                  directed != null
                      && directed.hasArc(vertex, other)
                      && directed.hasArc(other, vertex);
              sink.add(ranks[vertex], ranks[other], mutual ? 2 : 1);
            }
          }
        };
    Adjacency earlier =
        Adjacency.of(size, directed != null, size, rows.arcCount() / 2, toEarlier, engine);
    HubRows hubs = new HubRows(earlier, engine);
    long[] byRank = new long[size];
    Progress progress = engine.progress("counting triangles", size);
    PerWorker<RankedTriangles> workers =
        engine.perWorker(() -> new RankedTriangles(earlier, hubs, byRank));
    engine
        .range(0, size)
        .with(LoopOptions.defaults().maxBatch(64))
        .forEach(
            (from, until) -> {
              for (int rank = from; rank < until; rank++) {
                workers.get().countFrom(rank);
              }
              progress.advance(until - from);
            });
    long[] counts = new long[size];
    Arrays.setAll(counts, vertex -> byRank[ranks[vertex]]);
    return counts;
  }

  /** Finds the triangles whose latest vertex this is. */
  private void countFrom(int vertex) {
    ArcPage page = earlier.page(vertex);
    int before = earlier.start(vertex) - 1;
    int degree = earlier.degree(vertex);
    credits = LongArrays.grow(credits, degree + 1);
    hits = IntArrays.grow(hits, degree + 1);
    for (int place = 1; place <= degree; place++) {
      places[page.target(before + place)] = place;
      hubs.mark(page.target(before + place), hubMarks);
    }
    for (int place = 1; place <= degree; place++) {
      int middle = page.target(before + place);
      if (hubs.has(middle)) {
        long found = hubs.intersect(middle, hubMarks, places, credits);
        credits[0] += found;
        credits[place] += found;
        continue;
      }
      ArcPage middlePage = earlier.page(middle);
      for (int hit = findHits(middle) - 1; hit >= 0; hit--) {
        int third = places[middlePage.target(hits[hit])];
        credits[0] += (long) middlePage.weight(hits[hit]);
        credits[place] += (long) page.weight(before + third);
        credits[third] += (long) page.weight(before + place);
      }
    }
    Arrays.fill(hubMarks, 0);
    for (int place = 0; place <= degree; place++) {
      int owner = place == 0 ? vertex : page.target(before + place);
      places[owner] = 0;
      if (credits[place] > 0) {
        Atomics.add(counts, owner, credits[place]);
        credits[place] = 0;
      }
    }
  }

  /** Lists the middle vertex's arcs that lead to a marked one, with no branch on each. */
  private int findHits(int middle) {
    ArcPage page = earlier.page(middle);
    int found = 0;
    for (int arc = earlier.start(middle), end = earlier.end(middle); arc < end; arc++) {
      hits[found] = arc;
      found += -places[page.target(arc)] >>> 31;
    }
    return found;
  }
}
