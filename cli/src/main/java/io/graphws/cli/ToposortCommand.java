package io.graphws.cli;

import io.graphws.algorithms.reachability.Toposort;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import picocli.CommandLine.Command;

@Command(
    description = {
      "A topological order, by longest path from a source. On a cycle it prints one, and exits 4.",
      "",
      "Example: graphws toposort -o order.csv graph.csv",
      ""
    })
final class ToposortCommand extends Analysis {

  @Override
  Graph prepare(Graph graph, Engine engine) {
    return withReverse(graph, engine);
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    return new Job<>(
        Toposort.defaults(),
        levels ->
            new Report(Text.count(levels.max() + 1L, "level", "levels"))
                .with("levels", levels.max() + 1)
                .table(
                    Table.ofVertices(
                        () -> Arrays.stream(levels.order()),
                        graph.vertexCount(),
                        (vertex, row) -> row.integer(levels.get(vertex)),
                        "level")));
  }
}
