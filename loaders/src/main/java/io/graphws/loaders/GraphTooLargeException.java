package io.graphws.loaders;

import java.io.IOException;

/** A graph doesn't fit in the heap. */
public final class GraphTooLargeException extends IOException {
  private final long neededBytes;

  /** Creates an exception for a file. */
  public GraphTooLargeException(String file, long neededBytes) {
    super(file + ": loading it needs a heap of about " + (neededBytes >> 20) + " MB");
    this.neededBytes = neededBytes;
  }

  /** Returns an estimate of the heap that loading needs. */
  public long neededBytes() {
    return neededBytes;
  }
}
