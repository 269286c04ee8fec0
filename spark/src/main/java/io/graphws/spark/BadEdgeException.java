package io.graphws.spark;

/** An edge can't be used. Spark gives this as the cause of the job's failure. */
public final class BadEdgeException extends IllegalArgumentException {
  BadEdgeException(String message) {
    super(message);
  }
}
