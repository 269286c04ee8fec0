package io.graphws.loaders.edges;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.options.Condition;
import io.graphws.loaders.rows.ColumnNames;
import io.graphws.loaders.rows.Row;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Bytes;
import io.graphws.loaders.syntax.Numbers;
import io.graphws.loaders.syntax.WeightParser;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tests cells against one condition. A cell that its format calls a number is compared as one. Text
 * is compared as text, without spaces at its ends. One for each worker.
 */
final class ConditionTest {
  /** Which of the condition's values some cell has had. */
  final BitSet seen = new BitSet();

  private final Condition condition;
  private final Value[] values;
  private final MissingValues missing;
  private final WeightParser numbers;
  private final boolean isWeight;
  private final boolean hasNumbers;
  private final Row tidied = new Row();

  ConditionTest(Condition condition, MissingValues missing, WeightParser numbers) {
    this.condition = condition;
    this.values = condition.values().stream().map(Value::new).toArray(Value[]::new);
    this.missing = missing;
    this.numbers = numbers;
    this.isWeight = ColumnNames.plain(condition.column()).equals("weight");
    this.hasNumbers = Arrays.stream(values).anyMatch(value -> value.exact != null);
  }

  /** One of the values between bars, or the bound of a comparison. */
  private static final class Value {
    /** Up to this many characters, two numbers that differ are different doubles too. */
    private static final int EXACT_LENGTH = 15;

    final byte[][] spellings;
    final boolean meansMissing;
    final @Nullable BigDecimal exact;
    private final double nearest;

    Value(String text) {
      this.spellings = spellings(text).map(each -> each.getBytes(UTF_8)).toArray(byte[][]::new);
      this.meansMissing = text.isEmpty();
      this.exact = Numbers.real(text);
      this.nearest = exact == null ? Double.NaN : Double.parseDouble(text) + 0.0;
    }

    /** Exports spell one integer or truth value in different ways. */
    private static Stream<String> spellings(String value) {
      String lower = value.toLowerCase(Locale.ROOT);
      if (lower.equals("true") || lower.equals("false")) {
        return Stream.of(
            lower,
            lower.toUpperCase(Locale.ROOT),
            Character.toUpperCase(lower.charAt(0)) + lower.substring(1));
      }
      String integer = value.endsWith(".0") ? value.substring(0, value.length() - 2) : value;
      return Numbers.isInteger(integer) ? Stream.of(integer, integer + ".0") : Stream.of(value);
    }

    boolean isSpelledIn(Row row, int column) {
      for (byte[] spelling : spellings) {
        if (row.is(column, spelling)) {
          return true;
        }
      }
      return false;
    }

    /** Returns the sign of a cell less this value, given the double that is nearest the cell. */
    int compare(double number, Row row, int column) {
      int sign = Double.compare(number + 0.0, nearest);
      if (sign != 0 || row.end(column) - row.start(column) <= EXACT_LENGTH) {
        return sign;
      }
      String text = row.text(column);
      boolean digitsCount = row.type(column) == Row.Type.EXACT || Numbers.isInteger(text);
      BigDecimal cell = digitsCount ? Numbers.real(text) : null;
      return cell == null || exact == null ? 0 : cell.compareTo(exact);
    }
  }

  boolean holds(Row row, int column) {
    if (isPadded(row, column)) {
      return holds(tidied(row.text(column), row.type(column)), 0);
    } else if (condition.operator().comparesNumbers()) {
      return !missing.isMissing(row, column) && compares(row, column);
    }
    return isAnyValue(row, column) == (condition.operator() == Condition.Operator.ANY);
  }

  /** Looks at a row that another condition has left out, for values that no other row has had. */
  void glanceAt(Row row, int column) {
    if (!condition.operator().comparesNumbers() && seen.cardinality() < values.length) {
      holds(row, column);
    }
  }

  private static boolean isPadded(Row row, int column) {
    return !row.isEmpty(column)
        && !row.isList(column)
        && (Bytes.isBlank(row.bytes()[row.start(column)])
            || Bytes.isBlank(row.bytes()[row.end(column) - 1]));
  }

  private Row tidied(String text, Row.Type type) {
    tidied.clear(1);
    tidied.set(0, text.strip());
    tidied.setType(0, type);
    return tidied;
  }

  private boolean isAnyValue(Row row, int column) {
    boolean any = false;
    if (row.isList(column)) {
      for (String item : row.items(column)) {
        any |= isAnyValue(tidied(item, row.type(column)), 0);
      }
      return any;
    }
    double number = hasNumbers ? numberIn(row, column) : Double.NaN;
    for (int i = 0; i < values.length; i++) {
      Value value = values[i];
      if (value.isSpelledIn(row, column)
          || (value.meansMissing && missing.isMissing(row, column))
          || (!Double.isNaN(number) && value.compare(number, row, column) == 0)) {
        seen.set(i);
        any = true;
      }
    }
    return any;
  }

  /** Returns NaN unless the cell is surely meant as a number. */
  private double numberIn(Row row, int column) {
    if (row.isEmpty(column)
        || !(row.type(column) != Row.Type.TEXT || isWeight || isPrintedNumber(row, column))) {
      return Double.NaN;
    }
    try {
      return parse(row, column);
    } catch (BadLineException noNumber) {
      return Double.NaN;
    }
  }

  /** Text such as 007 and 1.10 may be a code or a version, but 0.000 and 5e-04 are not. */
  private static boolean isPrintedNumber(Row row, int column) {
    byte[] bytes = row.bytes();
    int at = row.end(column) - 1;
    boolean onlyZeros = true;
    for (; at > row.start(column) && bytes[at] >= '0' && bytes[at] <= '9'; at--) {
      onlyZeros &= bytes[at] == '0';
    }
    return at > row.start(column)
        && at < row.end(column) - 1
        && (bytes[at] == '.' ? onlyZeros : bytes[at] == '-' && (bytes[at - 1] | 0x20) == 'e');
  }

  private double parse(Row row, int column) {
    return numbers.parse(
        row.bytes(), row.start(column), row.end(column), row.type(column) != Row.Type.TEXT);
  }

  private boolean compares(Row row, int column) {
    try {
      return condition.operator().holdsFor(values[0].compare(parse(row, column), row, column));
    } catch (BadLineException e) {
      return comparesOddly(row.text(column), e);
    }
  }

  private boolean comparesOddly(String text, BadLineException fault) {
    if (MissingValues.isMarker(text)) {
      return false;
    }
    if (text.matches("(?i)[-+]?inf(inity)?")) {
      return condition.operator().holdsFor(text.startsWith("-") ? -1 : 1);
    }
    throw new BadLineException(
        "--where=" + condition + " needs a number, not " + BadLineException.quote(text),
        fault.hint() != null ? fault.hint() : "--missing names a spelling of no value");
  }
}
