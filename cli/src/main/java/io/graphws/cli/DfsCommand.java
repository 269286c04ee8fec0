package io.graphws.cli;

import io.graphws.algorithms.trees.DfsOrder;
import io.graphws.algorithms.trees.OrderedDfs;
import io.graphws.algorithms.trees.ParallelDfs;
import io.graphws.engine.Engine;
import io.graphws.engine.SpawnPolicy;
import io.graphws.engine.Spawning;
import io.graphws.graphs.Graph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "A depth-first forest: parallel, or in the exact sequential order.",
      "",
      "Example: graphws dfs --ordered --from=app graph.csv",
      ""
    })
final class DfsCommand extends Analysis {
  @Option(names = "--from", paramLabel = "ID", description = "Only the tree rooted at this vertex.")
  @Nullable String from;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      converter = Choice.Policy.class,
      description = "When to queue a child: ${COMPLETION-CANDIDATES}. Default: adaptive.")
  @Nullable SpawnPolicy policy;

  @Option(
      names = "--ordered",
      description = "Search sequentially, and give preorder and postorder numbers.")
  boolean ordered;

  @Override
  void checkUsage() {
    super.checkUsage();
    require(!ordered || policy == null, "--ordered is sequential, so it has no --policy");
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    if (ordered) {
      return new Job<>(
          from == null ? OrderedDfs.defaults() : OrderedDfs.from(vertex(graph, "--from", from)),
          order -> present(order, engine));
    }
    ParallelDfs search =
        from == null ? ParallelDfs.defaults() : ParallelDfs.from(vertex(graph, "--from", from));
    return new Job<>(
        policy == null ? search : search.spawning(Spawning.defaults().policy(policy)),
        forest -> SpanningTreeCommand.present(forest, engine));
  }

  @Override
  Drawing drawing() {
    return Drawing.EDGES;
  }

  private static Report present(DfsOrder order, Engine engine) {
    Table.Cells cells =
        (vertex, row) ->
            row.vertex(order.forest().parent(vertex))
                .integer(order.preorder(vertex))
                .integer(order.postorder(vertex));
    return SpanningTreeCommand.present(
        order.forest(), engine, cells, "parent", "preorder", "postorder");
  }
}
