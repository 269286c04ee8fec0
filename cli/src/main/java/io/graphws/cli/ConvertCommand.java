package io.graphws.cli;

import io.graphws.loaders.LoadedGraph;
import io.graphws.loaders.WeightUse;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
    description = {
      "Write a graph in the format of -o's extension.",
      "",
      "Example: graphws convert graph.csv -o graph.gws",
      ""
    })
final class ConvertCommand extends GraphCommand {
  @Override
  void checkUsage() {
    super.checkUsage();
    requireGraphOutput();
  }

  @Override
  void run(Invocation invocation) throws IOException {
    long start = System.nanoTime();
    LoadedGraph loaded = load(invocation, WeightUse.IF_PRESENT);
    Summary summary =
        new Summary(
            invocation,
            loaded.graph(),
            graphName(),
            loaded.description(),
            Summary.millisSince(start));
    invocation.output().writeGraph(loaded.graph(), invocation.engine());
    summary.print(new Report("wrote " + output), this, 0, false);
  }
}
