package io.graphws.cli;

import org.jspecify.annotations.Nullable;

/** Ends the run with a given status and message. */
final class ExitException extends RuntimeException {
  final int status;

  /** A second line that says what to do, or empty. */
  final String hint;

  ExitException(int status, String message, String hint, @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
    this.hint = hint;
  }

  static ExitException usage(String message) {
    return new ExitException(Failures.USAGE, message, "", null);
  }
}
