package io.graphws.cli.reports;

import io.graphws.algorithms.Counts;
import io.graphws.algorithms.EdgeSet;
import io.graphws.algorithms.PairConsumer;
import io.graphws.algorithms.Partition;
import io.graphws.algorithms.Scores;
import io.graphws.cli.terminal.Terminal;
import io.graphws.engine.Engine;
import io.graphws.frontend.ExitException;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphWriter;
import io.graphws.loaders.table.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a command found, for a person and for a script. */
public final class Report {
  final String headline;

  /** The {@code result} of the JSON summary. */
  final Map<String, @Nullable Object> result = new LinkedHashMap<>();

  final List<String> warnings = new ArrayList<>();
  @Nullable Table table;

  /** Gives the top rows, to show instead of the table's first. */
  @Nullable IntFunction<Table> ranking;

  /** Shown instead of any rows. */
  @Nullable Function<Terminal, String> details;

  /** The result as a graph. See {@link Drawing}. */
  @Nullable Supplier<Graph> drawn;

  UnaryOperator<GraphWriter> styling = UnaryOperator.identity();

  /** If the table is a list of edges, counts the vertices of the result that are in no row. */
  @Nullable IntSupplier isolated;

  /** The groups of the drawn graph's vertices. */
  @Nullable Partition groups;

  /** The vertices of the input that each drawn one stands for, if some were merged. */
  @Nullable Partition merged;

  /** The vertices that a picture marks, numbered as in the input graph. */
  int[] sources = {};

  int[] targets = {};

  /** How the command ends, once all of this has been written. */
  public @Nullable ExitException failure;

  public Report(String headline) {
    this.headline = headline;
  }

  public Report with(String key, @Nullable Object value) {
    result.put(key, value);
    return this;
  }

  public Report warn(String warning) {
    warnings.add(warning);
    return this;
  }

  public Report details(Function<Terminal, String> text) {
    details = text;
    return this;
  }

  public Report drawn(Supplier<Graph> graph) {
    drawn = graph;
    return this;
  }

  /** Says that each drawn vertex stands for the part of the input that it labels. */
  public Report merged(Partition parts) {
    merged = parts;
    return this;
  }

  /** Marks the vertices that the question named. They are the input's, not the drawn graph's. */
  public Report marks(int[] sources, int[] targets) {
    this.sources = sources;
    this.targets = targets;
    return this;
  }

  public Report table(Table rows) {
    table = rows;
    return this;
  }

  /** Has the summary show the start of these rows, largest first, in place of the table's. */
  public Report largestRows(Supplier<Table> rows) {
    ranking = count -> rows.get();
    return this;
  }

  /** Sets a table of one value for each vertex, whose summary shows the greatest. */
  public Report ranking(Graph graph, Column column, IntFunction<int[]> top, Table.Cells value) {
    ranking =
        count ->
            Table.ofVertices(
                () -> Arrays.stream(top.apply(count)), graph.vertexCount(), value, column);
    return table(Table.ofAllVertices(graph, value, column));
  }

  public Report ranking(Graph graph, String column, Scores scores) {
    return ranking(
        graph, Column.real(column), scores::top, (vertex, row) -> row.real(scores.get(vertex)));
  }

  public Report ranking(Graph graph, String column, Counts counts) {
    return ranking(
        graph,
        Column.integer(column),
        counts::top,
        (vertex, row) -> row.integer(counts.get(vertex)));
  }

  public Report groups(Graph graph, String column, Partition partition) {
    drawn = () -> graph;
    groups = partition;
    styling = writer -> writer.groups(column, partition::label);
    return table(
        Table.ofAllVertices(
            graph, (vertex, row) -> row.vertex(partition.label(vertex)), Column.vertex(column)));
  }

  public Report edges(EdgeSet chosen, Engine engine) {
    drawn = () -> chosen.toGraph(engine);
    isolated = () -> chosen.vertices().size() - countEnds(chosen::forEach);
    return table(
        new Table(
            Table.ENDS,
            chosen.size(),
            sink -> chosen.forEach((from, to) -> sink.vertex(from).vertex(to).endRow())));
  }

  public Report edges(Graph chosen) {
    drawn = () -> chosen;
    isolated = () -> isolatedIn(chosen);
    boolean weighted = chosen.isWeighted();
    List<Column> columns = weighted ? Table.endsAnd(Column.real("weight")) : Table.ENDS;
    return table(
        new Table(
            columns,
            chosen.edgeCount(),
            sink ->
                chosen.forEachEdge(
                    (source, target, weight) -> {
                      sink.vertex(source).vertex(target);
                      return (weighted ? sink.real(weight) : sink).endRow();
                    })));
  }

  static int isolatedIn(Graph graph) {
    return graph.vertexCount()
        - countEnds(
            pairs -> graph.forEachEdge((source, target, weight) -> pairs.accept(source, target)));
  }

  private static int countEnds(Consumer<PairConsumer> edges) {
    BitSet ends = new BitSet();
    edges.accept(
        (source, target) -> {
          ends.set(source);
          ends.set(target);
          return true;
        });
    return ends.cardinality();
  }
}
