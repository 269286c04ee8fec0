package io.graphws.loaders;

import io.graphws.engine.Engine;
import io.graphws.graphs.VertexIds;
import io.graphws.loaders.delimited.OrderedRows;
import io.graphws.loaders.io.Lookahead;
import io.graphws.loaders.spi.BadLineException;
import io.graphws.loaders.spi.ReadOptions;
import io.graphws.loaders.spi.Reading;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Pairs of a graph's vertices, in the order in which a file lists them. */
public final class VertexPairs {
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();

  private VertexPairs() {}

  /**
   * Reads a file that is laid out as an edge list.
   *
   * @throws ReadOptionException if it names a vertex that the graph lacks
   */
  public static VertexPairs read(Path file, VertexIds ids, Engine engine) throws IOException {
    ReadOptions options = new ReadOptions();
    options.weights = WeightUse.IGNORE;
    Reading reading = new Reading(file.toString(), file, options, engine);
    VertexPairs pairs = new VertexPairs();
    try (InputStream bytes = Reading.open(file);
        Lookahead input = reading.decode(reading.decompress(bytes))) {
      OrderedRows.readPairs(
          input,
          reading,
          (values, line) -> {
            pairs.sources.add(find(ids, values.get(0), line, reading));
            pairs.targets.add(find(ids, values.get(1), line, reading));
          });
    }
    return pairs;
  }

  private static int find(VertexIds ids, String id, long line, Reading reading) {
    return ids.find(id)
        .orElseThrow(
            () ->
                new ReadOptionException(
                    reading.name + ", line " + line,
                    "the graph has no vertex " + BadLineException.quote(id)));
  }

  /** Returns the first vertex of each pair. */
  public int[] sources() {
    return sources.toIntArray();
  }

  /** Returns the second vertex of each pair. */
  public int[] targets() {
    return targets.toIntArray();
  }
}
