package io.graphws.algorithms.communities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.Samples;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.WrongResultException;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.clustering.UndirectedModularityMeasurer;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.AsUndirectedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommunitiesTest {
  @Test
  void leidenIsConnectedAndItsModularityIsJGraphTs() {
    Samples.forAll(
        twin -> {
          Communities found = twin.verified(Leiden.defaults().weighted(true).seed(twin.source()));
          List<Set<Integer>> groups =
              List.copyOf(
                  twin.vertices()
                      .boxed()
                      .collect(Collectors.groupingBy(found.partition()::label, Collectors.toSet()))
                      .values());
          groups.forEach(
              group ->
                  assertThat(
                          new ConnectivityInspector<>(new AsSubgraph<>(twin.oracle(), group))
                              .isConnected())
                      .isTrue());
          assertThat(found.modularity()).isGreaterThan(-1e-12);
          var oracle =
              twin.graph().isDirected() ? new AsUndirectedGraph<>(twin.oracle()) : twin.oracle();
          if (twin.graph().out().selfLoopCount() == 0
              && oracle.edgeSet().stream().anyMatch(edge -> oracle.getEdgeWeight(edge) > 0)) {
            assertThat(found.modularity())
                .isCloseTo(
                    new UndirectedModularityMeasurer<>(oracle).modularity(groups), within(1e-9));
          }
        });
  }

  /** Large enough for the workers to share each sub-round. */
  @Test
  void aSeedGivesOnePartitionAtAnyThreadCountAndItIsAsGoodAsThePlantedOne() {
    int size = 20_000;
    Random random = new Random(1);
    GraphBuilder builder = Graph.builder().directed(false);
    double inside = 0;
    for (int edge = 0; edge < 5 * size; edge++) {
      int source = edge % size;
      int target =
          random.nextInt(4) == 0
              ? random.nextInt(size)
              : random.nextInt(size / 100) * 100 + source % 100;
      builder.addEdge(source, target, 0.1 * (1 + random.nextInt(3)));
      inside += source % 100 == target % 100 ? 1 : 0;
    }
    double planted = inside / (5 * size) - 0.01;
    Set<List<Integer>> partitions = new HashSet<>();
    Graph graph = null;
    for (int threads : new int[] {1, 2, 7}) {
      try (Engine engine = Engine.builder().threads(threads).build()) {
        graph = graph == null ? builder.build(engine) : graph;
        Communities found = Samples.verified(Leiden.defaults().weighted(true), graph, engine);
        assertThat(found.modularity()).isGreaterThan(0.99 * planted);
        partitions.add(IntStream.range(0, size).mapToObj(found.partition()::label).toList());
      }
    }
    assertThat(partitions).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, 3, 1e12, Double.MAX_VALUE})
  void modularityAtAResolutionIsTheSumOverPairs(double resolution) {
    Random random = new Random(3);
    int size = 60;
    double[][] matrix = new double[size][size];
    GraphBuilder builder = Graph.builder();
    for (int edge = 0; edge < 4 * size; edge++) {
      int source = edge % size;
      int target = (source + random.nextInt(9)) % size;
      double weight = random.nextDouble();
      builder.addEdge(source, target, weight);
      matrix[source][target] += weight;
      matrix[target][source] += weight;
    }
    double[] strengths = Stream.of(matrix).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double total = Arrays.stream(strengths).sum();
    try (Engine engine = Engine.builder().threads(2).build()) {
      Graph graph = builder.build(engine);
      Leiden leiden = Leiden.defaults().resolution(resolution).weighted(true).seed(5).iterations(9);
      Communities found = Samples.verified(leiden, graph, engine);
      double expected = 0;
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          if (found.partition().label(i) == found.partition().label(j)) {
            expected +=
                matrix[i][j] / total - strengths[i] / total * strengths[j] / total * resolution;
          }
        }
      }
      assertThat(found.modularity()).isCloseTo(expected, withinPercentage(1e-8));
      assertThatThrownBy(() -> leiden.resolution(1).verify(graph, found, engine))
          .isInstanceOf(WrongResultException.class);
    }
  }

  /** Each clique of four has a twin, with two edges to it, and the pairs form a ring. */
  @ParameterizedTest
  @CsvSource({"0, 48", "1, 8", "4, 4", "100, 1"})
  void aHigherResolutionFindsSmallerCommunities(double resolution, int size) {
    GraphBuilder builder = Graph.builder().directed(false);
    for (int vertex = 0; vertex < 48; vertex++) {
      for (int other = vertex - vertex % 4; other < vertex; other++) {
        builder.addEdge(vertex, other);
      }
      if (vertex % 8 < 2) {
        builder.addEdge(vertex, vertex + 4);
      } else if (vertex % 8 == 7) {
        builder.addEdge(vertex, (vertex + 3) % 48);
      }
    }
    try (Engine engine = Engine.builder().threads(2).build()) {
      Leiden leiden = Leiden.defaults().resolution(resolution);
      assertThat(Samples.verified(leiden, builder.build(engine), engine).partition().sizes())
          .containsOnly(size);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesAResolutionThatIsNegativeOrNotFinite(double resolution) {
    assertThatThrownBy(() -> Leiden.defaults().resolution(resolution))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("resolution");
  }

  @Test
  void labelPropagationFollowsItsDefinition() {
    Samples.forAll(
        twin -> {
          LabelPropagation algorithm =
              LabelPropagation.defaults()
                  .iterations(twin.source() % 5)
                  .weighted(twin.source() % 2 == 0);
          assertThat(
                  algorithm.verify(
                      twin.graph(), algorithm.run(twin.graph(), twin.engine()), twin.engine()))
              .isEqualTo(Verified.FULLY);
        });
  }

  @Test
  void bothFindARingOfCliques() {
    try (Engine engine = Engine.builder().build()) {
      GraphBuilder builder = Graph.builder().directed(false);
      for (int vertex = 0; vertex < 80; vertex++) {
        for (int other = vertex - vertex % 8; other < vertex; other++) {
          builder.addEdge(vertex, other);
        }
        if (vertex % 8 == 7) {
          builder.addEdge(vertex, (vertex + 7) % 80);
        }
      }
      Graph ring = builder.build(engine);
      for (Algorithm<Communities> algorithm :
          List.of(Leiden.defaults(), LabelPropagation.defaults())) {
        assertThat(algorithm.run(ring, engine).partition().sizes()).hasSize(10).containsOnly(8);
      }
    }
  }
}
