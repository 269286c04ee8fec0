package io.graphws.loaders.load;

import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.edges.tables.MatrixEdges;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.rows.Table;
import io.graphws.loaders.rows.TableProvider;
import io.graphws.loaders.rows.delimited.DelimitedTable;
import java.io.IOException;
import java.util.ServiceLoader;

/** Opens a table in any format. */
final class Tables {
  private Tables() {}

  static boolean isTable(GraphFormat format) {
    return format == GraphFormat.CSV
        || format == GraphFormat.JSONL
        || format == GraphFormat.PARQUET
        || format == GraphFormat.XLSX;
  }

  static boolean isMatrix(Table table, ReadOptions options) {
    return options.format == null
        ? !options.choosesEnds() && MatrixEdges.recognizes(table.heading())
        : options.format == GraphFormat.MATRIX;
  }

  static Table open(Input input, GraphFormat format) throws IOException {
    if (format == GraphFormat.CSV) {
      return DelimitedTable.open(input);
    } else if (format == GraphFormat.JSONL) {
      return JsonFormats.openTable(input);
    }
    for (TableProvider provider :
        ServiceLoader.load(TableProvider.class, TableProvider.class.getClassLoader())) {
      if (provider.format() == format) {
        return provider.open(input);
      }
    }
    throw input.findings.malformed(
        0,
        "reading "
            + format
            + " needs io.graphws:graphws-"
            + format
            + " among the program's dependencies");
  }
}
