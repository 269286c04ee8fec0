package io.graphws.cli;

import io.graphws.loaders.GraphWriter;

/** What a result looks like as a graph, for {@code -o} with the extension of a graph format. */
enum Drawing {
  NONE,

  /** Edges of its own, which any format can hold. */
  EDGES,

  /** The input with a group for each vertex, which DOT and GraphML can hold. */
  GROUPS;

  boolean fits(String file) {
    return this == EDGES || (this == GROUPS && GraphWriter.forName(file).holdsGroups());
  }
}
