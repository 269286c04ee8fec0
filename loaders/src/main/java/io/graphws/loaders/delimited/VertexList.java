package io.graphws.loaders.delimited;

import io.graphws.loaders.io.Lookahead;
import io.graphws.loaders.io.WeightParser;
import io.graphws.loaders.spi.Limits;
import io.graphws.loaders.spi.ReadOptions;
import io.graphws.loaders.spi.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Reads a file of ids, one to a row: the column named like an id, or else the first. */
public final class VertexList {
  private static final Set<String> ID_NAMES = Set.of("id", "vertex", "node", "nodeid", "vertexid");

  private VertexList() {}

  public static void read(Path file, Reading graph) throws IOException {
    ReadOptions options = new ReadOptions();
    options.encoding = graph.options.encoding;
    options.skipBadLines = graph.options.skipBadLines;
    Reading reading = new Reading(file.toString(), file, options, graph.engine);
    try (InputStream bytes = Reading.open(file);
        Lookahead input = reading.decode(reading.decompress(bytes))) {
      Sample sample = DelimiterGuess.sample(Sample.head(input), reading);
      // A bare list has no delimiter, and its ids may have spaces.
      char delimiter =
          sample.delimiter() == Row.BLANKS && !startsWithNumbers(sample)
              ? '\t'
              : sample.delimiter();
      int column =
          sample.rows().isEmpty() || delimiter != sample.delimiter()
              ? ColumnNames.ABSENT
              : idColumn(sample.rows().get(0).fields());
      long line = 1;
      if (!sample.rows().isEmpty()
          && (column != ColumnNames.ABSENT || isLoneIdName(sample.rows().get(0)))) {
        input.discard(sample.rows().get(0).nextOffset());
        line = sample.rows().get(0).nextNumber();
      }
      OrderedRows.read(
          input,
          delimiter,
          line,
          0,
          reading,
          (values, unused) -> graph.builder.addVertex(id(values, Math.max(0, column))));
    }
    graph.include(reading);
    graph.note("vertices from " + file);
  }

  private static boolean startsWithNumbers(Sample sample) {
    return sample.rows().stream().skip(1).allMatch(row -> WeightParser.isNumber(row.field(0)))
        && sample.rows().size() > 1;
  }

  private static boolean isLoneIdName(Sample.Line row) {
    return row.fields().size() == 1
        && (idColumn(row.fields()) == 0 || row.field(0).equalsIgnoreCase("name"));
  }

  private static int idColumn(List<String> header) {
    for (int column = 0; column < header.size(); column++) {
      String name = header.get(column);
      if (ID_NAMES.contains(ColumnNames.plain(name)) || name.matches(".*:ID(\\(.*\\))?")) {
        return column;
      }
    }
    return ColumnNames.ABSENT;
  }

  private static String id(List<String> values, int column) {
    String id = column < values.size() ? values.get(column) : "";
    Limits.checkId(id.length());
    return id;
  }
}
