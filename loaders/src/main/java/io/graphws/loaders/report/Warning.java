package io.graphws.loaders.report;

import java.io.Serializable;

/** A guess or a loss that the user should hear about. The text names the flag that settles it. */
public record Warning(Kind kind, String file, String text) implements Serializable {
  /** What was in doubt. */
  public enum Kind {
    FORMAT,
    ENCODING,
    DELIMITER,
    QUOTES,
    HEADER,
    COLUMNS,
    DIRECTION,
    WEIGHTS,
    MISSING,
    IDS,
    /** Ids that were stored as numbers with too few digits. */
    ROUNDING,
    NAMES,
    /** Rows, edges or parts that were left out, or that contradict the rest. */
    CONTENT,
    UNUSED_OPTION
  }

  @Override
  public String toString() {
    return file + ": " + text;
  }
}
