package io.graphws.loaders.options;

import io.graphws.loaders.syntax.Numbers;
import java.util.Arrays;
import java.util.List;

/**
 * One {@code --where}: a test of a column or an edge attribute.
 *
 * @param operand the values between bars, or the number to compare with
 */
public record Condition(String column, Operator operator, String operand) {
  /**
   * In the order in which they are looked for, so that a symbol is not taken for its first half.
   */
  public enum Operator {
    NOT_ANY("!="),
    AT_MOST("<="),
    AT_LEAST(">="),
    ANY("="),
    LESS("<"),
    GREATER(">");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    public boolean comparesNumbers() {
      return this != ANY && this != NOT_ANY;
    }

    /** Takes the sign of the value less the operand. */
    public boolean holdsFor(int sign) {
      return sign == 0
          ? this == AT_MOST || this == AT_LEAST
          : (sign < 0) == (this == LESS || this == AT_MOST);
    }
  }

  /** Reads, say, {@code relation=is_a|part_of} or {@code score>=0.95}. */
  public static Condition parse(String text) {
    for (int at = 1; at < text.length(); at++) {
      for (Operator operator : Operator.values()) {
        if (text.startsWith(operator.symbol, at)) {
          int end = at + (text.startsWith("==", at) ? 2 : operator.symbol.length());
          return of(text.substring(0, at).strip(), operator, text.substring(end).strip());
        }
      }
    }
    throw new IllegalArgumentException(
        "--where must be COLUMN=a|b, COLUMN!=a|b, or COLUMN and <, <=, > or >= and a number, in quotes for the shell; not '"
            + text
            + "'");
  }

  private static Condition of(String column, Operator operator, String operand) {
    if (operator.comparesNumbers() && Numbers.real(operand) == null) {
      throw new IllegalArgumentException(
          "--where: " + operator.symbol + " compares numbers, and '" + operand + "' is not one");
    }
    return new Condition(column, operator, operand);
  }

  public List<String> values() {
    return Arrays.stream(operand.split("\\|", -1)).map(String::strip).toList();
  }

  @Override
  public String toString() {
    return column + operator.symbol + operand;
  }
}
