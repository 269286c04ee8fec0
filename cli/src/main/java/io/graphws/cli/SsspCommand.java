package io.graphws.cli;

import io.graphws.algorithms.paths.ShortestPaths;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Shortest distances, by weight, from one vertex to each that it reaches.",
      "",
      "Example: graphws sssp --from=depot roads.csv",
      ""
    })
final class SsspCommand extends Analysis {
  @Option(names = "--from", required = true, paramLabel = "ID", description = "The source.")
  String from = "";

  @Override
  boolean usesWeights() {
    return true;
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    return new Job<>(
        ShortestPaths.from(vertex(graph, "--from", from)),
        distances -> {
          Supplier<IntStream> reached =
              () ->
                  IntStream.range(0, graph.vertexCount())
                      .filter(vertex -> Double.isFinite(distances.get(vertex)));
          long count = reached.get().count();
          return new Report(Text.count(count, "vertex", "vertices") + " reached")
              .with("reached", count)
              .table(
                  Table.ofVertices(
                      reached,
                      count,
                      (vertex, row) -> row.real(distances.get(vertex)),
                      "distance"));
        });
  }
}
