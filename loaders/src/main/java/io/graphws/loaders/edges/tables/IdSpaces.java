package io.graphws.loaders.edges.tables;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.edges.GraphCopy;
import io.graphws.loaders.edges.OnePiece;
import io.graphws.loaders.edges.Pieces;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Warning;
import java.util.BitSet;

/** In Neo4j's {@code :START_ID(Person)} and {@code :END_ID(Movie)}, person 1 is not movie 1. */
final class IdSpaces {
  private IdSpaces() {}

  static void keepApart(Pieces graph, Columns columns, Findings findings) {
    String first = space(EndColumns.nameOf(columns.ends.source(), columns.layout.heading));
    String second = space(EndColumns.nameOf(columns.ends.target(), columns.layout.heading));
    if (first.equals(second)) {
      return;
    }
    if (!graph.isDirected()) {
      findings.warn(
          Warning.Kind.IDS,
          "an id in both "
              + first
              + " and "
              + second
              + " was read as one vertex; --bipartite keeps them apart");
    } else if (graph.hasInnerVertex()) {
      findings.note("ids prefixed " + first + ": and " + second + ": to keep them apart");
      graph.dropStrays();
      graph.change((piece, engine) -> prefixed(piece, first, second, engine));
    }
  }

  private static Graph prefixed(Graph graph, String first, String second, Engine engine) {
    BitSet targets = OnePiece.targets(graph);
    return GraphCopy.renamed(
        graph,
        vertex ->
            graph.out().degree(vertex) > 0
                ? first + ":" + graph.id(vertex)
                : targets.get(vertex) ? null : graph.id(vertex),
        vertex -> targets.get(vertex) ? second + ":" + graph.id(vertex) : null,
        engine);
  }

  private static String space(String column) {
    int at = column.indexOf("_ID(");
    return at < 0 || !column.endsWith(")") ? "" : column.substring(at + 4, column.length() - 1);
  }
}
