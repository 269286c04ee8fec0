package io.graphws.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.queues.QueueStrategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Run by {@code bench/run spark}: graphs that no JVM of the cluster could hold, and many
 * partitions.
 */
final class ScaleBenchmark {
  private static final int HEAP_MB = 512;

  /** Each graph has a component for each remainder of its ids modulo this. */
  private static final int PARTS = 7;

  private final SparkSession spark;
  private final Stopwatch stopwatch;

  private ScaleBenchmark(SparkSession spark) {
    this.spark = spark;
    this.stopwatch = new Stopwatch(spark);
  }

  /** Takes {@code edges}, {@code vertices} or {@code partitions}. */
  public static void main(String[] arguments) throws IOException {
    Path home = Files.createTempDirectory("graphws");
    boolean small = !arguments[0].equals("partitions");
    try (Cluster cluster = new Cluster(home, small ? HEAP_MB + "m" : "4g")) {
      ScaleBenchmark benchmark = new ScaleBenchmark(cluster.spark);
      switch (arguments[0]) {
        case "edges" -> benchmark.manyEdges();
        case "vertices" -> benchmark.manyVertices();
        default -> benchmark.manyPartitions();
      }
    } finally {
      FileUtils.deleteQuietly(home.toFile());
    }
  }

  private static void requireBeyondTheHeap(long bytes) {
    assertThat(bytes).isGreaterThan(Math.max(Runtime.getRuntime().maxMemory(), HEAP_MB << 20));
  }

  private void report(String what, long rows, Supplier<Dataset<Row>> right) {
    Stopwatch.Timed run = stopwatch.time(() -> right.get().count());
    assertThat(run.answer()).isEqualTo(rows);
    System.out.printf(
        Locale.ROOT,
        "%s, in heaps of %d MB: %.0f s, %.0f MB shuffled%n",
        what,
        HEAP_MB,
        run.seconds(),
        run.megabytes());
  }

  private void manyEdges() {
    long edges = 80_000_000;
    requireBeyondTheHeap(2 * Integer.BYTES * edges);
    Dataset<Row> table =
        spark
            .range(0, edges, 1, 16)
            .selectExpr("id % 1000006", "pmod(xxhash64(id), 142858) * 7 + id % 1000006 % 7");
    report(
        "components of 80M undirected edges on 1M vertices",
        1_000_006,
        () ->
            SparkGraph.of(table, false, Settings.defaults())
                .components()
                .where("component = vertex % 7"));
  }

  /**
   * Each vertex hangs from a random earlier one, and then the ids are shuffled within each part.
   */
  private void manyVertices() {
    long each = 10_000_019; // a prime
    long vertices = PARTS * each;
    requireBeyondTheHeap(Long.BYTES * vertices);
    String shuffled = "(%s) * 3141592 % " + each + " * 7 + id % 7";
    Dataset<Row> table =
        spark
            .range(PARTS, vertices, 1, 128)
            .selectExpr(
                shuffled.replace("%s", "id div 7"),
                shuffled.replace("%s", "pmod(xxhash64(id), id div 7)"));
    SparkGraph graph = SparkGraph.of(table, false, new Settings(0, 1_000_000, QueueStrategy.LIFO));
    report(
        "components of 70M vertices",
        vertices,
        () -> graph.components().where("component = vertex % 7"));
    report(
        "spanning-tree of 70M vertices",
        vertices,
        () ->
            graph.spanningTree().where("if(vertex < 7, parent IS NULL, parent % 7 = vertex % 7)"));
  }

  /** The same graph in ever more partitions, beside a job of as many tasks that do nothing. */
  private void manyPartitions() {
    System.out.println(
        "| Partitions | An empty stage, s | A `pagerank` iteration, s | Its parcels | Its MB |\n|---|---|---|---|---|");
    Dataset<Row> table =
        spark.range(0, 8_000_000, 1, 8).selectExpr("id % 500000", "pmod(xxhash64(id), 500000)");
    for (int partitions : new int[] {10, 10, 100, 1000}) { // the first warms up
      SparkGraph graph =
          SparkGraph.of(table, true, new Settings(partitions, 0, QueueStrategy.LIFO));
      IntFunction<Stopwatch.Timed> ranks =
          iterations ->
              stopwatch.time(
                  () ->
                      graph
                          .pageRank(new RankOptions(0.85, 1e-9, iterations, true, List.of()))
                          .residual());
      ranks.apply(1); // places the graph
      Stopwatch.Timed few = ranks.apply(1);
      Stopwatch.Timed more = ranks.apply(4);
      JavaRDD<Integer> empty =
          JavaSparkContext.fromSparkContext(spark.sparkContext())
              .parallelize(List.of(), partitions);
      System.out.printf(
          Locale.ROOT,
          "| %,d | %.2f | %.2f | %,d | %.0f |%n",
          partitions,
          stopwatch.time(empty::count).seconds(),
          (more.seconds() - few.seconds()) / 3,
          (more.records() - few.records()) / 3,
          (more.megabytes() - few.megabytes()) / 3);
    }
  }
}
