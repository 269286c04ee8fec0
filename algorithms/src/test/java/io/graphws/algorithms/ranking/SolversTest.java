package io.graphws.algorithms.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphws.algorithms.EdgeList;
import io.graphws.algorithms.Samples;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick methods for graphs without weights, on graphs large enough to be shared out. */
class SolversTest {
  private static final int SIZE = 16_000;

  @AutoClose private final Engine engine = Engine.builder().threads(3).build();

  private Graph graph(String shape) {
    Random random = new Random(1);
    int[] ids = EdgeList.shuffled(SIZE, random);
    EdgeList edges = new EdgeList(SIZE, !shape.equals("undirected"));
    for (int vertex = 1; vertex < SIZE; vertex++) {
      for (int degree = random.nextInt(7); degree > 0; degree--) {
        int earlier = random.nextInt(vertex);
        switch (shape) {
          case "downward" -> edges.add(vertex, earlier);
          case "upward" -> edges.add(earlier, vertex);
          case "shuffled" -> edges.add(ids[vertex], ids[earlier]);
          case "near" -> edges.add(vertex, Math.floorMod(vertex + random.nextInt(-9, 3), SIZE));
          case "hub" -> edges.add(vertex, degree == 1 ? 5 : random.nextInt(SIZE));
          default -> edges.add(vertex, random.nextInt(SIZE));
        }
      }
    }
    return edges.build(shape.equals("hub"), engine);
  }

  private static double distance(Ranks one, Ranks other) {
    return IntStream.range(0, SIZE)
        .mapToDouble(vertex -> Math.abs(one.scores().get(vertex) - other.scores().get(vertex)))
        .sum();
  }

  @ParameterizedTest
  @CsvSource({
    "downward, 1",
    "upward, 1",
    "shuffled, 1",
    "near, 90",
    "hub, 25",
    "random, 25",
    "undirected, 30"
  })
  void agreeWithPlainIterationsAtAnyThreadCount(String shape, int mostIterations) {
    Graph graph = graph(shape);
    try (Engine single = Engine.builder().threads(1).build()) {
      assertThat(PageRank.defaults().run(graph, engine).iterations())
          .isLessThanOrEqualTo(mostIterations);
      for (PageRank rank : List.of(PageRank.defaults(), PageRank.defaults().from(7, SIZE - 1))) {
        Ranks ranks = Samples.verified(rank, graph, engine);
        assertThat(ranks.converged()).isTrue();
        assertThat(distance(ranks, rank.iterations(170).run(graph, engine)))
            .isLessThan(1e-9 / 0.15);
        assertThat(distance(ranks, rank.run(graph, single))).isZero();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"downward", "random"})
  void aLowLimitGivesThePlainIterationsSoFar(String shape) {
    Graph graph = graph(shape);
    Ranks limited = PageRank.defaults().maxIterations(4).run(graph, engine);
    assertThat(limited.converged()).isFalse();
    assertThat(limited.iterations()).isEqualTo(4);
    assertThat(distance(limited, PageRank.defaults().iterations(3).run(graph, engine)))
        .isCloseTo(0, within(1e-7));
  }

  @Test
  void aHubsRoundingIsNotReportedAsZero() {
    GraphBuilder star = Graph.builder();
    IntStream.range(1, 300_000).forEach(leaf -> star.addEdge(leaf, 0));
    Ranks ranks = Samples.verified(PageRank.defaults(), star.build(engine), engine);
    assertThat(ranks.iterations()).isOne();
    assertThat(ranks.residual()).isPositive().isLessThan(1e-9);
  }
}
