package io.graphws.spark;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Gives ids 64-bit keys in id order. An integer id is its own key; text ids are ranked. */
final class Keys {
  private static final int BATCH = 1 << 16;

  private final SparkSession spark;

  /** The columns id and key, or null if the ids are integers. */
  private final @Nullable Dataset<Row> ranks;

  private final boolean wasText;

  Keys(Dataset<Row> edges) {
    this.spark = edges.sparkSession();
    this.wasText = !(isIntegral(edges, "source") && isIntegral(edges, "target"));
    Dataset<Row> ids =
        edges.selectExpr("explode(array(string(source), string(target))) AS id").where("id <> ''");
    if (!wasText || ids.where("NOT id <=> string(try_cast(id AS bigint))").isEmpty()) {
      this.ranks = null;
    } else {
      JavaRDD<Row> ranked =
          ids.distinct()
              .sort("id")
              .javaRDD()
              .zipWithIndex()
              .map(pair -> RowFactory.create(pair._1().getString(0), pair._2()));
      this.ranks =
          spark.createDataFrame(ranked, StructType.fromDDL("id string, key bigint")).checkpoint();
    }
  }

  private static boolean isIntegral(Dataset<Row> edges, String column) {
    return Set.of("byte", "short", "integer", "long")
        .contains(edges.schema().apply(column).dataType().typeName());
  }

  /** Turns the columns source, target and perhaps weight into batches. */
  JavaRDD<Edges> encode(Dataset<Row> edges) {
    Dataset<Row> keyed = edges;
    for (String end : List.of("source", "target")) {
      keyed =
          ranks == null
              ? keyed.withColumn(end, keyed.col(end).try_cast("bigint"))
              : keyed
                  .withColumn("id", keyed.col(end).cast("string"))
                  .join(ranks, "id", "left")
                  .drop(end, "id")
                  .withColumnRenamed("key", end);
    }
    boolean weighted = edges.columns().length > 2;
    return keyed
        .selectExpr(edges.columns())
        .queryExecution()
        .toRdd()
        .toJavaRDD()
        .mapPartitions(rows -> Batches.whileAny(rows, () -> batch(rows, weighted)));
  }

  private static Edges batch(Iterator<InternalRow> rows, boolean weighted) {
    Edges batch = new Edges();
    while (batch.size() < BATCH && rows.hasNext()) {
      InternalRow row = rows.next();
      if (row.anyNull()) {
        throw new BadEdgeException("an edge has no source, target or weight: one is null or empty");
      }
      batch.add(row.getLong(0), row.getLong(1));
      if (weighted) {
        if (!(row.getDouble(2) >= 0 && Double.isFinite(row.getDouble(2)))) {
          throw new BadEdgeException(
              "an edge has the weight "
                  + row.getDouble(2)
                  + ", but weights must be finite and not negative");
        }
        batch.weights.add(row.getDouble(2));
      }
    }
    return batch;
  }

  /** Returns the key that an id has, if it is a vertex at all. */
  long keyOf(String id) {
    if (ranks != null) {
      return ranks.where(ranks.col("id").equalTo(id)).takeAsList(1).stream()
          .findFirst()
          .orElseThrow(() -> unknown(id))
          .getLong(1);
    }
    if (!id.matches("0|-?[1-9]\\d{0,18}") || new BigInteger(id).bitLength() >= Long.SIZE) {
      throw unknown(id);
    }
    return Long.parseLong(id);
  }

  static NoSuchElementException unknown(String id) {
    return new NoSuchElementException("the graph has no vertex '" + id + "'");
  }

  /** Makes a table, and turns the keys in its first columns back into ids. */
  Dataset<Row> decode(JavaRDD<Row> rows, String schema, int keyColumns) {
    return decode(spark.createDataFrame(rows, StructType.fromDDL(schema)), keyColumns);
  }

  Dataset<Row> decode(Dataset<Row> keyed, int keyColumns) {
    Dataset<Row> table = keyed;
    for (String column : Arrays.copyOf(keyed.columns(), keyColumns)) {
      table =
          ranks == null
              ? table.withColumn(column, table.col(column).cast(wasText ? "string" : "bigint"))
              : table
                  .withColumnRenamed(column, "key")
                  .join(ranks, "key", "left")
                  .drop("key")
                  .withColumnRenamed("id", column);
    }
    return table.select(Stream.of(keyed.columns()).map(table::col).toArray(Column[]::new));
  }
}
