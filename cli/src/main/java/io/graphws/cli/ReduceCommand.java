package io.graphws.cli;

import io.graphws.algorithms.reachability.TransitiveReduction;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import picocli.CommandLine.Command;

@Command(
    description = {
      "The transitive reduction: the edges without which some pair would be lost.",
      "",
      "Example: graphws reduce -o essential.dot graph.csv",
      ""
    })
final class ReduceCommand extends Analysis {

  @Override
  Drawing drawing() {
    return Drawing.EDGES;
  }

  @Override
  Graph prepare(Graph graph, Engine engine) {
    return withReverse(graph, engine);
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    return new Job<>(
        TransitiveReduction.defaults(),
        kept ->
            new Report(Text.count(kept.edgeCount(), "edge", "edges") + " kept")
                .with("keptEdges", kept.edgeCount())
                .edges(kept));
  }
}
