package io.graphws.engine;

/** A request to stop, which any thread may make. See {@link Engine#withCancellation}. */
public final class Cancellation {
  private volatile boolean cancelled;

  /** Creates a token that is not yet cancelled. */
  public Cancellation() {}

  /** Stops the current and all later runs that watch this token. */
  public void cancel() {
    cancelled = true;
  }

  /** Returns whether {@link #cancel} has been called. */
  public boolean isCancelled() {
    return cancelled;
  }
}
