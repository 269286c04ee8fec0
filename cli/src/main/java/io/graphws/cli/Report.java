package io.graphws.cli;

import io.graphws.algorithms.Scores;
import io.graphws.graphs.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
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

  Report(String headline) {
    this.headline = headline;
  }

  Report with(String key, @Nullable Object value) {
    result.put(key, value);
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
}
