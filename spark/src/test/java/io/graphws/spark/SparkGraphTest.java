package io.graphws.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.graphws.algorithms.ranking.PageRank;
import io.graphws.algorithms.trees.SpanningTree;
import io.graphws.datasets.Generator;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.loaders.GraphReader;
import io.graphws.loaders.WeightUse;
import io.graphws.queues.QueueStrategy;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(600)
class SparkGraphTest {
  private static final Engine ENGINE = Engine.builder().threads(1).build();
  private static SparkSession spark;

  @TempDir static Path folder;

  @BeforeAll
  static void start() {
    spark = Cluster.builder("local[2]").getOrCreate();
  }

  @BeforeEach
  void setCheckpoints() {
    spark.sparkContext().setCheckpointDir(folder.resolve("checkpoints").toString());
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  /** With self-loops, repeated edges and zero weights, and ids that are text or huge integers. */
  static Oracle random(int seed, boolean directed, boolean text) {
    Random random = new Random(seed);
    Supplier<String> ids =
        () ->
            text
                ? List.of("", "0", "é", "😀", "\uFF21").get(random.nextInt(5)) + random.nextInt(8)
                : Long.toString((random.nextInt(40) - 9) * 100_000_000_000L);
    GraphBuilder builder = Graph.builder().directed(directed);
    for (int edge = 0; edge < (directed ? 60 : 22); edge++) {
      String source = ids.get();
      builder.addEdge(source, edge % 15 == 0 ? source : ids.get(), random.nextInt(4));
    }
    return new Oracle(builder.build(ENGINE), ENGINE);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 12, true, false",
    "3, 1000, true, true",
    "1, 0, false, true",
    "11, 1000, false, false",
    "11, 70, true, false"
  })
  void everyJobAgreesWithOneMachine(int partitions, long budget, boolean directed, boolean text) {
    Oracle oracle = random(partitions, directed, text);
    Graph graph = oracle.graph();
    SparkGraph spread =
        SparkGraph.of(
            oracle.edges(spark),
            directed,
            new Settings(partitions, budget, QueueStrategy.values()[partitions % 5]));
    oracle.components(spread);
    oracle.tree(spread.spanningTree(), SpanningTree.defaults().run(graph, ENGINE));
    oracle.tree(
        spread.spanningTree(graph.id(oracle.hub())),
        SpanningTree.from(oracle.hub()).run(graph, ENGINE));
    oracle.closureFrom(spread);
    oracle.strongComponents(spread);
    oracle.depths(spread, text ? 2 : Integer.MAX_VALUE);
    oracle.distances(spread);
    oracle.closure(spread, text);
    oracle.ranks(
        spread.pageRank(
            new RankOptions(0.85, 1e-9, 11, true, text ? List.of(graph.id(1)) : List.of())),
        PageRank.defaults().iterations(11).from(text ? new int[] {1} : new int[0]),
        1e-13);
  }

  @ParameterizedTest
  @ValueSource(strings = {"snap/wiki-Vote.txt.gz", "air-routes/air-routes-latest-edges.csv"})
  void realGraphsAgreeWithOneMachine(String file) throws IOException {
    java.nio.file.Path data =
        java.nio.file.Path.of(System.getProperty("graphws.data", "../../shared/data"), file);
    assumeTrue(Files.exists(data) || Boolean.getBoolean("graphws.strict"), "no public data");
    Oracle oracle = new Oracle(GraphReader.of(data).weights(WeightUse.IGNORE).read(ENGINE), ENGINE);
    Dataset<Row> edges = oracle.edges(spark).cache();
    SparkGraph spread = SparkGraph.of(edges, true, new Settings(9, 3000, QueueStrategy.LIFO));
    oracle.components(spread);
    oracle.closureFrom(spread);
    oracle.counts(SparkGraph.of(edges, true, new Settings(9, 30_000, QueueStrategy.LIFO)), false);
    oracle.ranks(
        SparkGraph.of(edges, true, Settings.defaults())
            .pageRank(new RankOptions(0.85, 1e-4, 1000, false, List.of())),
        PageRank.defaults(),
        1e-3);
  }

  private static SparkGraph spread(Oracle oracle, int partitions, long budget) {
    return SparkGraph.of(
        oracle.edges(spark),
        oracle.graph().isDirected(),
        new Settings(partitions, budget, QueueStrategy.LIFO));
  }

  /** Rings in a row, on shuffled ids: a round for each step would take far past the time limit. */
  @Test
  @Timeout(120)
  void longCyclesAndPathsTakeFewRoundsOverTheBudgetAndLeaveFewCheckpoints() throws IOException {
    List<Integer> ids = new ArrayList<>(IntStream.range(0, 6300).boxed().toList());
    Collections.shuffle(ids, new Random(1));
    GraphBuilder builder = Graph.builder();
    IntStream.range(1, ids.size()).forEach(i -> builder.addEdge(ids.get(i - 1), ids.get(i)));
    builder.addEdge(ids.get(2999), ids.get(0)).addEdge(ids.get(5999), ids.get(3000));
    Oracle oracle = new Oracle(builder.build(ENGINE), ENGINE);
    SparkGraph spread = spread(oracle, 3, 200);
    oracle.counts(spread, false);
    try (Stream<Path> saved =
        Files.list(Path.of(URI.create(spark.sparkContext().getCheckpointDir().get())))) {
      // The labels, the condensation, and the new pairs of 3 single steps and 7 doublings.
      assertThat(saved).hasSize(12);
    }
    oracle.tree(spread.spanningTree(), SpanningTree.defaults().run(oracle.graph(), ENGINE));
  }

  /** There are enough for letters to go by way of a group, and the last group is short. */
  @Test
  void manyPartitionsAgreeWithOneMachine() {
    Graph graph = Generator.random(600, 900).directed(true).generate(ENGINE);
    GraphBuilder texts = Graph.builder();
    graph.forEachEdge(
        (source, target, weight) -> texts.addEdge("v" + source, "v" + target) != null);
    Oracle oracle = new Oracle(texts.build(ENGINE), ENGINE);
    assertThat(Exchange.among(38, 900).group()).isEqualTo(7);
    oracle.ranks(
        spread(oracle, 38, 1000).pageRank(new RankOptions(0.85, 1e-9, 2, true, List.of())),
        PageRank.defaults().iterations(2),
        1e-13);
  }

  /** One task then computes several partitions, so its own number says nothing of theirs. */
  @Test
  void aResultMayBeCoalesced() {
    Oracle oracle = random(5, true, false);
    SparkGraph spread = spread(oracle, 4, 1000);
    List<String> from = List.of(oracle.graph().id(oracle.hub()));
    for (Dataset<Row> table : List.of(spread.closureFrom(from), spread.distancesFrom(from))) {
      assertThat(table.coalesce(1).collectAsList())
          .hasSizeGreaterThan(10)
          .containsExactlyInAnyOrderElementsOf(table.collectAsList());
    }
  }

  @Test
  void aBlockSurvivesBeingSpilled() {
    Block block = new Block(random(1, true, false).graph());
    List<Object> copy =
        org.apache.commons.lang3.SerializationUtils.clone(new ArrayList<>(List.of(block, "after")));
    assertThat(((Block) copy.get(0)).graph).hasToString(block.graph.toString());
    assertThat(copy).endsWith("after");
  }
}
