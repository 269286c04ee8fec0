package io.graphws.loaders.rows;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;

/** An open table whose heading has been found, and whose rows are still to be read. */
public interface Table extends Closeable {
  Heading heading();

  /**
   * Reads blocks of rows on this thread, until none is left or {@link RowScan#endBlock} says to
   * stop.
   */
  void read(RowScan scan) throws IOException;

  /** Reads all the rows, on as many workers as the format can use. */
  default void readInParallel(ParallelScan scan) throws IOException {
    read(scan.forWorker());
  }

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
