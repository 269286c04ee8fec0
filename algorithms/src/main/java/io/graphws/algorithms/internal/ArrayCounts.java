package io.graphws.algorithms.internal;

import io.graphws.algorithms.Counts;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Takes over its array, which nothing may change afterwards. */
public final class ArrayCounts implements Counts {
  private final Graph graph;
  private final long[] values;

  public ArrayCounts(Graph graph, long[] values) {
    this.graph = graph;
    this.values = values;
  }

  @Override
  public long get(int vertex) {
    return values[vertex];
  }

  @Override
  public long get(String id) {
    return values[graph.vertex(id)];
  }

  @Override
  public LongStream values() {
    return Arrays.stream(values);
  }

  @Override
  public int[] top(int count) {
    return Selection.top(values.length, count, vertex -> (double) values[vertex]);
  }
}
