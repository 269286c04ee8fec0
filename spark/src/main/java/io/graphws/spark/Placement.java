package io.graphws.spark;

import java.util.Set;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;

/** A graph cut into shards, which stay in place while jobs run on them. */
record Placement(Ranges ranges, JavaRDD<Shard> shards) {
  /** Returns those of some keys that are vertices. */
  Set<Long> present(long[] keys) {
    return Set.copyOf(
        shards
            .flatMap(
                shard -> LongStream.of(keys).filter(key -> shard.block().find(key) >= 0).iterator())
            .collect());
  }
}
