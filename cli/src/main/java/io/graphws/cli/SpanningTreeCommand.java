package io.graphws.cli;

import io.graphws.algorithms.trees.Forest;
import io.graphws.algorithms.trees.SpanningTree;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "A spanning forest, with direction ignored.",
      "",
      "Example: graphws spanning-tree -o tree.csv graph.csv",
      ""
    })
final class SpanningTreeCommand extends TraversalCommand {
  @Option(names = "--from", paramLabel = "ID", description = "Only the tree rooted at this vertex.")
  @Nullable String from;

  @Override
  Graph prepare(Graph graph, Engine engine) {
    return withReverse(graph, engine);
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    SpanningTree tree =
        from == null ? SpanningTree.defaults() : SpanningTree.from(vertex(graph, "--from", from));
    tree = method == null ? tree : tree.method(method);
    return new Job<>(batch == null ? tree : tree.batch(batch), forest -> present(forest, engine));
  }

  @Override
  Drawing drawing() {
    return Drawing.EDGES;
  }

  static Report present(Forest forest, Engine engine) {
    return present(forest, engine, (vertex, row) -> row.vertex(forest.parent(vertex)), "parent");
  }

  static Report present(Forest forest, Engine engine, Table.Cells cells, String... columns) {
    int trees = forest.treeCount();
    int edges = forest.edgeCount();
    return new Report(
            Text.count(trees, "tree", "trees") + " with " + Text.count(edges, "edge", "edges"))
        .with("trees", trees)
        .with("treeEdges", edges)
        .drawn(() -> forest.toGraph(engine))
        .table(Table.ofVertices(forest::vertices, (long) trees + edges, cells, columns));
  }
}
