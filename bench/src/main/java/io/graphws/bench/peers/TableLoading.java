package io.graphws.bench.peers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a table's format, its kind of ids and {@code --where} cost, as the loadMs of new processes.
 */
final class TableLoading {
  /** Each kind of id, as SQL of the number n. */
  private static final List<Map.Entry<String, String>> IDS =
      List.of(
          Map.entry("small", "n::BIGINT"),
          Map.entry("64-bit", "(hash(n) >> 1)::BIGINT"),
          Map.entry("UUID", "md5(n::VARCHAR)::UUID::VARCHAR"));

  private final Lab lab;
  private final Sheet sheet = new Sheet("6 million rows", "ms");

  private TableLoading(Lab lab) {
    this.lab = lab;
  }

  static Sheet run(Lab lab) {
    return new TableLoading(lab).measure();
  }

  private Sheet measure() {
    for (Map.Entry<String, String> ids : IDS) {
      String ends = "id(hash(i, 1) % 2000000) AS source, id(hash(i, 2) % 2000000) AS target";
      Path csv = table(ids.getKey() + ".csv", ids.getValue(), ends, "");
      Path parquet = table(ids.getKey() + ".parquet", ids.getValue(), ends, "");
      List<Times> times = takeTurns(List.of(List.of(csv), List.of(parquet)));
      sheet.row("CSV, " + ids.getKey() + " ids", times.get(0));
      sheet.row("Parquet, " + ids.getKey() + " ids", times.get(1));
    }
    String wide =
        "id(hash(i, 1) % 2000000) AS source, id(hash(i, 2) % 2000000) AS target, ['is_a', 'part_of'][1 + i % 2] AS kind, i % 1000 / 1000 AS score";
    Path quoted = table("quoted.csv", "'v' || n", wide, "(FORCE_QUOTE *)");
    sheet.row("CSV, every field quoted", takeTurns(List.of(List.of(quoted))).get(0));
    Path scored = table("scored.csv", "n", wide, "");
    List<Times> times =
        takeTurns(
            List.of(
                List.of(scored),
                List.of(scored, "--where=kind=is_a|part_of"),
                List.of(scored, "--where=score>=0")));
    sheet.row("CSV of four columns", times.get(0));
    sheet.row("with `--where` on text", times.get(1));
    sheet.row("with `--where` on numbers", times.get(2));
    return sheet;
  }

  /** DuckDB writes the files, with its own defaults. */
  private Path table(String name, String id, String columns, String options) {
    Path file = lab.folder.resolve("table-" + name);
    if (Files.exists(file)) {
      return file;
    }
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
        Statement sql = database.createStatement()) {
      sql.execute("CREATE MACRO id(n) AS " + id);
      sql.execute(
          "COPY (SELECT "
              + columns
              + " FROM range(6000000) AS numbers(i)) TO '"
              + file.toString().replace("'", "''")
              + "' "
              + options);
      return file;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Loads each input in turn, starting from another each round. All must find the same graph. */
  private List<Times> takeTurns(List<List<Object>> inputs) {
    List<Times> times = inputs.stream().map(unused -> new Times()).toList();
    Set<List<Double>> graphs = new HashSet<>();
    for (int round = 0; round < 2 * lab.rounds + 1; round++) {
      for (int turn = 0; turn < inputs.size(); turn++) {
        int side = (round + turn) % inputs.size();
        Printout info = lab.graphws(Lab.words("info", inputs.get(side)));
        times.get(side).add(info.value("loadMs"));
        graphs.add(
            Stream.of("vertices", "edges", "selfLoops", "repeatedEdges", "maxDegree")
                .map(info::value)
                .toList());
      }
    }
    if (graphs.size() > 1) {
      throw new IllegalStateException(inputs + " find different graphs: " + graphs);
    }
    return times;
  }
}
