package io.graphws.cli;

import io.graphws.graphs.Graph;
import io.graphws.loaders.table.RowSink;
import java.util.ArrayList;
import java.util.List;

/** Collects the first rows of a table, to be shown to a person. */
final class Preview implements RowSink {
  private final Graph graph;
  private final int limit;
  private final boolean bars;
  private final List<List<String>> rows = new ArrayList<>();
  private List<String> row = new ArrayList<>();
  private double value;
  private double greatest;

  private Preview(Graph graph, int limit, boolean bars) {
    this.graph = graph;
    this.limit = limit;
    this.bars = bars;
  }

  static String of(Report report, Graph graph, int limit, Terminal terminal) {
    Table table = report.ranking != null ? report.ranking.apply(limit) : report.table;
    if (table == null || table.size() == 0 || limit == 0) {
      return "";
    }
    Preview preview = new Preview(graph, limit, report.ranking != null);
    preview.rows.add(table.columns());
    table.rows().accept(preview);
    String shown =
        table.size() <= limit
            ? ""
            : (preview.bars ? "top " : "first ")
                + limit
                + " of "
                + Text.grouped(table.size())
                + " rows; ";
    return Text.columns(preview.rows, terminal)
        + terminal.faint("(" + shown + "-o FILE saves them all, -o - prints them as CSV)")
        + "\n";
  }

  @Override
  public RowSink vertex(int vertex) {
    return word(vertex < 0 ? "" : Terminal.printable(graph.id(vertex)));
  }

  @Override
  public RowSink integer(long number) {
    value = (double) number;
    return word(Long.toString(number));
  }

  @Override
  public RowSink real(double number) {
    value = number;
    return word(Text.exact(number));
  }

  @Override
  public RowSink bool(boolean flag) {
    return word(Boolean.toString(flag));
  }

  @Override
  public RowSink word(String word) {
    row.add(word);
    return this;
  }

  @Override
  public boolean endRow() {
    greatest = Math.max(greatest, value); // a ranking starts with its greatest
    if (bars) {
      row.add(Text.bar(value, greatest));
    }
    rows.add(row);
    row = new ArrayList<>();
    return rows.size() <= limit;
  }
}
