package io.graphws.loaders.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads weights, with a decimal point or a decimal comma, and says how the latest was written. */
public final class WeightParser {
  /** A double holds this many digits exactly, so that one division rounds correctly. */
  private static final int EXACT_DIGITS = 15;

  /** Any double can be told from the next by this many digits. */
  private static final int DISTINCT_DIGITS = 17;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  /** The mark in a number. */
  public enum Mark {
    NONE,
    POINT,
    /** As in 1.200, which some write for 1200. */
    POINT_OR_THOUSANDS,
    COMMA
  }

  private final @Nullable Character decimal;
  private final boolean commaIsDecimal;
  private Mark mark = Mark.NONE;
  private boolean rounded;

  /**
   * Creates a parser.
   *
   * @param decimal the user's decimal mark, which makes the other one a mark of thousands
   * @param commaIsDecimal without one, whether 1,234 is a fraction, rather than ambiguous
   */
  public WeightParser(@Nullable Character decimal, boolean commaIsDecimal) {
    this.decimal = decimal;
    this.commaIsDecimal = commaIsDecimal;
  }

  public double parse(byte[] bytes, int from, int until) {
    return parse(bytes, from, until, false);
  }

  /** A number that its format has typed as one has a point, whatever the user's decimal mark. */
  public double parse(byte[] bytes, int from, int until, boolean typed) {
    Character given = typed ? null : decimal;
    long digits = 0;
    int point = -1;
    int at = from;
    for (; at < until; at++) {
      if (bytes[at] >= '0' && bytes[at] <= '9') {
        digits = digits * 10 + (bytes[at] - '0');
      } else if (bytes[at] == '.' && point < 0 && at > from && given == null) {
        point = at;
      } else {
        break;
      }
    }
    if (at < until || from == until || until - from > EXACT_DIGITS) {
      return parse(new String(bytes, from, until - from, UTF_8), given);
    }
    if (point < 0) {
      mark = Mark.NONE;
      return (double) digits;
    }
    boolean grouped = until - point == 4 && point - from <= 3 && bytes[from] != '0';
    mark = grouped ? Mark.POINT_OR_THOUSANDS : Mark.POINT;
    return digits / POWERS_OF_TEN[until - point - 1];
  }

  public double parse(String untrimmed) {
    return parse(untrimmed, decimal);
  }

  private double parse(String untrimmed, @Nullable Character decimalMark) {
    String given = untrimmed.strip();
    if (given.isEmpty()) {
      throw new BadLineException("the weight is missing");
    }
    String text =
        decimalMark == null ? given : withoutThousands(given, decimalMark == '.' ? ',' : '.');
    if (!Numbers.isNumber(text)) {
      throw new BadLineException(
          "the weight " + BadLineException.quote(given) + " is not a number",
          isGrouped(given, ',') || isGrouped(given, '.')
              ? "--decimal=point or --decimal=comma says which mark is for thousands"
              : null);
    }
    mark = decimalMark == null ? markOf(text) : Mark.NONE;
    if (mark == Mark.COMMA && !commaIsDecimal && isGrouped(text, ',')) {
      throw new BadLineException(
          "the comma in the weight '" + text + "' could mark decimals or thousands",
          "--decimal=point or --decimal=comma decides");
    }
    double weight = Double.parseDouble(text.replace(',', '.'));
    if (Double.isInfinite(weight)) {
      throw new BadLineException("the weight " + BadLineException.quote(text) + " is too large");
    }
    rounded = rounded || losesDigits(text, weight);
    return weight;
  }

  /**
   * Returns whether the double, printed with as many digits as the text has, would be other text.
   * Numbers with an exponent, and fractions of up to 17 digits, are how doubles are printed anyway.
   */
  private static boolean losesDigits(String text, double nearest) {
    if (text.length() <= DISTINCT_DIGITS + 1 && Math.abs(nearest) < 0x1p53) {
      return false;
    }
    int digits = 0;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == 'e' || next == 'E') {
        return false;
      }
      digits += next > '0' || (next == '0' && digits > 0) ? 1 : 0;
    }
    if (digits <= DISTINCT_DIGITS && Math.abs(nearest) < 0x1p53) {
      return false;
    }
    BigDecimal written = Numbers.real(text.replace(',', '.'));
    return written == null
        || new BigDecimal(nearest)
                .round(new MathContext(written.precision(), RoundingMode.HALF_EVEN))
                .compareTo(written)
            != 0;
  }

  /** Returns whether any number so far has had digits that a double can't keep. */
  public boolean hasRounded() {
    return rounded;
  }

  /** Returns the mark in the latest weight, if its meaning was left to a guess. */
  public Mark mark() {
    return mark;
  }

  private static Mark markOf(String number) {
    if (number.indexOf('.') >= 0) {
      return isGrouped(number, '.') ? Mark.POINT_OR_THOUSANDS : Mark.POINT;
    }
    return number.indexOf(',') >= 0 ? Mark.COMMA : Mark.NONE;
  }

  /** A mark of thousands that stands anywhere else makes the text no number. */
  private static String withoutThousands(String text, char thousands) {
    if (text.indexOf(thousands) < 0) {
      return text;
    }
    return isGrouped(text, thousands) ? text.replace(String.valueOf(thousands), "") : "";
  }

  private static boolean isGrouped(String text, char thousands) {
    return text.length() <= 40
        && (thousands == ',' ? Grouped.COMMAS : Grouped.POINTS).matcher(text).matches();
  }

  /** Apart, so that plain weights compile no pattern. */
  private static final class Grouped {
    static final Pattern COMMAS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    static final Pattern POINTS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
  }
}
