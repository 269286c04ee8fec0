package io.graphws.loaders.open;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.concurrent.CancellationException;

/** Streams and channels each answer an interrupt in their own way. This gives the engine's. */
public final class Interrupts {
  private Interrupts() {}

  /**
   * Returns a failure to read or write, for the caller to throw.
   *
   * @throws CancellationException if an interrupt caused it, which is then left set
   */
  public static IOException unlessCancelled(IOException failure) {
    if (Thread.currentThread().isInterrupted()
        || failure instanceof ClosedByInterruptException
        || failure.getClass() == InterruptedIOException.class // its subclasses are timeouts
        || failure.getCause() instanceof InterruptedException) {
      Thread.currentThread().interrupt();
      CancellationException cancelled = new CancellationException("interrupted");
      cancelled.initCause(failure);
      throw cancelled;
    }
    return failure;
  }
}
