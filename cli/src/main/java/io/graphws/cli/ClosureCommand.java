package io.graphws.cli;

import io.graphws.algorithms.VertexSet;
import io.graphws.algorithms.reachability.Closure;
import io.graphws.algorithms.reachability.ClosurePairs;
import io.graphws.algorithms.reachability.TransitiveClosure;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "The transitive closure: all pairs joined by a path, or what some vertices reach.",
      "",
      "Example: graphws closure --from=app -o needed.csv graph.csv",
      ""
    })
final class ClosureCommand extends TraversalCommand {
  @Option(
      names = "--from",
      paramLabel = "ID",
      description = "List these vertices and all that they reach. Repeatable.")
  List<String> from = new ArrayList<>();

  @Option(names = "--reverse", description = "With --from: list what reaches them instead.")
  boolean reverse;

  @Option(
      names = "--reflexive",
      description = "Pair every vertex with itself, not only those on a cycle.")
  boolean reflexive;

  @Option(
      names = "--counts",
      description = "List each vertex's number of pairs instead of the pairs.")
  boolean counts;

  @Override
  void checkUsage() {
    super.checkUsage();
    require(
        !from.isEmpty() || (!reverse && method == null && batch == null),
        "--reverse, --method and --batch need --from");
    require(from.isEmpty() || !counts, "--counts is about all pairs, so it can't go with --from");
  }

  @Override
  Graph prepare(Graph graph, Engine engine) {
    return from.isEmpty()
        ? withReverse(graph, engine)
        : reverse ? graph.reversed(engine) : withReverseIfRepeated(graph, engine);
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    if (from.isEmpty()) {
      return new Job<>(
          TransitiveClosure.defaults().reflexive(reflexive),
          pairs -> present(pairs, graph, engine));
    }
    Closure closure = Closure.from(vertices(graph, "--from", from));
    closure = method == null ? closure : closure.method(method);
    return new Job<>(batch == null ? closure : closure.batch(batch), ClosureCommand::present);
  }

  private static Report present(VertexSet reached) {
    return new Report(Text.count(reached.size(), "vertex", "vertices") + " reached")
        .with("reached", reached.size())
        .table(Table.ofVertices(reached::vertices, reached.size(), (vertex, row) -> {}));
  }

  private Report present(ClosurePairs pairs, Graph graph, Engine engine) {
    Table table =
        counts
            ? Table.ofAllVertices(
                graph, (vertex, row) -> row.integer(pairs.targetCount(vertex)), "reaches")
            : new Table(
                List.of("source", "target"),
                pairs.size(),
                sink ->
                    pairs.forEach(
                        (source, target) -> sink.vertex(source).vertex(target).endRow(), engine));
    return new Report(Text.count(pairs.size(), "pair", "pairs") + " in the transitive closure")
        .with("pairs", pairs.size())
        .table(table);
  }
}
