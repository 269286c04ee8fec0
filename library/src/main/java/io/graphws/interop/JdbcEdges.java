package io.graphws.interop;

import io.graphws.graphs.GraphBuilder;
import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * Adds the rows of a query to a builder, an edge each. Ids are taken as text, from columns of any
 * type. The rows are streamed, and the result set is left open. A NULL is refused, with its row.
 */
public final class JdbcEdges {
  private JdbcEdges() {}

  /** Reads edges without weights, and returns the builder. */
  public static GraphBuilder addTo(
      GraphBuilder builder, ResultSet rows, String source, String target) throws SQLException {
    return add(builder, rows, rows.findColumn(source), rows.findColumn(target), 0);
  }

  /** Reads edges with weights, and returns the builder. */
  public static GraphBuilder addTo(
      GraphBuilder builder, ResultSet rows, String source, String target, String weight)
      throws SQLException {
    return add(
        builder, rows, rows.findColumn(source), rows.findColumn(target), rows.findColumn(weight));
  }

  private static GraphBuilder add(
      GraphBuilder builder, ResultSet rows, int source, int target, int weight)
      throws SQLException {
    for (long row = 1; rows.next(); row++) {
      try {
        String from = notNull(rows.getString(source), rows, source);
        String to = notNull(rows.getString(target), rows, target);
        if (weight == 0) {
          builder.addEdge(from, to);
        } else {
          builder.addEdge(from, to, notNull(rows.getDouble(weight), rows, weight));
        }
      } catch (IllegalArgumentException e) {
        throw new java.sql.SQLDataException("row " + row + ": " + e.getMessage(), e);
      }
    }
    return builder;
  }

  private static <T> T notNull(T value, ResultSet rows, int column) throws SQLException {
    if (rows.wasNull()) {
      throw new IllegalArgumentException(rows.getMetaData().getColumnLabel(column) + " is NULL");
    }
    return value;
  }
}
