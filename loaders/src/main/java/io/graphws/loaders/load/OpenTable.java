package io.graphws.loaders.load;

import io.graphws.engine.Engine;
import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.edges.tables.TableEdges;
import io.graphws.loaders.edges.tables.TableGraph;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.open.RemoteFile;
import io.graphws.loaders.open.ZipParts;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.rows.Table;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A table of edges whose columns are decided. */
record OpenTable(Input input, GraphFormat format, Table table, TableEdges edges)
    implements Closeable {
  /** Returns null if the file is anything else, such as an archive, a matrix or a DOT file. */
  static @Nullable OpenTable of(
      RemoteFile file, boolean amongOthers, TableGraph tables, ReadOptions options, Engine engine)
      throws IOException {
    Input input = Input.open(file.source(), options, engine, bytes -> {});
    Table table = null;
    OpenTable opened = null;
    try {
      if (amongOthers) {
        Parts.joinOthers(input, tables);
      }
      GraphFormat format = ZipParts.recognizes(input.bytes()) ? null : FormatGuess.of(input);
      if (format != null && Tables.isTable(format)) {
        table = Tables.open(input, format);
        if (!Tables.isMatrix(table, options)) {
          opened = new OpenTable(input, format, table, tables.open(table.heading(), input));
        }
      }
      return opened;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      if (opened == null) {
        close(input, table);
      }
    }
  }

  @Override
  public void close() throws IOException {
    close(input, table);
  }

  private static void close(Input input, @Nullable Table table) throws IOException {
    try (input) {
      if (table != null) {
        table.close();
      }
    }
  }
}
