package io.graphws.cli;

import io.graphws.algorithms.Counts;
import io.graphws.algorithms.Partition;
import io.graphws.algorithms.Scores;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a command found, for a person and for a script. */
final class Report {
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

  Report(String headline) {
    this.headline = headline;
  }

  Report with(String key, @Nullable Object value) {
    result.put(key, value);
    return this;
  }

  Report drawn(Supplier<Graph> graph) {
    drawn = graph;
    return this;
  }

  Report table(Table rows) {
    table = rows;
    return this;
  }

  /** Sets a table of one value for each vertex, whose summary shows the greatest. */
  Report ranking(Graph graph, String column, IntFunction<int[]> top, Table.Cells value) {
    ranking =
        count ->
            Table.ofVertices(
                () -> Arrays.stream(top.apply(count)), graph.vertexCount(), value, column);
    return table(Table.ofAllVertices(graph, value, column));
  }

  Report ranking(Graph graph, String column, Scores scores) {
    return ranking(graph, column, scores::top, (vertex, row) -> row.real(scores.get(vertex)));
  }

  Report ranking(Graph graph, String column, Counts counts) {
    return ranking(graph, column, counts::top, (vertex, row) -> row.integer(counts.get(vertex)));
  }

  Report groups(Graph graph, String column, Partition partition) {
    drawn = () -> graph;
    styling = writer -> writer.groups(column, partition::label);
    return table(
        Table.ofAllVertices(graph, (vertex, row) -> row.vertex(partition.label(vertex)), column));
  }

  Report edges(Graph chosen) {
    drawn = () -> chosen;
    boolean weighted = chosen.isWeighted();
    List<String> columns =
        weighted ? List.of("source", "target", "weight") : List.of("source", "target");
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
}
