package io.graphws.loaders;

/** The reader's options don't fit the file, as when they name a column that it lacks. */
public final class ReadOptionException extends IllegalArgumentException {
  /** Creates an exception for a file. */
  public ReadOptionException(String file, String cause) {
    super(file + ": " + cause);
  }
}
