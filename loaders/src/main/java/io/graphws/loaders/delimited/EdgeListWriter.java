package io.graphws.loaders.delimited;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.graphs.Graph;
import io.graphws.loaders.io.TextOutput;
import io.graphws.loaders.spi.FormatWriter;
import io.graphws.loaders.spi.Writing;
import java.util.BitSet;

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
    TextOutput out = writing.out;
    boolean bare = delimiter == Row.BLANKS;
    boolean weighted =
        weights == Weights.ALWAYS || (weights == Weights.IF_STORED && graph.isWeighted());
    boolean typed = !bare && !graph.isDirected();
    if (!bare) {
      out.text(
          "source"
              + delimiter
              + "target"
              + (weighted ? delimiter + "weight" : "")
              + (typed ? delimiter + "type\n" : "\n"));
    }
    byte[] ending = (typed ? delimiter + "Undirected\n" : "\n").getBytes(UTF_8);
    IdCells cells = new IdCells(graph.ids(), delimiter, writing.spreadsheet);
    BitSet written = new BitSet(graph.vertexCount());
    writing.forEachEdge(
        (source, target, weight) -> {
          cells.write(source, out);
          cells.write(target, out.ascii(delimiter));
          if (weighted) {
            out.ascii(delimiter).real(weight);
          }
          out.bytes(ending);
          written.set(source);
          written.set(target);
        });
    cells.warnings().forEach(writing::warn);
    if (bare && !graph.isDirected()) {
      writing.warn("this format can't say that the graph is undirected; read it with --undirected");
    }
    if (graph.isWeighted() && !weighted) {
      writing.warn("this format has no weights, so they were left out; .wel keeps them");
    }
    int isolated = graph.vertexCount() - written.cardinality();
    if (isolated > 0) {
      writing.warn("an edge list can't hold isolated vertices: " + isolated + " left out");
    }
  }
}
