package io.graphws.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/**
 * Data sets in the checkpoint folder. One has no lineage, so what it was made from can go, and
 * every task sees the same version of it even if making it again would give another.
 */
final class Checkpoints {
  private Checkpoints() {}

  /** Computes and saves one that no job has used yet. */
  static <T> JavaRDD<T> save(JavaRDD<T> fresh) {
    fresh.persist(StorageLevel.MEMORY_AND_DISK()).checkpoint();
    fresh.count();
    // Two attempts at one task may have cached two versions, of which only one is in the files.
    return fresh.unpersist(true).persist(StorageLevel.MEMORY_AND_DISK());
  }

  /** Frees the cache and any files of one that nothing will be computed from again. */
  static void drop(JavaRDD<?> data) {
    data.unpersist(false);
    if (data.getCheckpointFile().isPresent()) {
      Path folder = new Path(data.getCheckpointFile().get());
      try {
        folder.getFileSystem(data.context().hadoopConfiguration()).delete(folder, true);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
