package io.graphws.loaders.spi;

import static java.util.Objects.requireNonNull;

/** One row is malformed. Whoever knows the line number catches this, and fails or skips the row. */
public final class BadLineException extends RuntimeException {
  private static final int QUOTED_LENGTH = 40;

  public BadLineException(String cause) {
    super(cause, null, false, false);
  }

  /** Returns input text in quotes, shortened to fit a message. */
  public static String quote(String text) {
    return "'"
        + (text.length() <= QUOTED_LENGTH ? text : text.substring(0, QUOTED_LENGTH) + "...")
        + "'";
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}
