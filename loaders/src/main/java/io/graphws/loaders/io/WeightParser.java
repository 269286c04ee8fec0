package io.graphws.loaders.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.spi.BadLineException;
import java.util.regex.Pattern;

/** Reads weights, with a decimal point or a decimal comma, and remembers which it has met. */
public final class WeightParser {
  /** A double holds this many digits exactly, so that one division rounds correctly. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private final boolean commaIsDecimal;
  private boolean sawPoint;
  private boolean sawComma;

  /** Unless {@code commaIsDecimal}, a weight such as 1,234 is refused as ambiguous. */
  public WeightParser(boolean commaIsDecimal) {
    this.commaIsDecimal = commaIsDecimal;
  }

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  public double parse(byte[] bytes, int from, int until) {
    long digits = 0;
    int point = -1;
    int at = from;
    for (; at < until; at++) {
      if (bytes[at] >= '0' && bytes[at] <= '9') {
        digits = digits * 10 + (bytes[at] - '0');
      } else if (bytes[at] == '.' && point < 0 && at > from) {
        point = at;
      } else {
        break;
      }
    }
    if (at < until || from == until || until - from > EXACT_DIGITS) {
      return parse(new String(bytes, from, until - from, UTF_8));
    }
    sawPoint |= point >= 0;
    return point < 0 ? (double) digits : digits / POWERS_OF_TEN[until - point - 1];
  }

  public double parse(String untrimmed) {
    String text = untrimmed.strip();
    if (text.isEmpty()) {
      throw new BadLineException("the weight is missing");
    }
    if (!isNumber(text)) {
      throw new BadLineException(
          "the weight "
              + BadLineException.quote(text)
              + " is not a number"
              + (text.startsWith("{") ? "; from NetworkX, use write_weighted_edgelist" : ""));
    }
    if (!commaIsDecimal && THOUSANDS.matcher(text).matches()) {
      throw new BadLineException(
          "the comma in the weight '" + text + "' could mark decimals or thousands");
    }
    sawPoint |= text.indexOf('.') >= 0;
    sawComma |= text.indexOf(',') >= 0;
    double weight = Double.parseDouble(text.replace(',', '.'));
    if (Double.isInfinite(weight)) {
      throw new BadLineException("the weight " + BadLineException.quote(text) + " is too large");
    }
    return weight;
  }

  public boolean sawPoint() {
    return sawPoint;
  }

  public boolean sawComma() {
    return sawComma;
  }
}
