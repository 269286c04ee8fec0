package io.graphws.cli.commands;

import io.graphws.algorithms.Levels;
import io.graphws.algorithms.Partition;
import io.graphws.algorithms.reachability.ComponentOrder;
import io.graphws.algorithms.reachability.CondensedToposort;
import io.graphws.algorithms.reachability.CycleException;
import io.graphws.algorithms.reachability.Toposort;
import io.graphws.cli.reports.Drawing;
import io.graphws.cli.reports.Report;
import io.graphws.cli.reports.Table;
import io.graphws.cli.running.Failures;
import io.graphws.cli.terminal.Text;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.WeightMerge;
import io.graphws.loaders.table.Column;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "A topological order, by longest path from a source. On a cycle it prints one, and exits 4.",
      "",
      "Example: graphws toposort -o order.csv graph.csv",
      ""
    })
final class ToposortCommand extends Analysis {
  @Option(
      names = "--condense",
      description = "Order the strong components, so that a cycle is no error.")
  boolean condense;

  @Override
  IncomingArcs incomingArcs() {
    return IncomingArcs.NEEDED;
  }

  @Override
  Drawing drawing() {
    return condense ? Drawing.NEW_EDGES : Drawing.NONE;
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    if (condense) {
      return new Job<>(CondensedToposort.defaults(), order -> present(order, graph, engine));
    }
    return new Job<>(
        Toposort.defaults(),
        levels ->
            present(
                levels,
                graph,
                (vertex, row) -> row.integer(levels.get(vertex)),
                Column.integer("level")));
  }

  @Override
  RuntimeException explain(RuntimeException failure) {
    return failure instanceof CycleException found
        ? Failures.noOrder(describeCycle(found.cycle()), found)
        : failure;
  }

  private static Report present(ComponentOrder order, Graph graph, Engine engine) {
    Partition components = order.components();
    return present(
            order.levels(),
            graph,
            (vertex, row) ->
                row.integer(order.levels().get(vertex)).vertex(components.label(vertex)),
            Column.integer("level"),
            Column.vertex("component"))
        .drawn(() -> condensation(graph, components, engine))
        .merged(components);
  }

  private static Report present(Levels levels, Graph graph, Table.Cells cells, Column... columns) {
    int count = levels.max() + 1;
    return new Report(Text.count(count, "level", "levels"))
        .with("levels", count)
        .table(
            Table.ofVertices(
                () -> Arrays.stream(levels.order()), graph.vertexCount(), cells, columns));
  }

  /** Returns the graph in which the least vertex of each component stands for all of it. */
  private static Graph condensation(Graph graph, Partition components, Engine engine) {
    IntArrayList sources = new IntArrayList();
    IntArrayList targets = new IntArrayList();
    graph.forEachEdge(
        (source, target, weight) ->
            components.label(source) == components.label(target)
                || (sources.add(components.label(source))
                    && targets.add(components.label(target))));
    int[] labels = engine.range(0, graph.vertexCount()).where(v -> components.label(v) == v);
    return graph
        .withEdges(sources.toIntArray(), targets.toIntArray(), null, engine)
        .induced(labels, engine)
        .deduplicated(WeightMerge.MIN, engine);
  }
}
