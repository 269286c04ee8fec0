package io.graphws.engine;

/** A claimed stretch of a range. The iterator reuses it for its next batch. */
public final class IndexBatch {
  long from;
  long until;

  IndexBatch() {}

  /** Returns the first index. */
  public long from() {
    return from;
  }

  /** Returns the index after the last. */
  public long until() {
    return until;
  }
}
