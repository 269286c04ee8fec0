package io.graphws.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.graphs.WeightMerge;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratorTest {
  @AutoClose private final Engine engine = Engine.builder().threads(5).build();

  static Stream<Generator> families() {
    return Stream.of(
        Generator.kgraph(3000, 3),
        Generator.torus(40, 50),
        Generator.torus(2, 1),
        Generator.random(2000, 9000),
        Generator.randomDirected(100, 5000),
        Generator.rmat(10, 8),
        Generator.rmat(10, 2).connected(true),
        Generator.dag(2000, 9001),
        Generator.path(1000));
  }

  private static List<String> edges(Graph graph, boolean withWeights) {
    List<String> edges = new ArrayList<>();
    Adjacency out = graph.out();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (int arc = out.start(vertex); arc < out.end(vertex); arc++) {
        assertThat(out.page(vertex).weight(arc)).isBetween(1.0, 255.0);
        edges.add(
            vertex
                + " "
                + out.page(vertex).target(arc)
                + (withWeights ? " " + out.page(vertex).weight(arc) : ""));
      }
    }
    return edges;
  }

  @ParameterizedTest
  @MethodSource("families")
  void givesOneSimpleGraphOnAnyEngine(Generator generator) {
    try (Engine single = Engine.builder().threads(1).build()) {
      Graph graph = generator.weighted(true).generate(engine);
      assertThat(edges(graph, true))
          .isEqualTo(edges(generator.weighted(true).generate(single), true));
      assertThat(edges(graph, false))
          .isEqualTo(edges(generator.generate(single), false))
          .isNotEmpty()
          .doesNotHaveDuplicates();
      assertThat(graph.out().selfLoopCount()).isZero();
      assertThat(graph.id(graph.vertexCount() - 1)).isEqualTo("" + (graph.vertexCount() - 1));
    }
  }

  @Test
  void randomAndDagHaveExactlyTheEdgesAskedFor() {
    for (int vertices = 0; vertices <= 9; vertices++) {
      for (int edges = 0; edges <= vertices * (vertices - 1) / 2; edges++) {
        assertThat(Generator.random(vertices, edges).seed(edges).generate(engine).edgeCount())
            .isEqualTo(edges);
        assertThat(Generator.dag(vertices, edges).directed(false).generate(engine).edgeCount())
            .isEqualTo(edges);
      }
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generator.random(4, 7))
        .withMessageContaining("0 to 6");
  }

  @Test
  void randomDirectedDrawsFromAllOrderedPairs() {
    for (int vertices = 0; vertices <= 6; vertices++) {
      for (int edges = 0; edges <= vertices * (vertices - 1); edges++) {
        Graph graph = Generator.randomDirected(vertices, edges).seed(edges).generate(engine);
        assertThat(graph.edgeCount()).isEqualTo(edges);
        assertThat(graph.isDirected()).isTrue();
      }
    }
    // With a tenth of all pairs drawn, a tenth of the edges have their reverse too.
    Graph graph = Generator.randomDirected(501, 25_050).generate(engine);
    long mutual =
        2 * (25_050 - graph.undirected(engine).deduplicated(WeightMerge.MIN, engine).edgeCount());
    assertThat(mutual).isBetween(2300L, 2700L);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generator.randomDirected(4, 13))
        .withMessageContaining("0 to 12");
  }

  @ParameterizedTest
  @CsvSource({"0,0", "1,0", "5,0", "12,4", "40,15", "300,200", "30,200"})
  void connectedKeepsTheFirstLargestComponentInOrder(int vertices, int edges) {
    for (int seed = 0; seed < 6; seed++) {
      Generator generator =
          Generator.random(vertices, edges).seed(seed).weighted(true).directed(seed % 2 == 0);
      Graph whole = generator.generate(engine);
      Adjacency bothWays = whole.undirected(engine).out();
      List<Integer> largest = List.of();
      for (int start = 0; start < vertices; start++) {
        List<Integer> found = new ArrayList<>(List.of(start));
        for (int next = 0; next < found.size(); next++) {
          IntStream.of(bothWays.neighbors(found.get(next)))
              .filter(neighbor -> !found.contains(neighbor))
              .forEach(found::add);
        }
        largest = found.size() > largest.size() ? found : largest;
      }
      Graph expected = whole.induced(largest.stream().mapToInt(v -> v).sorted().toArray(), engine);
      Graph kept = generator.connected(true).generate(engine);
      assertThat(edges(kept, true)).isEqualTo(edges(expected, true));
      assertThat(kept.isDirected()).isEqualTo(whole.isDirected());
      assertThat(kept.idsOf(IntStream.range(0, kept.vertexCount())))
          .isEqualTo(IntStream.range(0, largest.size()).mapToObj(Integer::toString).toList());
    }
  }

  @Test
  void randomDegreesAreSpreadAsPoisson() {
    Adjacency out = Generator.random(50_000, 150_000).generate(engine).out();
    assertThat(
            IntStream.range(0, 50_000)
                .mapToDouble(v -> Math.pow(out.degree(v) - 6, 2))
                .average()
                .orElseThrow())
        .isCloseTo(6, within(0.2));
  }

  @Test
  void theSeedChangesEveryRandomFamily() {
    for (Generator family :
        List.of(
            Generator.rmat(8, 4),
            Generator.kgraph(99, 3),
            Generator.random(99, 200),
            Generator.dag(99, 200))) {
      assertThat(edges(family.seed(2).generate(engine), false))
          .isNotEqualTo(edges(family.generate(engine), false));
    }
  }

  @Test
  void aTorusWrapsRound() {
    assertThat(Generator.torus(3, 4).generate(engine).out().neighbors(0))
        .containsExactly(1, 3, 4, 8);
  }

  @ParameterizedTest
  @CsvSource({"400,1", "400,3", "60,20", "5,4"})
  void kgraphAgreesWithBruteForce(int vertices, int k) {
    GraphBuilder expected = Graph.builder().directed(false);
    List<NearestNeighbors.Point> points =
        IntStream.range(0, vertices).mapToObj(id -> NearestNeighbors.Point.of(9, id)).toList();
    for (NearestNeighbors.Point point : points) {
      points.stream()
          .sorted(Comparator.comparing(point::squaredDistance))
          .skip(1)
          .limit(k)
          .forEach(near -> expected.addEdge(point.id(), near.id()));
    }
    assertThat(edges(Generator.kgraph(vertices, k).seed(9).generate(engine), false))
        .isEqualTo(edges(expected.build(engine).deduplicated(WeightMerge.MIN, engine), false));
  }
}
