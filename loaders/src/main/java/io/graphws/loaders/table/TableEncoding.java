package io.graphws.loaders.table;

import java.util.List;

/**
 * One table's way into one format. A failure to write is an {@link java.io.UncheckedIOException}.
 */
public interface TableEncoding {
  /** Returns the most rows in a block, which is a power of two. */
  int blockRows();

  BlockEncoder newEncoder();

  /** Records that the rows are edges without direction, and returns false if the format can't. */
  default boolean declareUndirected() {
    return false;
  }

  /** Writes whatever follows the rows, and returns any warnings. */
  List<String> finish();

  /** Turns a block into bytes, and holds them until it is their turn. */
  interface BlockEncoder {
    /**
     * Encodes rows from one on, on any worker, and returns the first that it left. It leaves some
     * only if they are so long that they would take too much memory.
     */
    int encode(RowBlock rows, int from);

    /** Writes what was last encoded. Calls come from one thread, in the order of the rows. */
    void write();
  }
}
