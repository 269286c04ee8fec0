package io.graphws.loaders.delimited;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Rows with quotes, set aside so that one Commons CSV parser can check and unescape them all. */
final class QuotedRows {
  private final char delimiter;
  private final List<String> rows = new ArrayList<>();

  QuotedRows(char delimiter) {
    this.delimiter = delimiter;
  }

  /** Receives a row's values, or null if text follows a closing quote. */
  interface Receiver {
    void accept(int index, String @Nullable [] values);
  }

  void add(Row row) {
    rows.add(String.join(String.valueOf(delimiter), row.texts()) + "\n");
  }

  void drain(Receiver receiver) {
    CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(delimiter).get();
    int next = 0;
    while (next < rows.size()) {
      // A parser can't go on after an error, so each gets a share small enough to redo.
      int until = Math.min(rows.size(), next + 1024);
      try (CSVParser parser = CSVParser.parse(String.join("", rows.subList(next, until)), format)) {
        for (CSVRecord values : parser) {
          receiver.accept(next++, values.values());
        }
      } catch (IOException | UncheckedIOException malformed) {
        receiver.accept(next++, null);
      }
    }
    rows.clear();
  }
}
