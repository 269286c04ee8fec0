package io.graphws.cli.commands;

import static io.graphws.frontend.ExitException.require;

import io.graphws.algorithms.ranking.PageRank;
import io.graphws.algorithms.ranking.Ranks;
import io.graphws.cli.reports.Report;
import io.graphws.cli.running.Failures;
import io.graphws.cli.terminal.Text;
import io.graphws.engine.Engine;
import io.graphws.engine.pool.Job;
import io.graphws.frontend.PageRankOptions;
import io.graphws.graphs.Graph;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.load.SideFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "PageRank, summing to 1. With sources, the walk teleports only to them.",
      "",
      "Example: graphws pagerank --top=20 graph.csv",
      ""
    })
final class PageRankCommand extends Analysis {
  @Mixin final PageRankOptions rank = new PageRankOptions();

  @Mixin final SourceOptions sources = new SourceOptions();

  @Option(
      names = "--teleport",
      paramLabel = "FILE",
      description = "Sources with weights, as a table id,weight.")
  @Nullable String teleport;

  @Option(
      names = "--method",
      paramLabel = "pull|push",
      description = "Push runs on the task queue. Default: pull.")
  PageRank.@Nullable Method method;

  @Override
  void checkUsage() {
    super.checkUsage();
    rank.check(reading);
    require(teleport == null || !sources.areGiven(), "choose one of --teleport and --from");
    configured();
  }

  @Override
  List<Path> inputs() {
    List<Path> inputs = sources.withFile(super.inputs());
    if (teleport != null) {
      inputs.add(Path.of(teleport));
    }
    return inputs;
  }

  @Override
  List<String> preferWorklist() {
    boolean overruled = method == PageRank.Method.PULL;
    method = PageRank.Method.PUSH;
    return overruled
        ? List.of("--method=pull had no effect: compare runs push, since pull uses no queue")
        : List.of();
  }

  private PageRank configured() {
    PageRank pageRank =
        PageRank.defaults()
            .damping(rank.damping)
            .tolerance(rank.tolerance)
            .weighted(rank.weighted)
            .method(method == null ? PageRank.Method.PULL : method);
    pageRank = rank.maxIterations == null ? pageRank : pageRank.maxIterations(rank.maxIterations);
    return rank.iterations == null ? pageRank : pageRank.iterations(rank.iterations);
  }

  @Override
  boolean usesWeights() {
    return rank.weighted;
  }

  @Override
  IncomingArcs incomingArcs() {
    return IncomingArcs.NEEDED;
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    PageRank pageRank =
        teleport == null
            ? configured().from(sources.find(this, graph, engine))
            : seeded(teleport, engine);
    return new Job<>(pageRank, ranks -> present(ranks, graph));
  }

  private PageRank seeded(String file, Engine engine) {
    IntStream.Builder seeds = IntStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    try {
      SideFiles.readWeights(
          Path.of(file),
          reading.toReadOptions(WeightUse.IGNORE),
          this::isVertex,
          engine,
          (id, weight, line) -> {
            seeds.add(vertex(file + ", line " + line, id));
            weights.add(weight);
          });
    } catch (IOException e) {
      throw Failures.unreadable(file, e);
    }
    return configured().teleport(seeds.build().toArray(), weights.build().toArray());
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
    if (!ranks.converged() && rank.expectsConvergence()) {
      report.warn("PageRank has not converged" + after + "; raise --max-iterations or --tolerance");
    }
    return report;
  }
}
