package io.graphws.bench.peers;

import io.graphws.algorithms.reachability.Reach;
import io.graphws.algorithms.reachability.ReachIndex;
import io.graphws.datasets.Generator;
import io.graphws.graphs.Graph;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The all-pairs closure beside DuckDB's recursive query, and the index beside a search a query. */
final class Reachability {
  private static final int QUERIES = 1_000_000;
  private static final int SEARCHED = 3000;

  private Reachability() {}

  static Sheet run(Lab lab) {
    Sheet sheet = new Sheet("Experiment", "graphws", "Compared with", "Its time", "Ratio");
    countPairs(lab, sheet);
    Graph dag = Generator.dag(1_000_000, 5_000_000).generate(lab.engine);
    askPairs(dag, lab, sheet);
    Times counting = new Times();
    Path file = lab.write(dag, "dag-large.gws");
    double pairs =
        counting
            .time(
                () ->
                    lab.graphws(
                        Map.of("JAVA_OPTS", "-Xmx2g"),
                        lab.engine.threads(),
                        Lab.words("closure", file)))
            .value("pairs");
    sheet.row(
        "Count that DAG's " + Sheet.number(pairs) + " pairs in a 2 GB heap, whole process",
        counting + " ms",
        "",
        "",
        "");
    return sheet;
  }

  private static void countPairs(Lab lab, Sheet sheet) {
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
  }

  private static void askPairs(Graph dag, Lab lab, Sheet sheet) {
    Times building = new Times();
    ReachIndex index = building.timeWarm(4, () -> Reach.index().run(dag, lab.engine));
    Random random = new Random(1);
    int[] sources = random.ints(QUERIES, 0, dag.vertexCount()).toArray();
    int[] targets = random.ints(QUERIES, 0, dag.vertexCount()).toArray();
    Sequential plain = new Sequential(dag);
    boolean[] seen = new boolean[dag.vertexCount()];
    int[] queue = new int[dag.vertexCount()];
    IntPredicate search =
        pair -> {
          int size = plain.search(sources[pair], targets[pair], null, seen, queue);
          for (int i = 0; i < size; i++) {
            seen[queue[i]] = false;
          }
          return size > 1 && queue[size - 1] == targets[pair];
        };
    Times ours = new Times();
    Times theirs = new Times();
    for (int round = 0; round < lab.rounds; round++) {
      int[] found =
          ours.time(
              () ->
                  IntStream.range(0, QUERIES)
                      .filter(pair -> index.reaches(sources[pair], targets[pair]))
                      .toArray());
      int[] searched = theirs.time(() -> IntStream.range(0, SEARCHED).filter(search).toArray());
      if (!Arrays.equals(
          searched, Arrays.stream(found).takeWhile(pair -> pair < SEARCHED).toArray())) {
        throw new IllegalStateException("the index and the search disagree");
      }
    }
    double mine = 1000 * ours.median() / QUERIES;
    double other = 1000 * theirs.median() / SEARCHED;
    sheet.row(
        "Index a DAG of 1M vertices and 5M edges",
        building
            + " ms, "
            + Sheet.number((double) index.memoryBytes() / dag.vertexCount())
            + " bytes a vertex",
        "",
        "",
        "");
    sheet.row(
        "Answer a random pair, on one thread",
        Sheet.number(mine) + " µs",
        "a search that stops at the target",
        Sheet.number(other) + " µs",
        Sheet.ratio(other / mine));
  }
}
