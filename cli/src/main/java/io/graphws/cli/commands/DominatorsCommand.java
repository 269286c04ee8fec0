package io.graphws.cli.commands;

import io.graphws.algorithms.Counts;
import io.graphws.algorithms.trees.DominatorTree;
import io.graphws.algorithms.trees.Dominators;
import io.graphws.cli.reports.Drawing;
import io.graphws.cli.reports.Report;
import io.graphws.cli.reports.Table;
import io.graphws.cli.terminal.Text;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.table.Column;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "What each vertex cuts off from a root: its nearest dominator, and how many go with it.",
      "",
      "Example: graphws dominators --from=app graph.csv",
      ""
    })
final class DominatorsCommand extends Analysis {
  @Option(names = "--from", required = true, paramLabel = "ID", description = "The root.")
  String from = "";

  @Option(names = "--reverse", description = "Turn every edge round: follow paths to the root.")
  boolean reverse;

  @Override
  Drawing drawing() {
    return Drawing.NEW_EDGES;
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    int root = vertex("--from", from);
    Dominators dominators = Dominators.from(root);
    return new Job<>(
        reverse ? new Reversed<>(dominators) : dominators, found -> present(found, root, engine));
  }

  private Report present(DominatorTree found, int root, Engine engine) {
    Counts retained = found.retained();
    int reached = (int) retained.get(root);
    int shown = Math.min(options.top, reached);
    return new Report(Text.count(reached, "vertex", "vertices") + " reached")
        .with("reached", reached)
        .table(table(found, found.tree()::vertices, reached))
        .largestRows(() -> table(found, () -> IntStream.of(retained.top(shown)), reached))
        .drawn(() -> found.tree().toGraph(engine))
        .marks(new int[] {root}, new int[0]);
  }

  private static Table table(DominatorTree found, Supplier<IntStream> vertices, int size) {
    return Table.ofVertices(
        vertices,
        size,
        (vertex, row) ->
            row.vertex(found.tree().parent(vertex)).integer(found.retained().get(vertex)),
        Column.vertex("dominator"),
        Column.integer("retained"));
  }
}
