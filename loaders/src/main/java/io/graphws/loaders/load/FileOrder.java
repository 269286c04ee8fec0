package io.graphws.loaders.load;

import io.graphws.engine.Engine;
import io.graphws.loaders.edges.tables.TableGraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** Files are read in turn until a table has decided the columns, and the rest at once. */
final class FileOrder {
  private FileOrder() {}

  /** Reads one file. */
  interface Reader<F, R> {
    R read(F file) throws IOException;
  }

  static <F, R> List<R> read(List<F> files, TableGraph tables, Engine engine, Reader<F, R> reader)
      throws IOException {
    List<R> results = new ArrayList<>();
    int next = 0;
    for (; next < files.size() && (!tables.hasColumns() || next == files.size() - 1); next++) {
      results.add(reader.read(files.get(next)));
    }
    if (next < files.size()) {
      results.addAll(atOnce(files.subList(next, files.size()), engine, reader));
    }
    return results;
  }

  /** Of several bad files, it is the first that is reported, whichever failed first. */
  private static <F, R> Collection<R> atOnce(List<F> files, Engine engine, Reader<F, R> reader)
      throws IOException {
    Map<Integer, R> results = new ConcurrentSkipListMap<>();
    ConcurrentSkipListMap<Integer, IOException> failures = new ConcurrentSkipListMap<>();
    engine
        .range(0, files.size())
        .forEachIndex(
            index -> {
              try {
                if (failures.lowerKey(index) == null) {
                  results.put(index, reader.read(files.get(index)));
                }
              } catch (IOException e) {
                failures.put(index, e);
              }
            });
    if (!failures.isEmpty()) {
      throw failures.firstEntry().getValue();
    }
    return results.values();
  }
}
