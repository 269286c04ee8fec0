package io.graphws.spark;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to compute, and the computing of it. */
final class JobOptions {
  /** The options that each command takes beyond the common ones. */
  static final Map<String, Set<String>> OWN =
      Map.of(
          "closure", Set.of("--from", "--reverse", "--reflexive", "--counts"),
          "components", Set.of(),
          "spanning-tree", Set.of("--from"),
          "pagerank",
              Set.of(
                  "--from",
                  "--damping",
                  "--tolerance",
                  "--max-iterations",
                  "--iterations",
                  "--weighted",
                  "--weight-column"));

  @Option(
      names = "--from",
      paramLabel = "ID",
      description = "closure: a source. spanning-tree: the root. pagerank: a teleport target.")
  List<String> from = new ArrayList<>();

  @Option(names = "--reverse", description = "closure --from: list what reaches them instead.")
  boolean reverse;

  @Option(names = "--reflexive", description = "closure: pair every vertex with itself.")
  boolean reflexive;

  @Option(names = "--counts", description = "closure: list each vertex's number of pairs.")
  boolean counts;

  @Option(names = "--damping", paramLabel = "D", description = "pagerank. Default: 0.85.")
  double damping = 0.85;

  @Option(names = "--tolerance", paramLabel = "T", description = "pagerank. Default: 1e-9.")
  double tolerance = 1e-9;

  @Option(names = "--max-iterations", paramLabel = "N", description = "pagerank. Default: 1000.")
  @Nullable Integer maxIterations;

  @Option(names = "--iterations", paramLabel = "N", description = "pagerank: exactly N, from 1/n.")
  @Nullable Integer iterations;

  void check(String command) {
    Main.require(!reverse || !from.isEmpty(), "--reverse needs --from");
    Main.require(
        !counts || from.isEmpty(), "--counts is about all pairs, so it can't go with --from");
    Main.require(
        !command.equals("spanning-tree") || from.size() <= 1, "a spanning tree has one --from");
    Main.require(
        iterations == null || maxIterations == null,
        "choose one of --iterations and --max-iterations");
    rankOptions();
  }

  private RankOptions rankOptions() {
    return new RankOptions(
        damping,
        tolerance,
        requireNonNullElse(iterations, requireNonNullElse(maxIterations, 1000)),
        iterations != null,
        from);
  }

  /** Returns the table, and fills in the summary's result. */
  Dataset<Row> run(
      String command, SparkGraph graph, Map<String, Object> result, Consumer<String> warnings) {
    if (command.equals("pagerank")) {
      SparkRanks ranks = graph.pageRank(rankOptions());
      result.put("iterations", ranks.iterations());
      result.put("residual", ranks.residual());
      result.put("converged", ranks.converged());
      if (!ranks.converged() && iterations == null) {
        warnings.accept("PageRank has not converged; raise --max-iterations or --tolerance");
      }
      return ranks.table();
    }
    Dataset<Row> table;
    Dataset<Row> summary;
    if (command.equals("components")) {
      table = graph.components().cache();
      summary =
          table
              .groupBy("component")
              .count()
              .selectExpr("count(*) AS components", "nvl(max(count), 0) AS largest");
    } else if (command.equals("spanning-tree")) {
      table = (from.isEmpty() ? graph.spanningTree() : graph.spanningTree(from.get(0))).cache();
      summary = table.selectExpr("count(*) - count(parent) AS trees", "count(parent) AS treeEdges");
    } else {
      table =
          (!from.isEmpty()
                  ? graph.closureFrom(from)
                  : counts ? graph.closureCounts(reflexive) : graph.closure(reflexive))
              .cache();
      summary =
          table.selectExpr(
              !from.isEmpty()
                  ? "count(*) AS reached"
                  : counts ? "nvl(sum(reaches), 0) AS pairs" : "count(*) AS pairs");
    }
    Row values = summary.first();
    Stream.of(summary.columns()).forEach(key -> result.put(key, values.getAs(key)));
    return table;
  }
}
