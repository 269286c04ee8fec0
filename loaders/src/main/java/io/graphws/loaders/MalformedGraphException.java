package io.graphws.loaders;

import java.io.IOException;

/** The input is not a graph, or contradicts itself. The message gives the file, line and cause. */
public final class MalformedGraphException extends IOException {
  /** Creates an exception for a line of a file, or for the whole file if {@code line} is 0. */
  public MalformedGraphException(String file, long line, String cause) {
    super(file + (line > 0 ? ", line " + line : "") + ": " + cause);
  }
}
