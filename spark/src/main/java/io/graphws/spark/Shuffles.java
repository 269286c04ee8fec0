package io.graphws.spark;

import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/** Sends each message to the partition that it names. */
final class Shuffles {
  private Shuffles() {}

  static <T> JavaRDD<T> deliver(JavaRDD<Tuple2<Integer, T>> addressed, int partitions) {
    // A small integer is its own hash.
    return JavaPairRDD.fromJavaRDD(addressed).partitionBy(new HashPartitioner(partitions)).values();
  }

  /**
   * Keeps a round's state. Now and then it also goes to the checkpoint folder, which cuts its
   * lineage.
   */
  static <T> JavaRDD<T> keep(JavaRDD<T> state, int round) {
    state.persist(StorageLevel.MEMORY_AND_DISK());
    if (round % 10 == 9) {
      state.checkpoint();
    }
    return state;
  }
}
