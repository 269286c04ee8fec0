package io.graphws.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphws.algorithms.Levels;
import io.graphws.algorithms.components.Components;
import io.graphws.algorithms.paths.Bfs;
import io.graphws.algorithms.paths.ShortestPaths;
import io.graphws.algorithms.ranking.PageRank;
import io.graphws.algorithms.reachability.Closure;
import io.graphws.datasets.Generator;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.loaders.GraphReader;
import io.graphws.loaders.GraphWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Run by {@code bench/run spark}: each job beside GraphX and GraphFrames, on one cluster. */
final class SparkBenchmark {
  private static final int ITERATIONS = 20;
  private static final int PARTITIONS = 4;

  private final List<String> chosen;
  private final SparkSession spark;
  private final Stopwatch stopwatch;

  /** The cached data that every run starts from. */
  private Set<Integer> inputs = Set.of();

  private SparkBenchmark(List<String> chosen, SparkSession spark) {
    this.chosen = chosen;
    this.spark = spark;
    this.stopwatch = new Stopwatch(spark);
  }

  /** Takes the jobs to run, or none for all. */
  public static void main(String[] jobs) throws IOException {
    Path home = Files.createTempDirectory("graphws");
    try (Engine engine = Engine.builder().threads(2).build();
        Cluster cluster = new Cluster(home, "6g")) {
      Path file = home.resolve("rmat.el");
      GraphWriter.forName("rmat.el")
          .write(Generator.rmat(19, 16).directed(true).generate(engine), file, engine);
      cluster.spark.conf().set("spark.sql.shuffle.partitions", PARTITIONS);
      new SparkBenchmark(List.of(jobs), cluster.spark).run(file, engine);
    } finally {
      FileUtils.deleteQuietly(home.toFile());
    }
  }

  private void run(Path file, Engine engine) throws IOException {
    Graph graph = GraphReader.of(file).read(engine);
    Dataset<Row> edges =
        spark
            .read()
            .schema("a bigint, b bigint")
            .option("sep", " ")
            .csv(file.toString())
            .repartition(PARTITIONS)
            .cache();
    Dataset<Row> weighted =
        edges.selectExpr("a", "b", "double(1 + (31 * a + 17 * b) % 255)").cache();
    assertThat(List.of(edges.count(), weighted.count())).containsOnly(graph.edgeCount());
    GraphXJobs graphx = new GraphXJobs(spark, file.toString(), PARTITIONS);
    GraphFramesJobs frames = new GraphFramesJobs(edges);
    System.out.printf(
        "%s%n%n| Job | graphws, s | GraphX | GraphFrames | The faster ÷ graphws | graphws's first job | The faster ÷ that | Shuffled in that, and by GraphX, MB | One machine, s |%n|---|---|---|---|---|---|---|---|---|%n",
        graph);
    compare(
        "components",
        edges,
        ours -> ours.components().where("vertex = component").count(),
        graphx::components,
        Stream.of("graphx", "two_phase", "randomized_contraction")
            .<DoubleSupplier>map(algorithm -> () -> frames.components(algorithm))
            .toList(),
        () -> Components.weak().run(graph, engine).sizes().length);
    compare(
        "components --strong",
        edges,
        ours -> ours.strongComponents().where("vertex = component").count(),
        graphx::strongComponents,
        List.of(frames::strongComponents),
        () -> Components.strong().run(graph, engine).sizes().length);
    compareSearches(graph, edges, weighted, graphx, frames, engine);
    RankOptions options = new RankOptions(0.85, 1e-9, ITERATIONS, true, List.of());
    compare(
        "pagerank",
        edges,
        ours -> number(ours.pageRank(options).table(), "max(rank)"),
        () -> graphx.greatestRank(ITERATIONS),
        List.of(() -> frames.greatestRank(ITERATIONS)),
        () ->
            PageRank.defaults()
                .iterations(ITERATIONS)
                .run(graph, engine)
                .scores()
                .values()
                .max()
                .orElseThrow());
  }

  private void compareSearches(
      Graph graph,
      Dataset<Row> edges,
      Dataset<Row> weighted,
      GraphXJobs graphx,
      GraphFramesJobs frames,
      Engine engine) {
    Graph weightedGraph = weighted(graph, engine);
    int hub = new Oracle(graph, engine).hub();
    long source = graph.ids().number(hub);
    List<String> from = List.of(graph.id(hub));
    compare(
        "closure --from",
        edges,
        ours -> ours.closureFrom(from).count(),
        () -> graphx.distances(source, false).count(),
        searches(frames, source, "count(*)"),
        () -> Closure.from(hub).run(graph, engine).size());
    compare(
        "bfs",
        edges,
        ours -> number(ours.depthsFrom(from, Integer.MAX_VALUE), "sum(depth)"),
        () -> graphx.distances(source, false).sum(),
        searches(frames, source, "sum(depth)"),
        () -> {
          Levels depths = Bfs.from(hub).run(graph, engine);
          return depths.vertices().map(depths::get).sum();
        });
    compare(
        "sssp",
        weighted,
        ours -> number(ours.distancesFrom(from), "sum(distance)"),
        () -> graphx.distances(source, true).sum(),
        List.of(),
        () ->
            ShortestPaths.from(hub)
                .run(weightedGraph, engine)
                .values()
                .filter(Double::isFinite)
                .sum());
  }

  /** Every side works its weights out from the ids. */
  private static Graph weighted(Graph graph, Engine engine) {
    GraphBuilder builder = Graph.builder();
    graph.forEachEdge(
        (from, to, unused) -> {
          long a = graph.ids().number(from);
          long b = graph.ids().number(to);
          return builder.addEdge(a, b, 1 + (31 * a + 17 * b) % 255) != null;
        });
    return builder.build(engine);
  }

  private static List<DoubleSupplier> searches(
      GraphFramesJobs frames, long source, String aggregate) {
    return Stream.of("graphx", "graphframes")
        .<DoubleSupplier>map(algorithm -> () -> frames.depths(source, algorithm, aggregate))
        .toList();
  }

  private static double number(Dataset<Row> table, String aggregate) {
    return ((Number) table.selectExpr(aggregate).first().get(0)).doubleValue();
  }

  /**
   * The sides take turns. The first round warms up and picks GraphFrames' fastest algorithm, and
   * the median of three more counts. graphws runs a job twice on a new graph: the first must place
   * it.
   */
  private void compare(
      String job,
      Dataset<Row> edges,
      ToDoubleFunction<SparkGraph> ours,
      DoubleSupplier graphx,
      List<DoubleSupplier> algorithms,
      DoubleSupplier oneMachine) {
    if (!chosen.isEmpty() && !chosen.contains(job.replace(" ", ""))) {
      return;
    }
    inputs = inputs.isEmpty() ? cached().keySet() : inputs;
    double tolerance = job.equals("pagerank") ? 1e-3 : 0;
    double expected = oneMachine.getAsDouble();
    Map<String, List<Stopwatch.Timed>> times = new HashMap<>();
    List<DoubleSupplier> frames = algorithms;
    for (int round = 0; round < 4; round++) {
      SparkGraph graph = SparkGraph.of(edges, true, Settings.defaults());
      Map<String, Stopwatch.Timed> turn = new HashMap<>();
      turn.put("first", stopwatch.time(() -> ours.applyAsDouble(graph)));
      turn.put("again", timeAndClear(() -> ours.applyAsDouble(graph)));
      turn.put("one", stopwatch.time(oneMachine));
      turn.put("graphx", timeAndClear(graphx));
      for (DoubleSupplier algorithm : frames) {
        Stopwatch.Timed run = timeAndClear(algorithm);
        assertThat(run.answer()).isCloseTo(expected, within(tolerance * expected));
        if (!turn.containsKey("frames") || run.seconds() < turn.get("frames").seconds()) {
          turn.put("frames", run);
          frames = List.of(algorithm);
        }
      }
      turn.forEach(
          (side, run) -> {
            assertThat(run.answer()).as(side).isCloseTo(expected, within(tolerance * expected));
            times.computeIfAbsent(side, unused -> new ArrayList<>()).add(run);
          });
    }
    print(job, side -> median(times.getOrDefault(side, List.of())));
  }

  private Map<Integer, JavaRDD<?>> cached() {
    return new HashMap<>(
        JavaSparkContext.fromSparkContext(spark.sparkContext()).getPersistentRDDs());
  }

  /** No side's leavings may crowd another out of the cache. */
  private Stopwatch.Timed timeAndClear(DoubleSupplier job) {
    Stopwatch.Timed run = stopwatch.time(job);
    cached()
        .forEach(
            (id, data) -> {
              if (!inputs.contains(id)) {
                data.unpersist(true);
              }
            });
    return run;
  }

  private static Stopwatch.Timed median(List<Stopwatch.Timed> runs) {
    return runs.stream()
        .skip(1)
        .sorted(Comparator.comparing(Stopwatch.Timed::seconds))
        .skip(1)
        .findFirst()
        .orElse(new Stopwatch.Timed(Double.NaN, 0, 0, 0));
  }

  private static void print(String job, Function<String, Stopwatch.Timed> side) {
    double graphx = side.apply("graphx").seconds();
    double frames = side.apply("frames").seconds();
    double faster = frames < graphx ? frames : graphx;
    String row =
        String.format(
            Locale.ROOT,
            "| `%s` | %.2f | %.1f | %.1f | %.1f× | %.2f | %.1f× | %.0f, %.0f | %.2f |",
            job,
            side.apply("again").seconds(),
            graphx,
            frames,
            faster / side.apply("again").seconds(),
            side.apply("first").seconds(),
            faster / side.apply("first").seconds(),
            side.apply("first").megabytes(),
            side.apply("graphx").megabytes(),
            side.apply("one").seconds());
    System.out.println(row.replaceAll("NaN×?", "none"));
  }
}
