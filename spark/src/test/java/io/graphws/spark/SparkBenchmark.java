package io.graphws.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphws.algorithms.components.Components;
import io.graphws.algorithms.ranking.PageRank;
import io.graphws.datasets.Generator;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphReader;
import io.graphws.loaders.GraphWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.graphx.GraphLoader;
import org.apache.spark.graphx.lib.ConnectedComponents;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import scala.reflect.ClassTag;

/**
 * Run by {@code bench/run spark}: beside GraphX on one cluster, and on a graph that no JVM could
 * hold.
 */
final class SparkBenchmark {
  private static final int ITERATIONS = 20;
  private static final AtomicLong SHUFFLED = new AtomicLong();

  private SparkBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    java.nio.file.Path home = Files.createTempDirectory("graphws");
    try (Engine engine = Engine.builder().threads(2).build()) {
      if (arguments[0].equals("graphx")) {
        againstGraphX(home, engine);
      } else {
        beyondTheHeap(home);
      }
    } finally {
      org.apache.commons.io.FileUtils.deleteQuietly(home.toFile());
    }
  }

  private record Timed(double seconds, double answer, double megabytes) {
    static Timed of(DoubleSupplier job) {
      SHUFFLED.set(0);
      long start = System.nanoTime();
      double answer = job.getAsDouble();
      return new Timed((System.nanoTime() - start) / 1e9, answer, SHUFFLED.get() / 1e6);
    }
  }

  private static void countShuffles(SparkSession spark) {
    spark
        .sparkContext()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onStageCompleted(SparkListenerStageCompleted stage) {
                long bytes = stage.stageInfo().taskMetrics().shuffleWriteMetrics().bytesWritten();
                SHUFFLED.addAndGet(bytes);
                if (bytes > 1e6 && Boolean.getBoolean("graphws.stages")) {
                  System.err.printf("%s shuffled %.1f MB%n", stage.stageInfo().name(), bytes / 1e6);
                }
              }
            });
  }

  private static void againstGraphX(Path home, Engine engine) throws IOException {
    java.nio.file.Path file = home.resolve("rmat.el");
    GraphWriter.forName("rmat.el")
        .write(Generator.rmat(19, 16).directed(true).generate(engine), file, engine);
    Graph graph = GraphReader.of(file).read(engine);
    try (Cluster cluster = new Cluster(home, "4g")) {
      SparkSession spark = cluster.spark;
      countShuffles(spark);
      // Each side starts from the edges in its own form, cached, and ends with one number.
      Dataset<Row> edges =
          spark
              .read()
              .schema("a bigint, b bigint")
              .option("sep", " ")
              .csv(file.toString())
              .repartition(4)
              .cache();
      var theirs =
          GraphLoader.edgeListFile(
              spark.sparkContext(),
              file.toString(),
              false,
              4,
              StorageLevel.MEMORY_ONLY(),
              StorageLevel.MEMORY_ONLY());
      assertThat(edges.count()).isEqualTo(theirs.edges().count());
      theirs.vertices().count();
      SparkGraph ours = SparkGraph.of(edges, true, Settings.defaults());
      System.out.printf(
          "%s%n%n| Job | graphws on Spark, s | GraphX, s | Ratio | Shuffled: ours, GraphX's, MB | One machine, s |%n|---|---|---|---|---|---|%n",
          graph);
      compare(
          "components",
          0,
          () -> ours.components().where("vertex = component").count(),
          () ->
              ConnectedComponents.run(theirs, ClassTag.Int(), ClassTag.Int())
                  .vertices()
                  .toJavaRDD()
                  .filter(pair -> pair._1().equals(pair._2()))
                  .count(),
          () -> Components.weak().run(graph, engine).sizes().length);
      compare(
          "PageRank, " + ITERATIONS + " iterations",
          1e-3,
          () ->
              ours.pageRank(new RankOptions(0.85, 1e-9, ITERATIONS, true, List.of()))
                  .table()
                  .selectExpr("max(rank)")
                  .first()
                  .getDouble(0),
          () ->
              org.apache.spark.graphx.lib.PageRank.run(
                          theirs, ITERATIONS, 0.15, ClassTag.Int(), ClassTag.Int())
                      .vertices()
                      .toJavaRDD()
                      .mapToDouble(pair -> (Double) pair._2())
                      .max()
                  / graph.vertexCount(),
          () ->
              PageRank.defaults()
                  .iterations(ITERATIONS)
                  .run(graph, engine)
                  .scores()
                  .values()
                  .max()
                  .orElseThrow());
    }
  }

  /** The sides take turns. The first round warms up, and the median of three more counts. */
  private static void compare(String name, double tolerance, DoubleSupplier... sides) {
    List<List<Timed>> rounds =
        Stream.generate(() -> Stream.of(sides).map(Timed::of).toList()).limit(4).toList();
    rounds.forEach(
        round ->
            round.forEach(
                side ->
                    assertThat(side.answer())
                        .isCloseTo(round.get(2).answer(), within(tolerance * side.answer()))));
    List<Timed> medians =
        IntStream.range(0, sides.length)
            .mapToObj(
                side ->
                    rounds.stream()
                        .skip(1)
                        .map(round -> round.get(side))
                        .sorted(Comparator.comparing(Timed::seconds))
                        .toList()
                        .get(1))
            .toList();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.1f | %.1f× | %.0f, %.0f | %.2f |%n",
        name,
        medians.get(0).seconds(),
        medians.get(1).seconds(),
        medians.get(1).seconds() / medians.get(0).seconds(),
        medians.get(0).megabytes(),
        medians.get(1).megabytes(),
        medians.get(2).seconds());
  }

  /**
   * Every edge joins two of a million vertices that are equal modulo 7, so there are 7 components.
   */
  private static void beyondTheHeap(Path home) throws IOException {
    long edges = 80_000_000;
    assertThat(Runtime.getRuntime().maxMemory()).isLessThan(8 * edges);
    try (Cluster cluster = new Cluster(home, "512m")) {
      countShuffles(cluster.spark);
      Dataset<Row> table =
          cluster
              .spark
              .range(0, edges, 1, 16)
              .selectExpr("id % 1000006", "pmod(xxhash64(id), 142858) * 7 + id % 1000006 % 7");
      Timed run =
          Timed.of(
              () ->
                  SparkGraph.of(table, false, Settings.defaults())
                      .components()
                      .where("component = vertex % 7")
                      .count());
      assertThat(run.answer()).isEqualTo(1_000_006);
      System.out.printf(
          Locale.ROOT,
          "components of %,d undirected edges (a CSR of %d MB) in heaps of 512 MB: %.0f s, %.0f MB shuffled%n",
          edges,
          8 * edges / 1_000_000,
          run.seconds(),
          run.megabytes());
    }
  }
}
