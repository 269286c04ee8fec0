package io.graphws.cli;

import io.graphws.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the common commands on a tiny graph, so that the launcher can archive the classes they load.
 */
public final class TrainingRun {
  private TrainingRun() {}

  /** Runs the commands, and discards their output. */
  public static void main(String[] unused) throws IOException {
    Path file = Files.createTempFile("graphws", ".csv");
    Path result = Files.createTempFile("graphws", ".csv");
    try {
      for (String graph :
          List.of("source,target\n1,a\na,\"b\"\nb,a\n", "# edges\n1 2 5\n2 4000000000 1.5\n")) {
        Files.writeString(file, graph);
        for (String command :
            List.of(
                "closure",
                "closure --from=1 --json",
                "spanning-tree --undirected",
                "dfs",
                "pagerank",
                "components",
                "info",
                "reach --from=1 --to=1",
                "reduce",
                "paths --from=1 --to=1",
                "subgraph --from=1 --to=1",
                "common --from=1",
                "dominators --from=1",
                "cycles",
                "toposort --condense",
                "closure --depth --names --where=1!=0",
                "bfs --from=1",
                "sssp --from=1",
                "triangles",
                "communities")) {
          for (List<String> output : List.of(List.<String>of(), List.of("-o", result.toString()))) {
            List<String> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
            arguments.addAll(output);
            arguments.add(file.toString());
            Main.run(Terminal.ofProcess(), arguments.toArray(new String[0]));
          }
        }
      }
      for (String stored : List.of(file + ".gws", file + ".parquet")) {
        Main.run(Terminal.ofProcess(), "convert", file.toString(), "-o", stored);
        Main.run(Terminal.ofProcess(), "info", stored);
        Files.deleteIfExists(Path.of(stored));
      }
    } finally {
      Files.delete(file);
      Files.delete(result);
    }
  }
}
