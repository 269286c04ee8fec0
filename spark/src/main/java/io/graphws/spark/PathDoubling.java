package io.graphws.spark;

import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/**
 * The closure of an acyclic graph, by joins. All pairs up to some distance are known, and a round
 * extends those at exactly that distance: by one arc at first, which finds few pairs twice, and
 * then by every known pair, which doubles the distance. Each round saves only the pairs that are
 * new.
 */
final class PathDoubling {
  /** Up to here, doubling would save at most one round. */
  private static final int FIRST_DOUBLED = 4;

  private PathDoubling() {}

  /** Takes the columns source and target, without repeats, and returns the same. */
  static Dataset<Row> closure(Dataset<Row> dag) {
    Dataset<Row> arcs = dag.selectExpr("source", "target", "1d AS distance");
    Dataset<Row> known = arcs;
    Dataset<Row> furthest = arcs;
    for (long distance = 1; !furthest.isEmpty(); ) {
      boolean doubles = distance >= FIRST_DOUBLED;
      Dataset<Row> fresh =
          furthest
              .selectExpr("source", "target AS middle")
              .join((doubles ? known : arcs).toDF("middle", "target", "rest"), "middle")
              .groupBy("source", "target")
              .agg(functions.min("rest").plus(distance))
              .join(known, new String[] {"source", "target"}, "left_anti");
      JavaRDD<Edges> saved = Checkpoints.save(Frames.toEdges(fresh));
      Dataset<Row> found =
          Frames.of(
              dag.sparkSession(),
              saved.flatMap(Edges::rows),
              "source bigint, target bigint, distance double");
      distance += doubles ? distance : 1;
      furthest = found.where("distance = " + distance);
      known = known.union(found);
    }
    return known.select("source", "target");
  }
}
