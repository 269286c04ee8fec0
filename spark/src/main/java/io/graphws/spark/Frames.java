package io.graphws.spark;

import java.util.Iterator;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;

/** Between Spark's tables of keys and batches of {@link Edges}. */
final class Frames {
  private Frames() {}

  /** Takes two columns of keys, and perhaps one of weights. */
  static JavaRDD<Edges> toEdges(Dataset<Row> keyed) {
    boolean weighted = keyed.columns().length > 2;
    return internal(keyed)
        .mapPartitions(rows -> Batches.whileAny(rows, () -> batch(rows, weighted)));
  }

  /** Returns the rows as Spark holds them, where each is overwritten by the next. */
  static JavaRDD<InternalRow> internal(Dataset<Row> table) {
    return table.queryExecution().toRdd().toJavaRDD();
  }

  private static Edges batch(Iterator<InternalRow> rows, boolean weighted) {
    Edges batch = new Edges();
    while (batch.size() < Edges.BATCH && rows.hasNext()) {
      InternalRow row = whole(rows.next());
      batch.add(row.getLong(0), row.getLong(1));
      if (weighted) {
        batch.weigh(row.getDouble(2));
      }
    }
    return batch;
  }

  static InternalRow whole(InternalRow edge) {
    if (edge.anyNull()) {
      throw new BadEdgeException("an edge has no source, target or weight: one is null or empty");
    }
    return edge;
  }

  /** Takes the columns' names and types, as SQL has them. */
  static Dataset<Row> of(SparkSession spark, JavaRDD<Row> rows, String schema) {
    return spark.createDataFrame(rows, StructType.fromDDL(schema));
  }
}
