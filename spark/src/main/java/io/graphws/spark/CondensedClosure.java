package io.graphws.spark;

import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The closure of a graph that the driver can't hold. The pairs are found between its strong
 * components, so a cycle of any length costs no round, and are spelled out only at the end.
 */
final class CondensedClosure implements AllPairs {
  private static final String PAIRS = "source bigint, target bigint";

  /** The columns vertex and component. */
  private final Dataset<Row> members;

  /** The pairs of components, as source and target. */
  private final Dataset<Row> between;

  /** Takes the edges, and a pair of each vertex and its component. */
  CondensedClosure(
      SparkSession spark,
      JavaRDD<Edges> edges,
      JavaRDD<Edges> labels,
      boolean reflexive,
      int tasks,
      Settings settings) {
    this.members = Frames.of(spark, labels.flatMap(Edges::rows), "vertex bigint, component bigint");
    Dataset<Row> arcs = Frames.of(spark, edges.flatMap(Edges::rows), PAIRS);
    JavaRDD<Edges> links =
        Checkpoints.save(Frames.toEdges(translated(arcs, "vertex", "component").distinct()));
    edges.unpersist(false);
    Dataset<Row> all = Frames.of(spark, links.flatMap(Edges::rows), PAIRS);
    Dataset<Row> dag = all.where("source <> target");
    Dataset<Row> paths =
        dag.count() <= settings.driverBudget()
            ? new BroadcastClosure(spark, Frames.toEdges(dag), true, false, tasks, settings).pairs()
            : PathDoubling.closure(dag);
    this.between =
        paths.union(
            reflexive
                ? members.where("vertex = component").select("component", "component")
                : all.where("source = target"));
  }

  /** Replaces both ends of some pairs, from one column of the members to the other. */
  private Dataset<Row> translated(Dataset<Row> pairs, String from, String to) {
    return pairs
        .join(members.selectExpr(from + " AS source", to + " AS first"), "source")
        .join(members.selectExpr(from + " AS target", to + " AS second"), "target")
        .selectExpr("first AS source", "second AS target");
  }

  @Override
  public Dataset<Row> pairs() {
    return translated(between, "component", "vertex");
  }

  @Override
  public Dataset<Row> counts() {
    Dataset<Row> sizes = members.groupBy("component").count().toDF("target", "size");
    Dataset<Row> reached =
        between.join(sizes, "target").groupBy("source").sum("size").toDF("component", "reaches");
    return members
        .join(reached, "component", "left")
        .selectExpr("vertex", "nvl(reaches, 0) AS reaches");
  }
}
