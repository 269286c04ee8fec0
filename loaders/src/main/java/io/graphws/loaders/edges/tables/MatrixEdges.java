package io.graphws.loaders.edges.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.graphs.EdgeBuffer;
import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.edges.EdgeWeights;
import io.graphws.loaders.edges.MissingValues;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.rows.HeaderGuess;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.Row;
import io.graphws.loaders.rows.RowConsumer;
import io.graphws.loaders.rows.RowScan;
import io.graphws.loaders.rows.SampleRow;
import io.graphws.loaders.rows.Table;
import io.graphws.loaders.rows.TableScan;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Limits;
import io.graphws.loaders.syntax.WeightParser;
import java.io.IOException;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a square table with the same labels across and down. Zero or empty is no edge. */
public final class MatrixEdges implements RowConsumer {
  private final Input input;
  private final EdgeBuffer edges;
  private final List<String> labels;
  private final Map<String, Integer> unread = new HashMap<>();
  private final int[] keys;
  private final double[] values;
  private final WeightParser weights;
  private final MissingValues missing;

  private MatrixEdges(Heading heading, Input input, Assembly assembly) throws IOException {
    this.input = input;
    this.edges = assembly.builder.newBuffer();
    this.labels = heading.names().subList(1, new SampleRow(heading.names(), 0).width());
    this.keys = new int[labels.size()];
    this.values = new double[labels.size()];
    this.weights = new WeightParser(input.options.decimal, heading.delimiter() == ';');
    this.missing = new MissingValues(input.options, true);
    for (int column = 0; column < keys.length; column++) {
      String label = labels.get(column);
      if (label.isEmpty()
          || label.getBytes(UTF_8).length > Limits.ID_BYTES
          || unread.put(label, column) != null) {
        throw input.findings.malformed(
            0, "column " + (column + 2) + " of the matrix has no label of its own");
      }
      keys[column] = edges.key(label);
      edges.addVertex(keys[column]);
    }
  }

  public static boolean recognizes(Heading heading) {
    return HeaderGuess.isMatrix(heading.names(), heading.sample());
  }

  public static void read(Table table, Input input, Assembly assembly) throws IOException {
    Heading heading = table.heading();
    if (new SampleRow(heading.names(), 0).width() < 2) {
      throw input.findings.malformed(0, "a matrix needs a first row of labels");
    }
    if (input.options.weightColumn != null) {
      throw input.findings.misused(
          "--weight-column doesn't apply: a matrix's cells are its weights");
    }
    input.findings.note("labelled matrix");
    assembly.listsBothEnds();
    MatrixEdges matrix = new MatrixEdges(heading, input, assembly);
    BitSet all = new BitSet();
    all.set(0, heading.width());
    new TableScan(table, input, all).inOrder(matrix);
    if (matrix.weights.hasRounded() && input.options.wantsWeights()) {
      EdgeWeights.warnOfRounding(input.findings);
    }
    if (!matrix.unread.isEmpty()) {
      input.findings.badLine(
          0,
          new BadLineException(
              "the matrix has no row for "
                  + BadLineException.quote(Collections.min(matrix.unread.keySet())),
              "is it cut short?"));
    }
  }

  @Override
  public void accept(Row row, RowScan scan) {
    Integer source = unread.remove(row.text(0));
    if (source == null) {
      throw new BadLineException(
          "the row "
              + BadLineException.quote(row.text(0))
              + (labels.contains(row.text(0))
                  ? " comes twice"
                  : " has no column, and a matrix needs the same labels across and down"));
    }
    if (row.count() <= keys.length || row.width() > keys.length + 1) {
      throw new BadLineException(
          "expected a label and " + keys.length + " values, but found " + (row.count() - 1));
    }
    for (int column = 1; column <= keys.length; column++) {
      values[column - 1] =
          missing.isMissing(row, column)
              ? 0
              : weights.parse(
                  row.bytes(),
                  row.start(column),
                  row.end(column),
                  row.type(column) != Row.Type.TEXT);
    }
    for (int target = 0; target < keys.length; target++) {
      if (values[target] != 0 && input.options.readsWeights()) {
        edges.addEdge(keys[source], keys[target], values[target]);
      } else if (values[target] != 0) {
        edges.addEdge(keys[source], keys[target]);
      }
    }
  }
}
