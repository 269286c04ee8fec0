package io.graphws.spark;

import static io.graphws.frontend.ExitException.require;
import static java.util.Objects.requireNonNullElse;

import io.graphws.frontend.ClosureOptions;
import io.graphws.frontend.PageRankOptions;
import io.graphws.frontend.ReadingOptions;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.syntax.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to compute, and the computing of it. */
final class JobOptions {
  @Option(
      names = "--from",
      paramLabel = "ID",
      description =
          "closure, bfs, sssp: a source. spanning-tree: the root. pagerank: a teleport target.")
  List<String> from = new ArrayList<>();

  @Option(names = "--strong", description = "(components) Follow the edges' direction.")
  boolean strong;

  @Option(names = "--max-depth", paramLabel = "N", description = "(bfs) Stop after N edges.")
  int maxDepth = Integer.MAX_VALUE;

  @Mixin final ClosureOptions closure = new ClosureOptions();
  @Mixin final PageRankOptions rank = new PageRankOptions();

  void check(Job job, ReadingOptions reading) {
    require(!from.isEmpty() || (job != Job.BFS && job != Job.SSSP), job + " needs --from");
    require(maxDepth >= 0, "--max-depth must not be negative");
    require(!from.isEmpty() || !closure.reverse, "--reverse needs --from on Spark");
    require(
        from.isEmpty() || !closure.counts,
        "--counts is about all pairs, so it can't go with --from");
    if (job == Job.PAGERANK) {
      rank.check(reading);
    }
    require(job != Job.SPANNING_TREE || from.size() <= 1, "a spanning tree has one --from");
    rankOptions();
    if (reading.numericIds) {
      from.replaceAll(id -> requireNonNullElse(Numbers.whole(id), id));
    }
  }

  WeightUse weights(Job job) {
    return rank.weighted || job == Job.SSSP ? WeightUse.REQUIRED : WeightUse.IGNORE;
  }

  private RankOptions rankOptions() {
    int limit = requireNonNullElse(rank.maxIterations, RankOptions.defaults().maxIterations());
    return new RankOptions(
        rank.damping,
        rank.tolerance,
        requireNonNullElse(rank.iterations, limit),
        rank.iterations != null,
        from);
  }

  /** Returns the table, and fills in the summary's result. */
  Dataset<Row> run(
      Job job, SparkGraph graph, Map<String, Object> result, Consumer<String> warnings) {
    if (job == Job.PAGERANK) {
      SparkRanks ranks = graph.pageRank(rankOptions());
      result.put("iterations", ranks.iterations());
      result.put("residual", ranks.residual());
      result.put("converged", ranks.converged());
      if (!ranks.converged() && rank.expectsConvergence()) {
        warnings.accept("PageRank has not converged; raise --max-iterations or --tolerance");
      }
      return ranks.table();
    }
    Dataset<Row> table;
    Dataset<Row> summary;
    if (job == Job.COMPONENTS) {
      table = (strong ? graph.strongComponents() : graph.components()).cache();
      summary =
          table
              .groupBy("component")
              .count()
              .selectExpr("count(*) AS components", "nvl(max(count), 0) AS largest");
    } else if (job == Job.SPANNING_TREE) {
      table = (from.isEmpty() ? graph.spanningTree() : graph.spanningTree(from.get(0))).cache();
      summary = table.selectExpr("count(*) - count(parent) AS trees", "count(parent) AS treeEdges");
    } else if (job == Job.BFS) {
      table = graph.depthsFrom(from, maxDepth).cache();
      summary = table.selectExpr("count(*) AS reached", "max(depth) AS maxDepth");
    } else if (job == Job.SSSP) {
      table = graph.distancesFrom(from).cache();
      summary = table.selectExpr("count(*) AS reached");
    } else {
      table =
          (!from.isEmpty()
                  ? graph.closureFrom(from)
                  : closure.counts
                      ? graph.closureCounts(closure.reflexive)
                      : graph.closure(closure.reflexive))
              .cache();
      summary =
          table.selectExpr(
              !from.isEmpty()
                  ? "count(*) AS reached"
                  : closure.counts ? "nvl(sum(reaches), 0) AS pairs" : "count(*) AS pairs");
    }
    Row values = summary.first();
    Stream.of(summary.columns()).forEach(key -> result.put(key, values.getAs(key)));
    return table;
  }
}
