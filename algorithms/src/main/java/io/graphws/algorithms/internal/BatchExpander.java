package io.graphws.algorithms.internal;

import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;

/** Visits the neighbours of a batch in stages, so that no branch waits on a cache miss. */
final class BatchExpander {
  private static final int CAPACITY = 1024;

  private final Marks marks;
  private final RowBatch batch;
  private final int[] candidates = new int[CAPACITY];
  private final int[] foundFrom = new int[CAPACITY];

  private final Finds finds;

  /** Receives the vertices that this expander was the one to mark. */
  interface Finds {
    void accept(int[] vertices, int count);
  }

  BatchExpander(Marks marks, int batchSize, Finds finds) {
    this.marks = marks;
    this.finds = finds;
    this.batch = new RowBatch(batchSize);
  }

  /** Marks the unmarked neighbours, hands them on, and returns their number. */
  int expand(Adjacency rows, int[] vertices, int from, int count) {
    batch.load(rows, vertices, from, count);
    int size = 0;
    int found = 0;
    for (int i = 0; i < count; i++) {
      int vertex = vertices[from + i];
      ArcPage page = rows.page(vertex);
      int arc = batch.starts[i];
      while (batch.ends[i] - arc > CAPACITY - size) {
        int room = CAPACITY - size;
        found += claim(collect(page, arc, arc + room, vertex, size));
        arc += room;
        size = 0;
      }
      size = collect(page, arc, batch.ends[i], vertex, size);
    }
    return found + claim(size);
  }

  /** Appends every target, but keeps only the unmarked: arithmetic instead of a branch. */
  private int collect(ArcPage page, int start, int end, int vertex, int size) {
    byte[] marked = marks.bytes;
    int kept = size;
    for (int arc = start; arc < end; arc++) {
      int target = page.target(arc);
      candidates[kept] = target;
      foundFrom[kept] = vertex;
      kept += 1 - marked[target];
    }
    return kept;
  }

  private int claim(int size) {
    int won = mark(size);
    if (marks.parents != null) {
      won = claimParents(marks.parents, won);
    }
    finds.accept(candidates, won);
    return won;
  }

  /** Also drops a candidate that two vertices of the batch found. */
  private int mark(int size) {
    byte[] marked = marks.bytes;
    int kept = 0;
    for (int i = 0; i < size; i++) {
      int vertex = candidates[i];
      candidates[kept] = vertex;
      foundFrom[kept] = foundFrom[i];
      kept += 1 - marked[vertex];
      marked[vertex] = 1;
    }
    return kept;
  }

  private int claimParents(int[] parents, int size) {
    int unclaimed = 0;
    for (int i = 0; i < size; i++) { // a CAS can't overlap its miss with others, but a read can
      int vertex = candidates[i];
      candidates[unclaimed] = vertex;
      foundFrom[unclaimed] = foundFrom[i];
      unclaimed += parents[vertex] >>> 31;
    }
    int won = 0;
    for (int i = 0; i < unclaimed; i++) {
      if (Atomics.compareAndSet(parents, candidates[i], Vertices.NONE, foundFrom[i])) {
        candidates[won++] = candidates[i];
      }
    }
    return won;
  }
}
