package io.graphws.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.algorithms.ranking.PageRank;
import io.graphws.algorithms.trees.Forest;
import io.graphws.algorithms.trees.SpanningTree;
import io.graphws.datasets.Generator;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphReader;
import io.graphws.loaders.GraphWriter;
import io.graphws.queues.QueueStrategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Each job loses one of two executors on its way, with all that it had cached and shuffled. */
@Timeout(600)
class ClusterTest {
  private static final Engine ENGINE = Engine.builder().threads(1).build();
  private static Cluster cluster;
  private static Oracle oracle;

  @BeforeAll
  static void start(@TempDir Path home) throws IOException {
    cluster = new Cluster(home, "512m", "-XX:TieredStopAtLevel=1");
    Graph generated = Generator.rmat(8, 3).directed(true).weighted(true).generate(ENGINE);
    GraphWriter.forName("g.csv").write(generated, home.resolve("g.csv"), ENGINE);
    oracle = new Oracle(GraphReader.of(home.resolve("g.csv")).read(ENGINE), ENGINE);
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  /** The budget is too small for any job to end in one task at once. */
  private static SparkGraph graph() {
    return SparkGraph.of(
        oracle.edges(cluster.spark), true, new Settings(4, 100, QueueStrategy.LIFO));
  }

  /** Kills an executor once so many stages are done. The worker then starts another. */
  private static void losingAnExecutor(int stages, Consumer<SparkGraph> job) {
    ProcessHandle victim = cluster.awaitExecutors().get(0);
    AtomicInteger done = new AtomicInteger();
    SparkListener killer =
        new SparkListener() {
          @Override
          public void onStageCompleted(SparkListenerStageCompleted stage) {
            if (done.incrementAndGet() == stages) {
              victim.destroyForcibly();
            }
          }
        };
    cluster.spark.sparkContext().addSparkListener(killer);
    try {
      job.accept(graph());
    } finally {
      cluster.spark.sparkContext().removeSparkListener(killer);
    }
    assertThat(victim.isAlive()).as("after %s stages", done).isFalse();
    assertThat(done).hasValueGreaterThan(stages + 2);
  }

  @Test
  void components() {
    losingAnExecutor(9, oracle::components);
  }

  @Test
  void spanningTree() {
    Forest expected = SpanningTree.defaults().run(oracle.graph(), ENGINE);
    losingAnExecutor(22, graph -> oracle.tree(graph.spanningTree(), expected));
  }

  @Test
  void strongComponents() {
    losingAnExecutor(25, oracle::strongComponents);
  }

  @Test
  void allPairs() {
    losingAnExecutor(70, graph -> oracle.counts(graph, false));
  }

  @Test
  void searches() {
    losingAnExecutor(7, oracle::closureFrom);
    losingAnExecutor(7, graph -> oracle.depths(graph, Integer.MAX_VALUE));
    losingAnExecutor(9, oracle::distances);
  }

  /** The loss comes after the first checkpoint. */
  @Test
  void pageRankGivesTheSameBits() {
    RankOptions options = new RankOptions(0.85, 1e-9, 20, true, List.of());
    List<Row> undisturbed = graph().pageRank(options).table().collectAsList();
    losingAnExecutor(
        44,
        graph -> {
          SparkRanks ranks = graph.pageRank(options);
          assertThat(ranks.table().collectAsList()).isEqualTo(undisturbed);
          oracle.ranks(ranks, PageRank.defaults().iterations(20), 1e-13);
        });
  }
}
