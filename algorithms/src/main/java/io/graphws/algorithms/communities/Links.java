package io.graphws.algorithms.communities;

import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The arcs of a {@link Network}, without self-loops. Rows are in no order, and lie in blocks of
 * consecutive vertices, so that a contraction can keep them just as its workers wrote them.
 */
final class Links {
  /** Enough blocks for the workers to share, and few enough that their headers stay in cache. */
  private static final int BLOCK_COUNT_BITS = 10;

  private final int shift;
  private final int[][] targets;
  private final double[] @Nullable [] weights;

  /** Each vertex's start within its block, with one more entry after a block for its end. */
  private final int[] offsets;

  /** Each block must then be {@linkplain #fill filled}. */
  Links(int vertices) {
    this.shift =
        Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(vertices) - BLOCK_COUNT_BITS);
    int blocks = (int) ((vertices + (1L << shift) - 1) >> shift);
    this.targets = new int[blocks][];
    this.weights = new double[blocks][];
    this.offsets = new int[vertices + blocks];
  }

  static Links of(Adjacency arcs, Engine engine) {
    Links links = new Links(arcs.vertexCount());
    engine.range(0, links.blockCount()).forEachIndex(block -> links.copy(arcs, block));
    return links;
  }

  private void copy(Adjacency arcs, int block) {
    int until = firstOf(block + 1);
    int size = 0;
    for (int vertex = firstOf(block); vertex < until; vertex++) {
      size = Math.addExact(size, arcs.degree(vertex));
    }
    fill(block, new int[size], arcs.isWeighted() ? new double[size] : null);
    for (int vertex = firstOf(block); vertex < until; vertex++) {
      copyRow(arcs, vertex);
    }
  }

  private void copyRow(Adjacency arcs, int vertex) {
    ArcPage page = arcs.page(vertex);
    int[] others = targets(vertex);
    double[] amounts = weights(vertex);
    int size = start(vertex);
    for (int arc = arcs.start(vertex), end = arcs.end(vertex); arc < end; arc++) {
      int other = page.target(arc);
      others[size] = other;
      if (amounts != null) {
        amounts[size] = page.weight(arc);
      }
      size += other == vertex ? 0 : 1;
    }
    endRow(vertex, size);
  }

  int blockCount() {
    return targets.length;
  }

  /** Returns a block's first vertex, or after the last block the number of vertices. */
  int firstOf(int block) {
    return (int) Math.min((long) block << shift, offsets.length - blockCount());
  }

  void fill(int block, int[] others, double @Nullable [] amounts) {
    targets[block] = others;
    weights[block] = amounts;
  }

  void endRow(int vertex, int end) {
    offsets[vertex + (vertex >>> shift) + 1] = end;
  }

  /** Returns the room that the arcs take, which is about their number. */
  long size() {
    return Arrays.stream(targets).mapToLong(block -> block.length).sum();
  }

  int start(int vertex) {
    return offsets[vertex + (vertex >>> shift)];
  }

  int end(int vertex) {
    return offsets[vertex + (vertex >>> shift) + 1];
  }

  int degree(int vertex) {
    return end(vertex) - start(vertex);
  }

  /** Returns the weight of a vertex's arcs. */
  double weight(int vertex) {
    double[] amounts = weights(vertex);
    if (amounts == null) {
      return degree(vertex);
    }
    double sum = 0;
    for (int arc = start(vertex), end = end(vertex); arc < end; arc++) {
      sum += amounts[arc];
    }
    return sum;
  }

  /** Returns the weight of a vertex's arcs into its own group. A branch would be a coin toss. */
  double weightInside(int vertex, int[] groups) {
    int[] others = targets(vertex);
    double[] amounts = weights(vertex);
    int own = groups[vertex];
    double sum = 0;
    for (int arc = start(vertex), end = end(vertex); arc < end; arc++) {
      int inside = ((groups[others[arc]] ^ own) - 1) >>> 31;
      sum += amounts == null ? inside : inside * amounts[arc];
    }
    return sum;
  }

  /** Returns the targets of the vertex's block. */
  int[] targets(int vertex) {
    return targets[vertex >>> shift];
  }

  /** Returns the weights of the vertex's block, or null if all are 1. */
  double @Nullable [] weights(int vertex) {
    return weights[vertex >>> shift];
  }
}
