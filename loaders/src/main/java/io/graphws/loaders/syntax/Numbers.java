package io.graphws.loaders.syntax;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Recognises numbers in text, in one pass: a pattern could backtrack over a long run of digits. */
public final class Numbers {
  /** Longer numbers are not worked out, since 1e999999999 would take all the memory there is. */
  private static final int MOST_DIGITS = 100;

  /** Enough to write out any double in full. */
  private static final int DOUBLE_DIGITS = 1100;

  private Numbers() {}

  /** Returns whether text is a number, with a decimal point or comma and an exponent or not. */
  public static boolean isNumber(String text) {
    int start = skipSign(text, 0);
    int at = skipDigits(text, start);
    int digits = at - start;
    if (isAt(text, at, ".,")) {
      int end = skipDigits(text, at + 1);
      digits += end - at - 1;
      at = end;
    }
    if (digits > 0 && isAt(text, at, "eE")) {
      int exponent = skipSign(text, at + 1);
      at = skipDigits(text, exponent);
      digits = at - exponent;
    }
    return digits > 0 && at == text.length();
  }

  /** Returns whether text is digits, perhaps after a minus sign. */
  public static boolean isInteger(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    return text.length() > start && skipDigits(text, start) == text.length();
  }

  /** Returns the value of a number with no comma, or null for other text. */
  public static @Nullable BigDecimal exact(String text) {
    return valueWithin(text, MOST_DIGITS);
  }

  /** As {@link #exact}, for any number in the range of a double. */
  public static @Nullable BigDecimal real(String text) {
    BigDecimal value = valueWithin(text, DOUBLE_DIGITS);
    if (value == null || value.signum() == 0) {
      return value;
    }
    double nearest = value.doubleValue();
    return Double.isFinite(nearest) && nearest != 0 ? value : null;
  }

  private static @Nullable BigDecimal valueWithin(String text, int digits) {
    if (text.length() > digits || !isNumber(text)) {
      return null;
    }
    try {
      BigDecimal value = new BigDecimal(text).stripTrailingZeros();
      return Math.abs((long) value.scale()) > digits ? null : value;
    } catch (NumberFormatException | ArithmeticException commaOrVastExponent) {
      return null;
    }
  }

  /** Returns "1" for "1.0", "01" and "1e0", and null unless the text is exactly a whole number. */
  public static @Nullable String whole(String text) {
    if (isInteger(text) && !text.startsWith("0") && !text.startsWith("-0")) {
      return text;
    }
    BigDecimal value = exact(text);
    return value == null || value.scale() > 0 ? null : value.toPlainString();
  }

  /** Returns the one spelling of an id that the user says is a whole number. */
  public static String wholeId(String id) {
    String whole = whole(id);
    if (whole == null) {
      throw new BadLineException(
          "the id " + BadLineException.quote(id) + " is not a whole number",
          "--numeric-ids needs every id to be one; --missing names a spelling of no value");
    }
    return whole;
  }

  private static boolean isAt(String text, int at, String any) {
    return at < text.length() && any.indexOf(text.charAt(at)) >= 0;
  }

  private static int skipSign(String text, int from) {
    return isAt(text, from, "+-") ? from + 1 : from;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
