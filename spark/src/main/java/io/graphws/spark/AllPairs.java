package io.graphws.spark;

import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The transitive closure, by keys. */
interface AllPairs {
  /** Returns the columns source and target. */
  Dataset<Row> pairs();

  /** Returns the columns vertex and reaches. */
  Dataset<Row> counts();

  static AllPairs of(
      SparkSession spark,
      KeyedEdges graph,
      boolean directed,
      boolean reflexive,
      Settings settings) {
    int partitions = graph.partitions();
    int tasks = Math.max(partitions, spark.sparkContext().defaultParallelism());
    ContractionRounds rounds =
        new ContractionRounds(
                graph.edges(), directed ? Contraction.CONDENSATION : Contraction.FOREST, settings)
            .mergeSmall();
    if (rounds.fits()) {
      return new BroadcastClosure(spark, rounds.edges(), directed, reflexive, tasks, settings);
    }
    JavaRDD<Edges> labels =
        directed
            ? StrongComponents.labels(rounds, partitions, settings)
            : Connectivity.find(Connectivity.Goal.LABELS, rounds.edges(), partitions, settings);
    return new CondensedClosure(spark, rounds.edges(), labels, reflexive, tasks, settings);
  }
}
