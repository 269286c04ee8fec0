package io.graphws.loaders.table;

import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Numbers;

/** Text that a spreadsheet would run, if it were a cell of a delimited file. */
public final class Formulas {
  /** The characters that one starts with. */
  public static final String STARTS = "=+-@\t\r";

  private Formulas() {}

  public static boolean isFormula(String text) {
    return !text.isEmpty() && STARTS.indexOf(text.charAt(0)) >= 0 && !Numbers.isNumber(text);
  }

  public static String disarmed(String formula) {
    return "'" + formula;
  }

  public static String warning(String formula) {
    return "a spreadsheet would run the text "
        + BadLineException.quote(formula)
        + " as a formula; --spreadsheet keeps such cells text";
  }
}
