package io.graphws.algorithms.structure;

import io.graphws.algorithms.internal.Atomics;
import io.graphws.algorithms.internal.RowBatch;
import io.graphws.algorithms.internal.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Counts triangles by merging the rows as they are, which is quickest while every row is short. */
final class MergedTriangles {
  private static final int MAX_DEGREE = 48;
  private static final int BATCH = 128;

  private final Adjacency rows;
  private final long[] counts;
  private final int[] greatest = new int[BATCH + MAX_DEGREE];
  private final int[] middle = new int[BATCH + MAX_DEGREE];
  private final RowBatch batch = new RowBatch(BATCH + MAX_DEGREE);

  private final IntArrayList corners = new IntArrayList();

  @SuppressWarnings("UnusedVariable") // storing it is what makes the JIT keep the loads
  private long touched;

  private MergedTriangles(Adjacency rows, long[] counts) {
    this.rows = rows;
    this.counts = counts;
  }

  static boolean suit(Adjacency rows, Engine engine) {
    return engine
            .range(0, rows.vertexCount())
            .count(
                (from, until) -> {
                  int excess = 0;
                  for (int vertex = from; vertex < until; vertex++) {
                    excess |= MAX_DEGREE - rows.degree(vertex);
                  }
                  return excess < 0 ? 1 : 0;
                })
        == 0;
  }

  static long[] count(Adjacency rows, Engine engine) {
    long[] counts = new long[rows.vertexCount()];
    Progress progress = engine.progress("counting triangles", counts.length);
    PerWorker<MergedTriangles> workers = engine.perWorker(() -> new MergedTriangles(rows, counts));
    engine
        .range(0, counts.length)
        .forEach(
            (from, until) -> {
              workers.get().count(from, until);
              progress.advance(until - from);
            });
    return counts;
  }

  /**
   * Finds each triangle from its greatest vertex, whose least neighbour can't be the middle one.
   */
  private void count(int from, int until) {
    int size = 0;
    for (int vertex = from; vertex < until; vertex++) {
      ArcPage page = rows.page(vertex);
      for (int arc = rows.start(vertex) + 1, end = rows.end(vertex); arc < end; arc++) {
        int neighbor = page.target(arc);
        greatest[size] = vertex;
        middle[size] = neighbor;
        size += ((neighbor - vertex) & (page.target(arc - 1) - neighbor)) >>> 31;
      }
      if (size >= BATCH || vertex == until - 1) {
        batch.load(rows, middle, 0, size);
        for (int i = 0; i < size; i++) {
          close(greatest[i], middle[i], batch.starts[i]);
        }
        size = 0;
        credit();
      }
    }
  }

  /** An atomic addition can't overlap its cache miss with others, but a read before it can. */
  private void credit() {
    int[] vertices = corners.elements();
    for (int i = 0; i < corners.size(); i++) {
      touched += counts[vertices[i]];
    }
    for (int i = 0; i < corners.size(); i++) {
      Atomics.add(counts, vertices[i], 1);
    }
    corners.clear();
  }

  /** Each row has the other's vertex, which ends the merge before either row does. */
  private void close(int high, int mid, int midStart) {
    ArcPage highPage = rows.page(high);
    ArcPage midPage = rows.page(mid);
    int i = rows.start(high);
    int j = midStart;

    int latest = Vertices.NONE;
    for (int a = highPage.target(i), b = midPage.target(j);
        a < mid && b < mid;
        a = highPage.target(i), b = midPage.target(j)) {
      if (a == b && a != latest) {
        corners.add(a);
        corners.add(mid);
        corners.add(high);
        latest = a;
      }
      i += 1 - ((b - a) >>> 31);
      j += 1 - ((a - b) >>> 31);
    }
  }
}
