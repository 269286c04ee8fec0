package io.graphws.loaders.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Bytes;
import io.graphws.loaders.syntax.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * One row, whose cells are slices of one array of UTF-8. It is reused from row to row.
 *
 * <p>Delimited text is {@linkplain #sliceOf sliced} in place. Other formats {@linkplain #clear
 * clear} the row and set its cells as text, so that the rules for what a cell means are the same
 * for all. A null is an empty cell.
 */
public final class Row {
  /** Precedes each item of a list. Like {@link #NESTED}, it is no byte of UTF-8. */
  public static final byte ITEM = (byte) 0xFF;

  static final byte NESTED = (byte) 0xFE;

  /** Up to here, a double holds every whole number. */
  private static final double EXACT_DOUBLES = 0x1p53;

  /** What a format that has types says a cell is. A list has the type of its items. */
  public enum Type {
    TEXT,
    /** An integer or a decimal, of which every digit counts. */
    EXACT,
    /** A floating-point number. */
    REAL
  }

  private byte[] bytes = {};
  private int[] starts = new int[8];
  private int[] ends = new int[8];
  private int count;
  private byte[] own = new byte[64];
  private int used;
  private final BitSet exact = new BitSet();
  private final BitSet real = new BitSet();

  /** Starts a row of slices of a text, which must stay as it is until the block ends. */
  public void sliceOf(byte[] text) {
    bytes = text;
    count = 0;
  }

  /** Adds a cell. Past {@link Limits#COLUMNS}, only the first too many is kept. */
  public void addSlice(int start, int end) {
    if (count == starts.length) {
      if (count > Limits.COLUMNS) {
        return;
      }
      reserveCells(Math.min(2 * count, Limits.COLUMNS + 1));
    }
    starts[count] = start;
    ends[count++] = end;
  }

  public void setSlice(int column, int start, int end) {
    starts[column] = start;
    ends[column] = end;
  }

  /** Starts a row of empty cells, which may be set in any order. */
  public void clear(int width) {
    reserveCells(width);
    Arrays.fill(starts, 0, width, 0);
    Arrays.fill(ends, 0, width, 0);
    count = width;
    bytes = own;
    used = 0;
    exact.clear();
    real.clear();
  }

  /** Cells are text until this says otherwise. */
  public void setType(int column, Type type) {
    if (type != Type.TEXT) {
      (type == Type.EXACT ? exact : real).set(column);
    }
  }

  public Type type(int column) {
    return outlastsRow()
        ? Type.TEXT
        : exact.get(column) ? Type.EXACT : real.get(column) ? Type.REAL : Type.TEXT;
  }

  /** Sets a cell to valid UTF-8. */
  public void set(int column, byte[] utf8, int from, int until) {
    starts[column] = used;
    append(column, utf8, from, until);
  }

  public void set(int column, String text) {
    byte[] utf8 = encode(text);
    set(column, utf8, 0, utf8.length);
  }

  public void set(int column, long number) {
    set(column, Long.toString(number));
  }

  /** Adds an item to a cell that is a list. No other cell may be set between two of its items. */
  public void addItem(int column, String text) {
    if (isEmpty(column)) {
      starts[column] = used;
    }
    byte[] utf8 = encode(text);
    append(column, new byte[] {ITEM}, 0, 1);
    append(column, utf8, 0, utf8.length);
  }

  /**
   * Marks a cell as an object, a map or other data that is no value, which matters only if used.
   */
  public void setNested(int column) {
    set(column, new byte[] {NESTED}, 0, 1);
  }

  /**
   * Spells a floating-point number. A whole one is an integer, as it was before an empty cell made
   * its column floating-point, unless it is too large to have kept its digits. NaN is empty.
   */
  public static String spell(double number) {
    if (number == Math.rint(number) && Math.abs(number) < EXACT_DOUBLES) {
      return Long.toString((long) number);
    }
    return Double.isNaN(number) ? "" : Double.toString(number);
  }

  private static byte[] encode(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    if (Bytes.contains(utf8, utf8.length, '?') && !new String(utf8, UTF_8).equals(text)) {
      throw new BadLineException(
          "the text " + BadLineException.quote(text) + " is not well-formed Unicode");
    }
    return utf8;
  }

  private void append(int column, byte[] utf8, int from, int until) {
    if (until - from > own.length - used) {
      if (until - from > Limits.ROW_BYTES - used) {
        throw new BadLineException("the row is longer than the limit of 16 MiB");
      }
      own = Arrays.copyOf(own, Math.min(Limits.ROW_BYTES, 2 * (used + until - from)));
      bytes = own;
    }
    System.arraycopy(utf8, from, own, used, until - from);
    used += until - from;
    ends[column] = used;
  }

  private void reserveCells(int cells) {
    if (cells > starts.length) {
      starts = Arrays.copyOf(starts, cells);
      ends = Arrays.copyOf(ends, cells);
    }
  }

  public byte[] bytes() {
    return bytes;
  }

  /** Returns whether {@link #bytes} stays as it is until the block ends. */
  public boolean outlastsRow() {
    return bytes != own;
  }

  public int count() {
    return count;
  }

  /** Returns the number of cells, without empty ones at the end. */
  public int width() {
    int width = count;
    while (width > 0 && starts[width - 1] == ends[width - 1]) {
      width--;
    }
    return width;
  }

  public int start(int column) {
    return starts[column];
  }

  public int end(int column) {
    return ends[column];
  }

  public boolean isEmpty(int column) {
    return column >= count || starts[column] == ends[column];
  }

  public boolean isList(int column) {
    return !isEmpty(column) && bytes[starts[column]] == ITEM;
  }

  public boolean isNested(int column) {
    return !isEmpty(column) && bytes[starts[column]] == NESTED;
  }

  /** Returns a cell, which is empty beyond the row's end. A list is given as "[a, b]". */
  public String text(int column) {
    if (isList(column) || isNested(column)) {
      return isList(column) ? items(column).toString() : "{...}";
    }
    return isEmpty(column)
        ? ""
        : new String(bytes, starts[column], ends[column] - starts[column], UTF_8);
  }

  /** Returns the items of a cell that is a list. */
  public List<String> items(int column) {
    List<String> items = new ArrayList<>();
    int from = starts[column] + 1;
    for (int at = from; at <= ends[column]; at++) {
      if (at == ends[column] || bytes[at] == ITEM) {
        items.add(new String(bytes, from, at - from, UTF_8));
        from = at + 1;
      }
    }
    return items;
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int column = 0; column < count; column++) {
      texts.add(text(column));
    }
    return texts;
  }

  public boolean is(int column, byte[] utf8) {
    return column < count
        && ends[column] - starts[column] == utf8.length
        && Arrays.equals(bytes, starts[column], ends[column], utf8, 0, utf8.length);
  }

  /** Compares a cell with a word of lower-case ASCII letters. */
  public boolean isWord(int column, String word) {
    boolean same = column < count && ends[column] - starts[column] == word.length();
    for (int i = 0; same && i < word.length(); i++) {
      same = (bytes[starts[column] + i] | 0x20) == word.charAt(i);
    }
    return same;
  }
}
