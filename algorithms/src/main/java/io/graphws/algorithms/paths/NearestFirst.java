package io.graphws.algorithms.paths;

import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import java.util.List;

/**
 * Dijkstra's algorithm on one thread, for a stretch of a {@link DeltaStepping} whose {@link Credit}
 * has run out. It wastes nothing, whatever the weights. Each stretch is at least twice as long as
 * the last, so there are few.
 */
final class NearestFirst {
  private static final int LEAST_STEPS = 16_384;
  private static final int VERTICES_PER_REPORT = 1024;

  private final Adjacency out;
  private final double[] distances;
  private final Progress progress;
  private final DoubleHeapIndirectPriorityQueue heap;
  private long lastSteps = LEAST_STEPS;

  NearestFirst(Adjacency out, double[] distances, Progress progress) {
    this.out = out;
    this.distances = distances;
    this.progress = progress;
    this.heap = new DoubleHeapIndirectPriorityQueue(distances, 0);
  }

  /** Goes on from all the offers that stand, files those that it leaves, and returns its steps. */
  long advance(List<Offers> waiting, Buckets leftOver) {
    for (Offers offers : waiting) {
      progress.advance(0);
      for (int i = 0; i < offers.size; i++) {
        offer(offers.vertices[i]);
      }
    }
    long limit = 2 * Math.max(lastSteps, heap.size());
    long steps = 0;
    while (steps < limit && !heap.isEmpty()) {
      steps += settleSome();
    }
    while (!heap.isEmpty()) {
      int vertex = heap.dequeue();
      leftOver.add(vertex, distances[vertex]);
      if (heap.size() % VERTICES_PER_REPORT == 0) {
        progress.advance(0);
      }
    }
    lastSteps = steps;
    return steps;
  }

  private long settleSome() {
    long steps = 0;
    int settled = 0;
    for (; settled < VERTICES_PER_REPORT && !heap.isEmpty(); settled++) {
      steps += 1 + relax(heap.dequeue());
    }
    progress.advance(settled);
    return steps;
  }

  private int relax(int vertex) {
    ArcPage page = out.page(vertex);
    for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
      double length = distances[vertex] + page.weight(arc);
      if (length < distances[page.target(arc)]) {
        distances[page.target(arc)] = length;
        offer(page.target(arc));
      }
    }
    return out.degree(vertex);
  }

  private void offer(int vertex) {
    if (heap.contains(vertex)) {
      heap.changed(vertex);
    } else {
      heap.enqueue(vertex);
    }
  }
}
