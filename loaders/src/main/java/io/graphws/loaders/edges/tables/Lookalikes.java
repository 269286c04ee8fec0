package io.graphws.loaders.edges.tables;

import io.graphws.graphs.Graph;
import io.graphws.loaders.edges.Pieces;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.SampleRow;
import io.graphws.loaders.syntax.Numbers;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tables that parse as edges, but probably mean something else. */
final class Lookalikes {
  private static final int COLUMNS_COMPARED = 12;

  private Lookalikes() {}

  static void checkFirstRows(Columns columns, ReadOptions options, Findings findings) {
    Layout layout = columns.layout;
    List<SampleRow> rows = layout.heading.sample();
    if (rows.isEmpty() || options.choosesEnds() || layout.headed || layout.width < 3) {
      return;
    }
    if (isBareMatrix(rows, layout.width)) {
      findings.warn(
          Warning.Kind.FORMAT,
          "this looks like an adjacency matrix, but each row was read as one edge; label its rows and columns, or confirm with --source-column=1");
    } else if (hasRelationInTheMiddle(layout)) {
      findings.warn(
          Warning.Kind.COLUMNS,
          "column 2 looks like a relation, but was read as the target; use --target-column=3, or =2 to confirm");
    } else if (!layout.chains(0, 1)) {
      checkLaterColumns(layout, findings);
    }
  }

  private static boolean isBareMatrix(List<SampleRow> rows, int width) {
    return rows.size() == Math.min(width, SampleRow.ROWS)
        && rows.stream()
            .allMatch(
                row ->
                    row.fields().size() == width
                        && row.fields().stream()
                            .allMatch(
                                field ->
                                    "0".equals(Numbers.whole(field))
                                        || "1".equals(Numbers.whole(field))));
  }

  /**
   * As in "a -> b" and Cytoscape's "a pp b": the sources come up again in column 3, and not in 2.
   */
  private static boolean hasRelationInTheMiddle(Layout layout) {
    Set<String> sources = layout.heading.values(0);
    Set<String> middles = layout.heading.values(1);
    for (String middle : middles) {
      if (sources.contains(middle) || Numbers.isNumber(middle)) {
        return false;
      }
    }
    return !Collections.disjoint(sources, layout.heading.values(2))
        || !Collections.disjoint(middles, Set.of("->", "-->", "--"));
  }

  /** Names that come up in two columns are more likely ids than those that stay in one. */
  private static void checkLaterColumns(Layout layout, Findings findings) {
    for (int second = 2; second < Math.min(layout.width, COLUMNS_COMPARED); second++) {
      boolean words = layout.heading.values(second).stream().noneMatch(Numbers::isNumber);
      for (int first = 0; words && first < second; first++) {
        if (layout.chains(first, second)) {
          findings.warn(
              Warning.Kind.COLUMNS,
              "columns 1 and 2 were read as the ends of each edge, but "
                  + (first + 1)
                  + " and "
                  + (second + 1)
                  + " look more like them; --source-column and --target-column choose");
          return;
        }
      }
    }
  }

  /** Returns how to read a table with a row of one field rightly, if skipping that row won't. */
  static @Nullable String hintForShortRow(Layout layout) {
    List<SampleRow> rows = layout.heading.sample();
    if (layout.headed || rows.isEmpty()) {
      return null;
    }
    int titles = 0;
    while (titles < rows.size() && rows.get(titles).width() < 2) {
      titles++;
    }
    Set<Integer> widths = new HashSet<>();
    for (SampleRow row : rows.subList(titles, rows.size())) {
      widths.add(row.width());
    }
    if (titles > 0 && widths.size() == 1) {
      return "--header passes over a title above the column names";
    }
    boolean namesVertices =
        rows.stream()
            .anyMatch(row -> row.width() == 1 && layout.heading.values(1).contains(row.field(0)));
    if (widths.size() > 2 || (widths.size() == 2 && (namesVertices || !widths.contains(1)))) {
      char delimiter = layout.heading.delimiter();
      return "a list of neighbours needs --format=adjacency"
          + (delimiter == Heading.BLANKS || delimiter == '\t'
              ? ""
              : " --delimiter='" + delimiter + "'");
    }
    return null;
  }

  /** Looks at a first row of integers, which only the whole graph can show to be no edge. */
  static void checkFirstEdge(Pieces graph, Layout layout, Findings findings) {
    List<SampleRow> rows = layout.heading.sample();
    if (rows.size() < 2 || !graph.isNumeric()) {
      return;
    }
    SampleRow first = rows.get(0);
    String doubt =
        numbersColumns(first, layout) && isLoneEdge(graph, "0", "1")
            ? "number the columns, as pandas does"
            : countsTheRest(first, graph) ? "count the vertices and edges" : null;
    if (doubt != null) {
      findings.warn(
          Warning.Kind.HEADER,
          findings.place(first.line())
              + " was read as an edge, but may "
              + doubt
              + "; use --header, or --no-header to confirm");
    }
  }

  private static boolean numbersColumns(SampleRow first, Layout layout) {
    for (int column = 0; column < first.width(); column++) {
      if (!first.field(column).equals(Integer.toString(column))) {
        return false;
      }
    }
    return layout.heading.delimiter() != Heading.BLANKS;
  }

  /** The count of vertices is their number, or the greatest id, or one more than that. */
  private static boolean countsTheRest(SampleRow first, Pieces graph) {
    long edges = graph.edgeCount() - 1;
    if (first.width() != 2
        || !first.field(1).equals(Long.toString(edges))
        || graph.present(List.of(first.field(0))).isEmpty()) {
      return false;
    }
    long vertices = Long.parseLong(first.field(0));
    long greater =
        graph.askOfVertices(id -> id, (piece, engine) -> above(vertices, piece), Long::sum);
    // Read as an edge, the line itself may have added two vertices.
    return vertices > 1
        && vertices >= graph.vertexCount() - 2
        && (greater == 0
            || (greater == 1
                && edges > vertices
                && !graph.present(List.of(first.field(1))).isEmpty()));
  }

  private static long above(long id, Graph piece) {
    return IntStream.range(0, piece.vertexCount())
        .filter(vertex -> piece.ids().number(vertex) > id)
        .count();
  }

  /** Returns whether two ids have one edge between them, and no other. */
  private static boolean isLoneEdge(Pieces graph, String source, String target) {
    return Incidence.between(graph, source, target) == 1
        && Incidence.count(graph, List.of(source, target)) == 1;
  }
}
