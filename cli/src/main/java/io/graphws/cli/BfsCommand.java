package io.graphws.cli;

import io.graphws.algorithms.paths.Bfs;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Hops from one vertex to each that it reaches.",
      "",
      "Example: graphws bfs --from=app graph.csv",
      ""
    })
final class BfsCommand extends Analysis {
  @Option(names = "--from", required = true, paramLabel = "ID", description = "The source.")
  String from = "";

  @Override
  Graph prepare(Graph graph, Engine engine) {
    return withReverseIfRepeated(graph, engine);
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    return new Job<>(
        Bfs.from(vertex(graph, "--from", from)),
        depths -> {
          long reached = depths.vertices().count();
          return new Report(
                  Text.count(reached, "vertex", "vertices")
                      + " reached, the farthest at depth "
                      + depths.max())
              .with("reached", reached)
              .with("maxDepth", depths.max())
              .table(
                  Table.ofVertices(
                      depths::vertices,
                      reached,
                      (vertex, row) -> row.integer(depths.get(vertex)),
                      "depth"));
        });
  }
}
