package io.graphws.spark;

import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;

/**
 * A graph's edges between keys, and the way back to its ids.
 *
 * @param partitions how many the jobs are to use
 */
record KeyedEdges(JavaRDD<Edges> edges, Keys keys, int partitions) {
  private static final int ROWS_FOR_A_PIECE = 1 << 21;

  /** Takes the columns source, target and perhaps weight. */
  static KeyedEdges ofTable(Dataset<Row> table, Settings settings) {
    boolean asText = !(isIntegral(table, "source") && isIntegral(table, "target"));
    if (!asText || areIntegers(table)) {
      JavaRDD<Edges> edges = Frames.toEdges(withEnds(table, "try_cast(%s AS bigint)"));
      return new KeyedEdges(edges, new Keys.Integers(asText), partitions(edges, settings));
    }
    boolean weighted = table.columns().length > 2;
    // A table's rows may come in another order each time, and so make other pieces.
    JavaRDD<Block> pieces =
        Checkpoints.save(
            Frames.internal(withEnds(table, "nullif(string(%s), '')"))
                .mapPartitions(
                    rows -> Batches.whileAny(rows, () -> piece(rows, weighted, settings))));
    long edges = pieces.map(piece -> piece.graph.edgeCount()).fold(0L, Long::sum);
    return ofText(pieces, Exchange.among(partitions(pieces, settings), edges), weighted, settings);
  }

  /** Takes pieces that are the same whenever they are computed. */
  static KeyedEdges ofText(
      JavaRDD<Block> pieces, Exchange exchange, boolean weighted, Settings settings) {
    Dictionary dictionary = new Dictionary(pieces, exchange, settings);
    return new KeyedEdges(dictionary.encode(weighted), dictionary, exchange.partitions());
  }

  private static int partitions(JavaRDD<?> input, Settings settings) {
    return settings.partitions() > 0
        ? settings.partitions()
        : Math.max(1, input.getNumPartitions());
  }

  private static boolean isIntegral(Dataset<Row> table, String column) {
    return Set.of("byte", "short", "integer", "long")
        .contains(table.schema().apply(column).dataType().typeName());
  }

  private static boolean areIntegers(Dataset<Row> table) {
    return table
        .selectExpr("explode(array(string(source), string(target))) AS id")
        .where("id <> '' AND NOT id <=> string(try_cast(id AS bigint))")
        .isEmpty();
  }

  private static Dataset<Row> withEnds(Dataset<Row> table, String expression) {
    return table.selectExpr(
        Stream.of(table.columns())
            .map(column -> column.equals("weight") ? column : expression.replace("%s", column))
            .toArray(String[]::new));
  }

  private static Block piece(Iterator<InternalRow> rows, boolean weighted, Settings settings) {
    GraphBuilder builder = Graph.builder();
    for (int count = 0; count < ROWS_FOR_A_PIECE && rows.hasNext(); count++) {
      InternalRow row = Frames.whole(rows.next());
      if (weighted) {
        builder.addEdge(row.getString(0), row.getString(1), Edges.checked(row.getDouble(2)));
      } else {
        builder.addEdge(row.getString(0), row.getString(1));
      }
    }
    return new Block(settings.withEngine(builder::build));
  }
}
