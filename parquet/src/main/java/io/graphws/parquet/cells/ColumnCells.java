package io.graphws.parquet.cells;

import static io.graphws.parquet.file.BadFileException.require;

import io.graphws.loaders.rows.Row;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.parquet.file.Field;
import io.graphws.parquet.file.ParquetFile;
import io.graphws.parquet.pages.ChunkReader;
import io.graphws.parquet.pages.Values;
import java.io.IOException;
import java.util.List;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.RowGroup;
import org.jspecify.annotations.Nullable;

/** One worker's place in one column, from which it takes a cell for each row. */
public final class ColumnCells {
  public final int column;

  private final Field field;
  private final ChunkReader chunk;
  private final Spelling spelling;
  private final int batch;
  private int entries;
  private int entry;
  private int value;
  private int idsEnd;
  private @Nullable BadLineException fault;

  /** Takes the most entries to decode at once, and the most bytes to unpack of each page. */
  public ColumnCells(ParquetFile file, Field field, int column, int batch, int glimpse) {
    this.column = column;
    this.field = field;
    this.chunk = new ChunkReader(file, field, glimpse);
    this.spelling = new Spelling(field, file.size);
    this.batch = batch;
  }

  /** Moves to a row of a group. */
  public void seek(RowGroup group, long row) throws IOException {
    ColumnMetaData metadata = group.columns.get(field.leaf()).meta_data;
    entries = 0;
    entry = 0;
    for (long at = chunk.start(metadata, row); at < row; at++) {
      next(null);
    }
  }

  /** Sets the next cell in a row, or passes over it. Returns what is wrong with it, if anything. */
  public @Nullable BadLineException next(@Nullable Row row) throws IOException {
    fault = null;
    fill();
    require(!field.isList() || chunk.startsRow(entry), "a list has no start");
    do {
      if (!chunk.isNull(entry++)) {
        if (row != null && fault == null) {
          put(row);
        }
        value++;
      }
    } while (field.isList() && hasMore() && continuesList());
    return fault;
  }

  private void put(Row row) {
    try {
      spelling.put(chunk.values, value, row, column);
    } catch (BadLineException e) { // held back, so that every column still moves on by one row
      fault = e;
    }
  }

  private boolean continuesList() throws IOException {
    fill();
    return !chunk.startsRow(entry);
  }

  private void fill() throws IOException {
    if (entry == entries) {
      entries = chunk.read(batch);
      entry = 0;
      value = 0;
      idsEnd = 0;
    }
  }

  public boolean hasMore() {
    return entry < entries || chunk.hasMore();
  }

  public boolean holdsIntegers() {
    return spelling.isInteger() && !field.isList();
  }

  public boolean holdsText() {
    return spelling.isText() && !field.isList();
  }

  /** Returns how many of the next cells are ordinary ids as they stand in {@link #values}. */
  public int idsAhead() throws IOException {
    fill();
    if (idsEnd <= entry) {
      int present = chunk.isDense() ? entries : entry;
      while (present < entries && !chunk.isNull(present)) {
        present++;
      }
      idsEnd = entry + spelling.countIds(chunk.values, value, present - entry);
    }
    return idsEnd - entry;
  }

  public Values values() {
    return chunk.values;
  }

  /** Passes over ids that are ahead, and returns the first one's place in {@link #values}. */
  public int takeIds(int count) {
    entry += count;
    value += count;
    return value - count;
  }

  /**
   * Returns whether a whole number was too large for its floating-point type to keep its digits.
   */
  public boolean sawRounded() {
    return spelling.sawRounded;
  }

  public static boolean areIntegers(Field field) {
    return field.shape() == Field.Shape.VALUE
        && List.of(Kind.INTEGER, Kind.UNSIGNED).contains(Kind.of(field.element()));
  }
}
