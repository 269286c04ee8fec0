package io.graphws.spark;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/** The states of an iteration. It caches the latest, and now and then checkpoints one. */
final class Lineage<S> {
  private static final int ROUNDS_FOR_A_CHECKPOINT = 16;

  private final Deque<JavaRDD<S>> cached = new ArrayDeque<>();
  private @Nullable JavaRDD<S> checkpointed;
  private int rounds;

  /** Takes a state that no job has used yet. The one before must have been computed. */
  JavaRDD<S> add(JavaRDD<S> state) {
    JavaRDD<S> before = cached.peekLast();
    if (cached.size() > 1) {
      cached.removeFirst().unpersist(false);
    }
    if (before != null && before.isCheckpointed()) {
      dropCheckpoint();
      checkpointed = before;
    }
    cached.add(state.persist(StorageLevel.MEMORY_AND_DISK()));
    if (++rounds % ROUNDS_FOR_A_CHECKPOINT == 0) {
      state.checkpoint();
    }
    return state;
  }

  /** Frees all, once nothing will be computed from any state. */
  void drop() {
    cached.forEach(Checkpoints::drop);
    dropCheckpoint();
  }

  private void dropCheckpoint() {
    if (checkpointed != null) {
      Checkpoints.drop(checkpointed);
    }
  }
}
