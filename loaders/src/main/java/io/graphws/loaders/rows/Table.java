package io.graphws.loaders.rows;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;

/** An open table whose heading has been found, and whose rows are still to be read. */
public interface Table extends Closeable {
  Heading heading();

  /**
   * Reads blocks of rows that no other worker has taken, until none is left or {@link
   * RowScan#endBlock} says to stop. Every worker calls this at once. A format that can't be split
   * gives all its rows to the first that asks.
   */
  void read(RowScan scan) throws IOException;

  /** Returns whether a {@link #read} that was told to stop can be followed by another. */
  default boolean canPause() {
    return false;
  }

  /**
   * Has {@link #read} give only the rows that stand for a range of the file's bytes, and returns
   * whether the format can do that. Ranges that adjoin miss no row, and share none.
   */
  default boolean keepOnly(long from, long until) {
    return false;
  }

  /** Returns whether the file declares a column to be of an integer type. */
  default boolean storesIntegers(int column) {
    return false;
  }

  /** Says what the rows have shown about the format itself, given where each sighting was first. */
  default void conclude(Map<Sighting, Long> firstLines) throws IOException {}

  @Override
  default void close() throws IOException {}
}
