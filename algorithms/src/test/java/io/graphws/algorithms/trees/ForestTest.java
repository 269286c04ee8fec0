package io.graphws.algorithms.trees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.PairConsumer;
import io.graphws.algorithms.Samples;
import io.graphws.algorithms.WrongResultException;
import io.graphws.algorithms.components.Components;
import io.graphws.datasets.Generator;
import io.graphws.engine.Engine;
import io.graphws.engine.SpawnPolicy;
import io.graphws.engine.Spawning;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.queues.QueueStrategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForestTest {
  @AutoClose private final Engine engine = Engine.builder().threads(2).build();

  @Test
  void spansTheComponentsThatJGraphTFinds() {
    Samples.forAll(
        twin -> {
          ConnectivityInspector<Integer, ?> components = new ConnectivityInspector<>(twin.oracle());
          Forest forest = twin.verified(SpanningTree.defaults());
          assertThat(forest.treeCount()).isEqualTo(components.connectedSets().size());
          assertThat(forest.edgeCount()).isEqualTo(twin.graph().vertexCount() - forest.treeCount());
          assertThat(twin.verified(SpanningTree.from(twin.source())).vertices())
              .containsExactlyInAnyOrderElementsOf(components.connectedSetOf(twin.source()));
        });
  }

  /** With few edges there is no giant component, and with more the others are few. */
  @ParameterizedTest
  @ValueSource(ints = {8000, 40_000})
  void smallComponentsAreRootedAllAtOnce(int edges) {
    Graph graph = Generator.random(20_000, edges).generate(engine);
    for (Algorithm<Forest> algorithm : List.of(SpanningTree.defaults(), ParallelDfs.defaults())) {
      assertThat(Samples.verified(algorithm, graph, engine).treeCount())
          .isGreaterThan(100)
          .isEqualTo(Components.weak().run(graph, engine).sizes().length);
    }
    Samples.verified(
        SpanningTree.defaults(),
        Generator.random(20_000, edges).directed(true).generate(engine),
        engine);
  }

  /** With 30,000 edges a giant is found late, and many roots lead into it at once. */
  @ParameterizedTest
  @ValueSource(ints = {15_000, 30_000})
  @Tag("long")
  void racingTreesEndWithTheMembersOfASequentialSearch(int edges) {
    try (Engine many = Engine.builder().threads(8).build()) {
      for (int seed = 0; seed < 30; seed++) {
        Random random = new Random(seed);
        GraphBuilder builder = Graph.builder();
        for (int edge = 0; edge < edges; edge++) {
          builder.addEdge(100 + random.nextInt(20_000), random.nextInt(20_100));
        }
        Spawning spawning = Spawning.defaults().policy(SpawnPolicy.values()[seed % 3]);
        Samples.verified(
            ParallelDfs.defaults().spawning(spawning),
            builder.build(many),
            many.withQueue(QueueStrategy.values()[seed % 5]));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(QueueStrategy.class)
  @Tag("long")
  void lanesFindTheMembersOfASequentialSearch(QueueStrategy queue) {
    Spawning spawning = Spawning.defaults().policy(SpawnPolicy.values()[queue.ordinal() % 3]);
    try (Engine many = Engine.builder().threads(4).build()) {
      for (Generator generator :
          List.of(
              Generator.kgraph(30_000, 3),
              Generator.rmat(16, 4),
              Generator.rmat(16, 4).directed(true),
              Generator.dag(30_000, 90_000))) {
        Graph graph = generator.seed(queue.ordinal()).generate(many);
        assertThat(graph.vertexCount()).isGreaterThan(ParallelDfs.CACHED_VERTICES);
        Samples.verified(ParallelDfs.defaults().spawning(spawning), graph, many.withQueue(queue));
        Samples.verified(ParallelDfs.from(Samples.hub(graph)), graph, many.withQueue(queue));
      }
    }
  }

  /**
   * Each root leads to all the later ones, so in the wrong order this would take quadratic time.
   */
  @Test
  @Timeout(30)
  void aLongPathIsNotSearchedAgainForEachRoot() {
    GraphBuilder builder = Graph.builder();
    for (int vertex = 0; vertex < 500_000; vertex++) {
      builder.addEdge(vertex, vertex < 100 ? vertex : vertex + 1);
    }
    assertThat(Samples.verified(ParallelDfs.defaults(), builder.build(engine), engine).treeCount())
        .isEqualTo(101);
  }

  @Test
  void bothSearchesAgreeWithARecursiveOne() {
    Samples.forAll(
        twin -> {
          List<Integer> entered = new ArrayList<>();
          List<Integer> left = new ArrayList<>();
          int[] roots = twin.vertices().filter(root -> search(twin, root, entered, left)).toArray();
          DfsOrder order = twin.verified(OrderedDfs.defaults());
          assertThat(twin.vertices().map(order::preorder).toArray())
              .isEqualTo(twin.vertices().map(entered::indexOf).toArray());
          assertThat(twin.vertices().map(order::postorder).toArray())
              .isEqualTo(twin.vertices().map(left::indexOf).toArray());
          Forest parallel =
              twin.verified(
                  ParallelDfs.defaults().spawning(Spawning.defaults().stackBound(2).interval(2)));
          assertThat(twin.vertices().filter(parallel::isRoot).toArray()).isEqualTo(roots);
          assertThat(twin.verified(OrderedDfs.from(twin.source())).preorder(twin.source()))
              .isZero();
        });
  }

  private static boolean search(
      Samples.Twin twin, int vertex, List<Integer> entered, List<Integer> left) {
    if (entered.contains(vertex)) {
      return false;
    }
    entered.add(vertex);
    new TreeSet<>(Graphs.successorListOf(twin.oracle(), vertex))
        .forEach(next -> search(twin, next, entered, left));
    return left.add(vertex);
  }

  /**
   * It takes arcs in an order of its own, so this tests what defines such a tree: no cross edge.
   */
  @Test
  void workFirstOnOneWorkerIsATrueDepthFirstSearch() {
    assertThat(crossEdges(SpawnPolicy.WORK_FIRST)).isZero();
    assertThat(crossEdges(SpawnPolicy.HELP_FIRST)).isPositive();
  }

  private static long crossEdges(SpawnPolicy policy) {
    try (Engine single = Engine.builder().threads(1).build()) {
      Graph graph = Generator.random(200, 600).generate(single);
      Forest forest =
          ParallelDfs.defaults().spawning(Spawning.defaults().policy(policy)).run(graph, single);
      PairConsumer isAbove =
          (upper, lower) ->
              IntStream.iterate(lower, vertex -> vertex >= 0, forest::parent)
                  .anyMatch(vertex -> vertex == upper);
      return forest
          .vertices()
          .mapToLong(
              a ->
                  Arrays.stream(graph.out().neighbors(a))
                      .filter(b -> !isAbove.accept(a, b) && !isAbove.accept(b, a))
                      .count())
          .sum();
    }
  }

  @Test
  void theVerifierRejectsWrongForests() {
    Graph graph = Samples.parse("a b / b c / c b / d e", engine);
    int[][] wrong = {
      {0, 0, 0, 3, 3}, {0, 2, 1, 3, 3}, {0, 0, 2, 3, 3}, {0, 0, 1, 3, -1}, {0, 0, 1, -1, 3}
    };
    for (int[] parents : wrong) {
      assertThatThrownBy(
              () -> SpanningTree.defaults().verify(graph, new Forest(graph, parents), engine))
          .isInstanceOf(WrongResultException.class);
    }
    Forest tooMuch = new Forest(graph, new int[] {0, 0, 1, 3, 3});
    assertThatThrownBy(() -> ParallelDfs.from(0).verify(graph, tooMuch, engine))
        .isInstanceOf(WrongResultException.class);
  }

  @Test
  void theVerifierRejectsAnyOtherOrder() {
    Graph graph = Samples.parse("a b / a c / b c", engine);
    List<DfsOrder> wrong =
        List.of(
            new DfsOrder(
                new Forest(graph, new int[] {0, 0, 0}), new int[] {0, 1, 2}, new int[] {2, 0, 1}),
            new DfsOrder(
                new Forest(graph, new int[] {0, 0, 0}), new int[] {0, 2, 1}, new int[] {2, 1, 0}),
            new DfsOrder(
                new Forest(graph, new int[] {0, 0, 1}), new int[] {0, 1, 2}, new int[] {2, 0, 1}));
    wrong.forEach(
        order ->
            assertThatThrownBy(() -> OrderedDfs.defaults().verify(graph, order, engine))
                .isInstanceOf(WrongResultException.class));
  }

  @Test
  void aForestBecomesAGraphWithAnEdgeToEachChild() {
    Graph graph = Samples.parse("a c / c b / b a / d d", engine);
    Graph trees = OrderedDfs.defaults().run(graph, engine).forest().toGraph(engine);
    assertThat(Samples.edges(trees)).isEqualTo("a c / c b");
    assertThat(trees.vertexCount()).isEqualTo(4);
  }
}
