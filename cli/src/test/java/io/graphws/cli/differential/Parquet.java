package io.graphws.cli.differential;

import static io.graphws.cli.differential.Markup.each;

import io.graphws.cli.differential.Table.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;

/** Writes and reads Parquet with DuckDB. */
final class Parquet {
  private static DuckDBConnection connection;

  private Parquet() {}

  private static Statement statement() throws SQLException {
    if (connection == null) {
      connection = (DuckDBConnection) DriverManager.getConnection("jdbc:duckdb:");
      try (Statement settings = connection.createStatement()) {
        settings.execute("set autoinstall_known_extensions = false; set threads = 1");
      }
    }
    return connection.createStatement();
  }

  static Input write(Table table, Dice dice) throws IOException {
    List<Integer> columns = IntStream.range(0, table.columns().size()).boxed().toList();
    Path file = Files.createTempFile("graphws", ".parquet");
    try (Statement statement = statement()) {
      statement.execute(
          "create or replace table cells (%s)"
              .formatted(each(columns, ",", i -> "c" + i + " text")));
      try (DuckDBAppender cells = connection.createAppender("main", "cells")) {
        for (List<String> row : table.rows()) {
          cells.beginRow();
          for (int column : columns) {
            cells.append(Table.cell(row, column));
          }
          cells.endRow();
        }
      }
      statement.execute(
          "copy (select %s from cells) to '%s' (compression %s, parquet_version %s, row_group_size 8192)"
              .formatted(
                  each(columns, ",", i -> typed(table, i)),
                  file,
                  dice.word("snappy snappy zstd gzip lz4_raw brotli uncompressed"),
                  dice.word("v1 v2")));
      return new Input("parquet", Files.readAllBytes(file), List.of());
    } catch (SQLException e) {
      throw new IOException(e);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  /** A column is text unless every cell fits its type. */
  private static String typed(Table table, int column) {
    Type type = table.type(column);
    boolean fits = table.cells(column).stream().allMatch(cell -> cell.isEmpty() || type.fits(cell));
    String value = "nullif(c" + column + ", '')";
    String name = table.names().get(column);
    return "%s::%s as \"%s\""
        .formatted(
            type == Type.LIST ? "string_split(" + value + ", '+')" : value,
            (fits ? type : Type.TEXT).sql,
            name.isEmpty() ? "__index_level_0__" : name);
  }

  /** Returns a line of the columns' names and types, and one for each row. */
  static String read(Path file) throws IOException {
    try (Statement statement = statement();
        ResultSet rows = statement.executeQuery("from read_parquet('" + file + "')")) {
      ResultSetMetaData columns = rows.getMetaData();
      StringJoiner header = new StringJoiner(",", "", "\n");
      for (int i = 1; i <= columns.getColumnCount(); i++) {
        header.add(columns.getColumnName(i) + ":" + columns.getColumnTypeName(i));
      }
      StringBuilder text = new StringBuilder(header.toString());
      while (rows.next()) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (int i = 1; i <= columns.getColumnCount(); i++) {
          line.add(rows.getString(i));
        }
        text.append(line);
      }
      return text.toString();
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }
}
