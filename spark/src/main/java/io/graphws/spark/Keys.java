package io.graphws.spark;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalLong;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Turns ids into 64-bit keys in id order, and back. */
interface Keys {
  /** Returns a hash of a key that is unrelated to its hash in any other round. */
  static long hash(long key, int round) {
    return HashCommon.murmurHash3(key + (round + 1) * 0x9E3779B97F4A7C15L);
  }

  /** Returns the key that an id has, if it may be a vertex at all. */
  OptionalLong keyOf(String id);

  /** Turns the keys in a table's first columns back into ids. */
  Dataset<Row> decode(Dataset<Row> keyed, int keyColumns);

  /**
   * An integer id is its own key.
   *
   * @param asText whether ids come back as text
   */
  record Integers(boolean asText) implements Keys {
    @Override
    public OptionalLong keyOf(String id) {
      return id.matches("0|-?[1-9]\\d{0,18}") && new BigInteger(id).bitLength() < Long.SIZE
          ? OptionalLong.of(Long.parseLong(id))
          : OptionalLong.empty();
    }

    @Override
    public Dataset<Row> decode(Dataset<Row> keyed, int keyColumns) {
      Dataset<Row> table = keyed;
      for (String column : Arrays.copyOf(keyed.columns(), asText ? keyColumns : 0)) {
        table = table.withColumn(column, table.col(column).cast("string"));
      }
      return table;
    }
  }
}
