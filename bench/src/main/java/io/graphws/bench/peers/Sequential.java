package io.graphws.bench.peers;

import io.graphws.graphs.Graph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The headline jobs as a good programmer would write them for one thread, on flat arrays. */
final class Sequential {
  private final int[] offsets;
  private final int[] targets;

  Sequential(Graph graph) {
    offsets = new int[graph.vertexCount() + 1];
    targets = new int[Math.toIntExact(graph.out().arcCount())];
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int[] row = graph.out().neighbors(vertex);
      System.arraycopy(row, 0, targets, offsets[vertex], row.length);
      offsets[vertex + 1] = offsets[vertex] + row.length;
    }
  }

  double run(Job job, int source) {
    return job == Job.PAGERANK
        ? greatestRank()
        : search(
            source,
            -1,
            job == Job.SPANNING_TREE ? new int[offsets.length] : null,
            new boolean[offsets.length],
            new int[offsets.length]);
  }

  /**
   * Searches breadth first until it finds the goal. Returns how many vertices it marked and queued.
   */
  int search(int source, int goal, int @Nullable [] parents, boolean[] seen, int[] queue) {
    seen[source] = true;
    queue[0] = source;
    int size = 1;
    for (int head = 0; head < size; head++) {
      for (int arc = offsets[queue[head]]; arc < offsets[queue[head] + 1]; arc++) {
        int next = targets[arc];
        if (!seen[next]) {
          seen[next] = true;
          queue[size++] = next;
          if (parents != null) {
            parents[next] = queue[head];
          }
          if (next == goal) {
            return size;
          }
        }
      }
    }
    return size;
  }

  /** Gauss-Seidel, for an undirected graph without isolated vertices. */
  private double greatestRank() {
    int count = offsets.length - 1;
    double[] ranks = new double[count];
    double[] shares = new double[count];
    Arrays.fill(ranks, 1.0 / count);
    Arrays.setAll(shares, vertex -> ranks[vertex] / (offsets[vertex + 1] - offsets[vertex]));
    for (double change = 1; change >= 1e-6; ) {
      change = 0;
      for (int vertex = 0; vertex < count; vertex++) {
        double inflow = 0;
        for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
          inflow += shares[targets[arc]];
        }
        double rank = 0.15 / count + 0.85 * inflow;
        change += Math.abs(rank - ranks[vertex]);
        ranks[vertex] = rank;
        shares[vertex] = rank / (offsets[vertex + 1] - offsets[vertex]);
      }
    }
    return Arrays.stream(ranks).max().orElseThrow();
  }
}
