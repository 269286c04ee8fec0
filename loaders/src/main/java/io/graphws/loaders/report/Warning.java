package io.graphws.loaders.report;

import io.graphws.loaders.options.ReadOptions;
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
    UNUSED_OPTION,
    /**
     * A value of a condition that no row has. It may be a slip, but an export may rightly lack it.
     */
    ABSENT_VALUE
  }

  /** Returns whether it puts the answer in doubt, so that a strict load must fail. */
  public boolean isDoubt(ReadOptions options) {
    return kind != Kind.ABSENT_VALUE && !(kind == Kind.WEIGHTS && options.carriesWeights);
  }

  @Override
  public String toString() {
    return file + ": " + text;
  }
}
