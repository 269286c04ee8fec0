package io.graphws.cli.commands;

import static io.graphws.frontend.ExitException.require;

import io.graphws.algorithms.communities.Communities;
import io.graphws.algorithms.communities.LabelPropagation;
import io.graphws.algorithms.communities.Leiden;
import io.graphws.cli.options.Choice;
import io.graphws.cli.reports.Drawing;
import io.graphws.cli.reports.Report;
import io.graphws.cli.terminal.Text;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Groups of vertices with many edges inside and few between.",
      "",
      "Example: graphws communities -o groups.graphml graph.csv",
      ""
    })
final class CommunitiesCommand extends Analysis {
  enum Method {
    LEIDEN,
    LABEL_PROPAGATION;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  static final class MethodChoice extends Choice<Method> {
    MethodChoice() {
      super(Method.values());
    }
  }

  @Option(
      names = "--method",
      paramLabel = "NAME",
      converter = MethodChoice.class,
      description = "${COMPLETION-CANDIDATES}. Default: leiden.")
  Method method = Method.LEIDEN;

  @Option(names = "--iterations", paramLabel = "N", description = "At most N. Default: 10.")
  int iterations = 10;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Leiden's order of vertices. Default: 1.")
  long seed = 1;

  @Option(
      names = "--resolution",
      paramLabel = "R",
      description = "Above 1, Leiden finds smaller communities; below 1, larger. Default: 1.")
  @Nullable Double resolution;

  @Option(names = "--weighted", description = "Count edges by their weights.")
  boolean weighted;

  @Override
  void checkUsage() {
    super.checkUsage();
    require(iterations >= 0, "--iterations must not be negative");
    require(
        resolution == null || (Double.isFinite(resolution) && resolution >= 0),
        "--resolution must be finite and not negative");
    reading.checkWeightColumn(weighted);
  }

  @Override
  boolean usesWeights() {
    return weighted;
  }

  @Override
  Drawing drawing() {
    return Drawing.GROUPS;
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    Leiden leiden = Leiden.defaults().seed(seed).iterations(iterations).weighted(weighted);
    return new Job<>(
        method == Method.LEIDEN
            ? leiden.resolution(resolution == null ? 1 : resolution)
            : LabelPropagation.defaults().iterations(iterations).weighted(weighted),
        found -> report(graph, found));
  }

  private Report report(Graph graph, Communities found) {
    int count = found.partition().sizes().length;
    boolean scaled = method == Method.LEIDEN && resolution != null && resolution != 1;
    Report report =
        new Report(
                Text.count(count, "community", "communities")
                    + ", with modularity "
                    + (float) found.modularity()
                    + (scaled ? " at resolution " + resolution : ""))
            .with("communities", count)
            .with("modularity", found.modularity())
            .groups(graph, "community", found.partition());
    return method != Method.LEIDEN && resolution != null
        ? report.warn("--resolution had no effect: label propagation has none")
        : report;
  }
}
