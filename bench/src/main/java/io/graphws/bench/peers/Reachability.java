package io.graphws.bench.peers;

import io.graphws.datasets.Generator;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** The all-pairs closure beside DuckDB's recursive query. */
final class Reachability {
  private Reachability() {}

  static Sheet run(Lab lab) {
    Sheet sheet = new Sheet("Experiment", "graphws", "Compared with", "Its time", "Ratio");
    Path file = lab.write(Generator.dag(20_000, 100_000).generate(lab.engine), "dag-small.csv");
    Times warm = new Times();
    Times cold = new Times();
    Times theirs = new Times();
    double pairs = 0;
    String peer = "DuckDB";
    for (int round = 0; round < lab.rounds; round++) {
      Printout mine = lab.graphws(Lab.words("closure --repeat=30", file));
      warm.addWarm(mine.json("computeMs"));
      cold.add(mine.value("computeMs"));
      pairs = mine.value("pairs");
      try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
          Statement sql = database.createStatement()) {
        peer = "DuckDB " + database.getMetaData().getDatabaseProductVersion();
        sql.execute("SET threads = " + lab.engine.threads());
        sql.execute(
            "CREATE TABLE edge AS SELECT source::INT AS source, target::INT AS target FROM read_csv('"
                + file.toString().replace("'", "''")
                + "')");
        long start = System.nanoTime();
        try (ResultSet count =
            sql.executeQuery(
                "WITH RECURSIVE pair AS (SELECT source, target FROM edge UNION SELECT pair.source, edge.target FROM pair JOIN edge ON pair.target = edge.source) SELECT count(*) FROM pair")) {
          theirs.add((System.nanoTime() - start) / 1e6);
          if (!count.next() || count.getDouble(1) != pairs) {
            throw new IllegalStateException("DuckDB doesn't count " + pairs + " pairs");
          }
        }
      } catch (SQLException e) {
        System.err.println(e);
      }
    }
    sheet.row(
        "Count the "
            + Sheet.number(pairs)
            + " pairs of a DAG of 20,000 vertices and 100,000 edges, warm",
        warm + " ms",
        peer,
        theirs + " ms",
        Sheet.ratio(theirs.median() / warm.median()));
    sheet.row(
        "The same, first run in a JVM",
        cold + " ms",
        peer,
        theirs + " ms",
        Sheet.ratio(theirs.median() / cold.median()));
    return sheet;
  }
}
