package io.graphws.cli;

import io.graphws.algorithms.ranking.PageRank;
import io.graphws.algorithms.ranking.Ranks;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "PageRank, summing to 1.",
      "",
      "Example: graphws pagerank --top=20 graph.csv",
      ""
    })
final class PageRankCommand extends Analysis {
  @Option(
      names = "--damping",
      paramLabel = "D",
      description = "The chance of following an edge. Default: 0.85.")
  double damping = 0.85;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "Stop when an iteration would change less than this, in L1 norm. Default: 1e-9.")
  double tolerance = 1e-9;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "Stop here even if not converged. Default: 1000.")
  @Nullable Integer maxIterations;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Run exactly N synchronous iterations from 1/n.")
  @Nullable Integer iterations;

  @Option(names = "--weighted", description = "Follow edges in proportion to their weights.")
  boolean weighted;

  @Option(
      names = "--from",
      paramLabel = "ID",
      description = "Teleport only to these vertices. Repeatable.")
  List<String> from = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "pull|push",
      description = "Push runs on the task queue. Default: pull.")
  PageRank.Method method = PageRank.Method.PULL;

  @Override
  void checkUsage() {
    super.checkUsage();
    require(
        iterations == null || maxIterations == null,
        "choose one of --iterations and --max-iterations");
    require(weighted || weightColumn == null, "--weight-column needs --weighted");
    configured();
  }

  private PageRank configured() {
    PageRank rank =
        PageRank.defaults().damping(damping).tolerance(tolerance).weighted(weighted).method(method);
    rank = maxIterations == null ? rank : rank.maxIterations(maxIterations);
    return iterations == null ? rank : rank.iterations(iterations);
  }

  @Override
  boolean usesWeights() {
    return weighted;
  }

  @Override
  Graph prepare(Graph graph, Engine engine) {
    return withReverse(graph, engine);
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    return new Job<>(
        configured().from(vertices(graph, "--from", from)), ranks -> present(ranks, graph));
  }

  private Report present(Ranks ranks, Graph graph) {
    String after =
        " after "
            + Text.count(ranks.iterations(), "iteration", "iterations")
            + " (residual "
            + (float) ranks.residual()
            + ")";
    Report report =
        new Report((ranks.converged() ? "PageRank converged" : "PageRank") + after)
            .with("iterations", ranks.iterations())
            .with("residual", ranks.residual())
            .with("converged", ranks.converged())
            .ranking(graph, "rank", ranks.scores());
    if (!ranks.converged() && iterations == null) {
      report.warnings.add(
          "PageRank has not converged" + after + "; raise --max-iterations or --tolerance");
    }
    return report;
  }
}
