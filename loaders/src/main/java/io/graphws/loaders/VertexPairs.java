package io.graphws.loaders;

import io.graphws.engine.Engine;
import io.graphws.graphs.VertexIds;
import io.graphws.loaders.load.SideFiles;
import io.graphws.loaders.syntax.BadLineException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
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
    VertexPairs pairs = new VertexPairs();
    SideFiles.readPairs(
        file,
        id -> ids.find(id).isPresent(),
        engine,
        (source, target, line) -> {
          pairs.sources.add(find(ids, source, file, line));
          pairs.targets.add(find(ids, target, file, line));
        });
    return pairs;
  }

  private static int find(VertexIds ids, String id, Path file, long line) {
    return ids.find(id)
        .orElseThrow(
            () ->
                new ReadOptionException(
                    file + ", line " + line,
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
