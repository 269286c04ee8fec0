package io.graphws.cli;

import io.graphws.graphs.Graph;
import io.graphws.loaders.table.RowSink;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A result's rows, produced on demand.
 *
 * @param rows sends the rows in order, for as long as the sink wants more
 */
record Table(List<String> columns, long size, Consumer<RowSink> rows) {
  /** Adds the cells that follow a vertex's id. */
  interface Cells {
    void add(int vertex, RowSink row);
  }

  /** Returns a table with a row for each of some vertices, whose first column is "vertex". */
  static Table ofVertices(Supplier<IntStream> vertices, long size, Cells cells, String... names) {
    List<String> columns = new ArrayList<>(List.of("vertex"));
    columns.addAll(List.of(names));
    return new Table(
        columns,
        size,
        sink -> {
          PrimitiveIterator.OfInt all = vertices.get().iterator();
          for (boolean more = true; more && all.hasNext(); more = sink.endRow()) {
            int vertex = all.nextInt();
            cells.add(vertex, sink.vertex(vertex));
          }
        });
  }

  static Table ofAllVertices(Graph graph, Cells cells, String... names) {
    return ofVertices(
        () -> IntStream.range(0, graph.vertexCount()), graph.vertexCount(), cells, names);
  }
}
