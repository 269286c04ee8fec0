package io.graphws.loaders.table;

import io.graphws.graphs.Graph;
import io.graphws.loaders.rows.EndPair;
import io.graphws.loaders.write.FormatWriter;
import io.graphws.loaders.write.Writing;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes an edge a line.
 *
 * @param delimiter a space gives a bare list, with no header and so no word on direction
 */
public record EdgeListWriter(char delimiter, Weights weights) implements FormatWriter {
  /** When there is a third column. */
  public enum Weights {
    NEVER,
    IF_STORED,
    ALWAYS
  }

  @Override
  public void write(Writing writing) {
    Graph graph = writing.graph;
    boolean bare = delimiter == ' ';
    boolean weighted =
        weights == Weights.ALWAYS || (weights == Weights.IF_STORED && graph.isWeighted());
    boolean typed = !bare && !graph.isDirected();
    List<Column> columns = EdgeTableWriter.columns(weighted, typed);
    TableEncoder table =
        new TableEncoder(
            TextEncoding.delimited(
                writing.stream, columns, graph.ids(), delimiter, writing.spreadsheet),
            columns,
            writing.engine);
    writing.forEachEdge(
        (source, target, weight) ->
            EdgeTableWriter.addRow(weighted, typed, source, target, weight, table));
    table.finish().forEach(writing::warn);
    if (bare && weights == Weights.IF_STORED && startsLikeHeader(graph)) {
      writing.warn("the first edge looks like a header; read the file with --no-header");
    }
    if (bare && !graph.isDirected()) {
      writing.warn(Writing.NO_DIRECTION);
    }
    if (graph.isWeighted() && !weighted) {
      writing.warn("this format has no weights, so they were left out; .wel keeps them");
    }
    writing.warnOfIsolatedVertices();
  }

  /** Only .el and .wel are known never to have a header. */
  private static boolean startsLikeHeader(Graph graph) {
    List<String> first = new ArrayList<>();
    graph.forEachEdge(
        (source, target, weight) -> !first.addAll(List.of(graph.id(source), graph.id(target))));
    return !EndPair.allIn(first).isEmpty();
  }
}
