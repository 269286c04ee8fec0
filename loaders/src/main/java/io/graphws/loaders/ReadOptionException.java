package io.graphws.loaders;

import java.util.List;

/** The reader's options don't fit the file, as when they name a column that it lacks. */
public final class ReadOptionException extends IllegalArgumentException {
  /** The name that the file lacks. */
  private final String given;

  /** The names that it has. */
  private final String[] choices;

  /** Creates an exception for a file. */
  public ReadOptionException(String file, String cause) {
    this(file, cause, "", List.of());
  }

  /** Creates an exception for a name that is not among a file's columns. */
  public ReadOptionException(String file, String cause, String given, List<String> choices) {
    super(file + ": " + cause);
    this.given = given;
    this.choices = choices.toArray(new String[0]);
  }

  /** Returns the unknown column name, or an empty string if the fault is another. */
  public String given() {
    return given;
  }

  /** Returns the names that would have been known. */
  public List<String> choices() {
    return List.of(choices);
  }
}
