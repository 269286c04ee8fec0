package io.graphws.spark;

import static java.util.Objects.requireNonNull;

import io.graphws.loaders.VertexNames;
import io.graphws.loaders.load.Load;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** Adds a column {@code c_name} at a table's end for each column {@code c} of ids. */
final class NameColumns {
  private static final Set<String> IDS =
      Set.of("vertex", "source", "target", "parent", "component");

  private NameColumns() {}

  static Dataset<Row> addTo(Dataset<Row> table, Load named) {
    VertexNames names = requireNonNull(named.names());
    Map<String, String> byId = new HashMap<>();
    for (int vertex = 0; vertex < named.graph().vertexCount(); vertex++) {
      String id = named.graph().id(vertex);
      names.name(vertex).ifPresent(name -> byId.put(id, name));
    }
    Broadcast<Map<String, String>> shared =
        JavaSparkContext.fromSparkContext(table.sparkSession().sparkContext()).broadcast(byId);
    UDF1<@Nullable String, @Nullable String> name = id -> shared.value().get(id);
    Dataset<Row> wider = table;
    for (String column : table.columns()) {
      if (IDS.contains(column)) {
        Column ids = table.col(column).cast("string");
        wider =
            wider.withColumn(
                column + "_name", functions.udf(name, DataTypes.StringType).apply(ids));
      }
    }
    return wider;
  }
}
