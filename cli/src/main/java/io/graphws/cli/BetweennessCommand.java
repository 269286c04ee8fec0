package io.graphws.cli;

import io.graphws.algorithms.ranking.Betweenness;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "How many shortest paths, by hops, pass through each vertex.",
      "",
      "Example: graphws betweenness --samples=1000 graph.csv",
      ""
    })
final class BetweennessCommand extends Analysis {

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Estimate from N random sources. Default: exact, from all.")
  @Nullable Integer samples;

  @Option(names = "--seed", paramLabel = "S", description = "Picks the samples. Default: 1.")
  @Nullable Long seed;

  @Override
  void checkUsage() {
    super.checkUsage();
    require(seed == null || samples != null, "--seed needs --samples");
    require(samples == null || samples >= 1, "--samples must be at least 1");
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    boolean exact = samples == null || samples >= graph.vertexCount();
    String headline =
        exact ? "exact betweenness" : "betweenness estimated from " + samples + " sources";
    return new Job<>(
        samples == null
            ? Betweenness.exact()
            : Betweenness.sampled(samples, seed == null ? 1 : seed),
        scores -> new Report(headline).ranking(graph, "betweenness", scores));
  }
}
