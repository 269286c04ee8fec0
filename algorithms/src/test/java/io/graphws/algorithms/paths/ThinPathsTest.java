package io.graphws.algorithms.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.graphws.algorithms.EdgeList;
import io.graphws.engine.Engine;
import io.graphws.engine.Statistics;
import io.graphws.graphs.Graph;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A narrow frontier has nothing to share, and no one width of bucket need suit its weights. */
class ThinPathsTest {
  private static final int SIZE = 30_000;

  enum Shape {
    /** Many an edge is longer than a window. */
    CHAIN,
    /** The light third falls in one bucket, where each round finds shorter paths to all of it. */
    LADDER,
    /** The teeth wait beyond every window. */
    COMB,
    /** Each step along the light third brings a hub nearer. */
    FAN;

    EdgeList edges() {
      Random random = new Random(1);
      EdgeList edges = new EdgeList(2 * SIZE, this == FAN);
      for (int vertex = 0; vertex < SIZE - 2; vertex++) {
        double scale = vertex < SIZE / 3 ? 1 : 1e9;
        double wild = Math.pow(1e9, random.nextDouble());
        switch (this) {
          case CHAIN -> edges.add(vertex, vertex + 1, wild);
          case LADDER -> {
            edges.add(vertex, vertex + 1, scale * random.nextDouble());
            edges.add(vertex, vertex + 2, 3 * scale * random.nextDouble());
          }
          case COMB -> {
            edges.add(vertex, vertex + 1, wild);
            edges.add(0, SIZE + vertex, 1e15 + wild);
          }
          case FAN -> {
            edges.add(vertex, vertex + 1, scale);
            edges.add(vertex, SIZE - 1, 2.0 * (SIZE - vertex) * scale);
            edges.add(SIZE - 1, SIZE + vertex, 1e9);
          }
        }
      }
      return edges;
    }
  }

  @ParameterizedTest
  @EnumSource
  void workIsLinearAndWorkersSeldomMeet(Shape shape) {
    EdgeList edges = shape.edges();
    double[] expected = edges.dijkstra(0);
    for (int threads : new int[] {1, 64}) {
      try (Engine engine = Engine.builder().threads(threads).build()) {
        Graph graph = edges.build(false, engine);
        Statistics statistics = new Statistics();
        DeltaStepping search = new DeltaStepping(graph, engine.withStatistics(statistics));
        assertArrayEquals(expected, search.from(new int[] {0}));
        assertThat(statistics.runs()).as("barriers").isLessThan(threads == 1 ? 600 : 100);
        if (threads == 1) {
          assertThat(search.steps())
              .isLessThan(12 * (graph.vertexCount() + graph.out().arcCount()));
        }
      }
    }
  }
}
