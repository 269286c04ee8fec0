package io.graphws.xlsx;

import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.rows.Row;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Reads a cell of any type as text, and the references that say where cells are. */
final class Cells {
  /** Excel's own limit. */
  static final int COLUMNS = 1 << 14;

  /** A spreadsheet keeps 15 digits of a number, though a formula's value is saved with 17. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final double ROUNDED = 1e15;

  enum Doubt {
    NONE,
    ROUNDED,
    /** A formula whose value isn't saved. */
    UNCALCULATED
  }

  /** A cell that isn't empty. A shared string is looked up only if it is used. */
  record Cell(int column, String text, int shared, Row.Type type, Doubt doubt) {
    String text(SharedStrings strings) {
      return shared < 0 ? text : strings.get(shared);
    }

    int length(SharedStrings strings) {
      return shared < 0 ? text.length() : strings.length(shared);
    }
  }

  private Cells() {}

  /** Reads the element, and returns null if it has no value. */
  static @Nullable Cell read(Xml xml, int column, Workbook workbook) throws IOException {
    String type = xml.attribute("t");
    int style = index(xml.attribute("s"));
    String value = null;
    boolean formula = false;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      formula |= xml.is("f");
      if (xml.is("v")) {
        value = Xml.unescape(xml.text());
      } else if (xml.is("is")) {
        value = xml.richText();
      }
    }
    // Libraries that can't calculate save nothing as a formula's value, or else 0.
    if (formula
        && (value == null
            || (value.isEmpty() && !type.equals("str"))
            || (value.equals("0") && workbook.uncalculated))) {
      return new Cell(column, "=", -1, Row.Type.TEXT, Doubt.UNCALCULATED);
    } else if (value == null || value.isEmpty()) {
      return null;
    }
    return switch (type) {
      case "", "n" -> number(value.strip(), column, style, xml, workbook.dates);
      case "s" -> shared(index(value.strip()), column, xml, workbook.strings);
      case "b" -> plain(column, Boolean.toString(value.equals("1") || value.equals("true")));
      case "d" -> plain(column, value.replaceFirst("T00:00:00(\\.0++)?Z?$", ""));
      case "e", "str", "inlineStr" -> plain(column, value);
      default -> throw xml.damaged();
    };
  }

  private static Cell plain(int column, String text) {
    return new Cell(column, text, -1, Row.Type.TEXT, Doubt.NONE);
  }

  private static @Nullable Cell shared(int index, int column, Xml xml, SharedStrings strings)
      throws IOException {
    if (index < 0 || index >= strings.size()) {
      throw xml.damaged();
    }
    return strings.length(index) == 0
        ? null
        : new Cell(column, "", index, Row.Type.TEXT, Doubt.NONE);
  }

  private static Cell number(String value, int column, int style, Xml xml, Dates dates)
      throws IOException {
    double number;
    try {
      number = Double.parseDouble(value);
    } catch (NumberFormatException e) {
      throw xml.damaged();
    }
    String date = Double.isNaN(number) ? null : dates.spell(number, style);
    if (date != null) {
      return plain(column, date);
    }
    Doubt doubt = Math.abs(number) >= ROUNDED ? Doubt.ROUNDED : Doubt.NONE;
    if (Math.abs(number) < ROUNDED && value.length() > DIGITS.getPrecision()) {
      number = new BigDecimal(number, DIGITS).doubleValue();
    }
    return new Cell(column, Row.spell(number), -1, Row.Type.REAL, doubt);
  }

  /** Returns a whole number that is not negative, or else -1. */
  static int index(String text) {
    return ReadOptions.isPosition(text) ? Integer.parseInt(text) : -1;
  }

  /** Returns the column of a reference such as "B7" from 0, up to {@link #COLUMNS}, or else -1. */
  static int column(String reference) {
    int column = 0;
    for (int at = 0; at < letters(reference) && column <= COLUMNS; at++) {
      column = 26 * column + reference.charAt(at) - 'A' + 1;
    }
    return Math.min(column - 1, COLUMNS);
  }

  /** Returns the row of a reference from 1, or else -1. */
  static int row(String reference) {
    return index(reference.substring(letters(reference)));
  }

  private static int letters(String reference) {
    int count = 0;
    while (count < reference.length()
        && reference.charAt(count) >= 'A'
        && reference.charAt(count) <= 'Z') {
      count++;
    }
    return count;
  }
}
