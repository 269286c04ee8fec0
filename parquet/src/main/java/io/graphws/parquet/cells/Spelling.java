package io.graphws.parquet.cells;

import static io.graphws.parquet.file.BadFileException.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.rows.PlainEdges;
import io.graphws.loaders.rows.Row;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Bytes;
import io.graphws.parquet.file.Field;
import io.graphws.parquet.file.ParquetLimits;
import io.graphws.parquet.pages.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.UUID;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;

/** Spells one column's values as a CSV export would. One for each worker. */
final class Spelling {
  private static final int DECIMAL_DIGITS = 1000;

  /** Whether a whole number was too large for its floating-point type to tell it from the next. */
  boolean sawRounded;

  private final Field field;
  private final Kind kind;
  private final Row.Type type;
  private final int scale;
  private final Times times;
  private final long fileSize;
  private final byte[] digits = new byte[Digits.ROOM];
  private long textBytes;

  Spelling(Field field, long fileSize) {
    SchemaElement element = field.element();
    LogicalType logical = Kind.logical(element);
    Kind declared = Kind.of(element);
    this.field = field;
    this.scale = logical.isSetDECIMAL() ? logical.getDECIMAL().scale : element.scale;
    this.kind =
        declared == Kind.DECIMAL && scale == 0 && !field.isBytes() ? Kind.INTEGER : declared;
    this.type =
        switch (kind) {
          case INTEGER, UNSIGNED, DECIMAL -> Row.Type.EXACT;
          case HALF, FLOAT, DOUBLE -> Row.Type.REAL;
          default -> Row.Type.TEXT;
        };
    this.times = new Times(element);
    this.fileSize = fileSize;
  }

  /** Returns whether each value's number is the integer that it stands for, unless negative. */
  boolean isInteger() {
    return kind == Kind.INTEGER || kind == Kind.UNSIGNED;
  }

  boolean isText() {
    return kind == Kind.TEXT || kind == Kind.BINARY;
  }

  /** Returns how many integers or texts in a row, of some, are ordinary ids as they stand. */
  int countIds(Values values, int from, int most) {
    int count = kind == Kind.INTEGER ? most : 0;
    while (count < most
        && (isText() ? isId(values, from + count) : values.numbers[from + count] >= 0)) {
      count++;
    }
    ParquetLimits.checkText(textBytes, fileSize);
    return count;
  }

  private boolean isId(Values values, int index) {
    int from = values.bounds[2 * index];
    int until = values.bounds[2 * index + 1];
    textBytes += until - from;
    return PlainEdges.isOrdinary(values.bytes, from, until)
        && (isAscii(values.bytes, from, until) || isUtf8(values.bytes, from, until));
  }

  /** Makes a value a row's cell, or adds it to the cell if the column has lists. */
  void put(Values values, int index, Row row, int column) {
    row.setType(column, type);
    if (isText()) {
      putText(values.bytes, values.bounds[2 * index], values.bounds[2 * index + 1], row, column);
    } else if (kind == Kind.INTEGER && !field.isList()) {
      row.set(column, digits, 0, Digits.write(values.numbers[index], digits, 0));
    } else if (kind == Kind.OPAQUE) {
      row.setNested(column);
    } else {
      String text =
          field.isBytes()
              ? spell(values.bytes, values.bounds[2 * index], values.bounds[2 * index + 1])
              : spell(values.numbers[index]);
      if (field.isList()) {
        row.addItem(column, text);
      } else {
        row.set(column, text);
      }
    }
  }

  private void putText(byte[] bytes, int from, int until, Row row, int column) {
    textBytes += until - from;
    ParquetLimits.checkText(textBytes, fileSize);
    if (!isAscii(bytes, from, until) && !isUtf8(bytes, from, until)) {
      if (kind == Kind.TEXT) {
        throw new BadLineException(
            "the text in the column " + BadLineException.quote(field.name()) + " is not UTF-8");
      }
      row.setNested(column);
    } else if (field.isList()) {
      row.addItem(column, new String(bytes, from, until - from, UTF_8));
    } else {
      row.set(column, bytes, from, until);
    }
  }

  /** Reads whole words, which a page's padding allows. */
  private static boolean isAscii(byte[] bytes, int from, int until) {
    long seen = 0;
    int at = from;
    for (; at + Long.BYTES <= until; at += Long.BYTES) {
      seen |= Bytes.word(bytes, at);
    }
    seen |= Bytes.word(bytes, at) & ((1L << (8 * (until - at))) - 1);
    return (seen & Bytes.HIGH_BITS) == 0;
  }

  private static boolean isUtf8(byte[] bytes, int from, int until) {
    byte[] again = new String(bytes, from, until - from, UTF_8).getBytes(UTF_8);
    return Arrays.equals(again, 0, again.length, bytes, from, until);
  }

  private String spell(long number) {
    return switch (kind) {
      case UNSIGNED -> Long.toUnsignedString(field.width() == 4 ? number & 0xFFFF_FFFFL : number);
      case BOOLEAN -> number == 0 ? "false" : "true";
      case FLOAT -> spell(Float.intBitsToFloat((int) number));
      case DOUBLE -> spell(Double.longBitsToDouble(number), 0x1p53);
      case DECIMAL -> decimal(BigInteger.valueOf(number));
      case DATE -> Times.date(number);
      case TIME -> times.time(number);
      case TIMESTAMP -> times.timestamp(number);
      default -> Long.toString(number);
    };
  }

  private String spell(byte[] bytes, int from, int until) {
    long first = Bytes.word(bytes, from);
    return switch (kind) {
      case IDENTIFIER ->
          new UUID(Long.reverseBytes(first), Long.reverseBytes(Bytes.word(bytes, from + 8)))
              .toString();
      case INT96 -> Times.int96(first, (int) Bytes.word(bytes, from + 8));
      case HALF -> spell(half((int) first), 0x1p11);
      default -> {
        require(
            until > from && until - from <= DECIMAL_DIGITS / 2,
            "a decimal has an impossible length");
        yield decimal(new BigInteger(bytes, from, until - from));
      }
    };
  }

  /** By its own digits: 0.1, where the double of the same value is 0.10000000149011612. */
  private String spell(float number) {
    boolean whole = (double) number == Math.rint(number);
    return spell(whole ? number : Double.parseDouble(Float.toString(number)), 0x1p24);
  }

  private String spell(double number, double exactBelow) {
    sawRounded |= Math.abs(number) >= exactBelow && Double.isFinite(number);
    return Row.spell(number);
  }

  private static double half(int bits) {
    int exponent = (bits >>> 10) & 31;
    int fraction = bits & 1023;
    double size =
        exponent == 31
            ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
            : Math.scalb((double) (exponent == 0 ? 2 * fraction : 1024 + fraction), exponent - 25);
    return (bits & 0x8000) == 0 ? size : -size;
  }

  private String decimal(BigInteger unscaled) {
    require(scale >= 0 && scale <= DECIMAL_DIGITS, "a decimal has an impossible scale");
    return new BigDecimal(unscaled, scale).toPlainString();
  }
}
