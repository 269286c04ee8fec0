package io.graphws.cli.reports;

import io.graphws.cli.options.OutputFormats;
import io.graphws.loaders.GraphWriter;

/** What a result looks like as a graph, for {@code -o} with the extension of a graph format. */
public enum Drawing {
  NONE(""),

  /** Some of the input's edges, which any format can hold. */
  EDGES("a graph as .dot, .graphml, .gws, .mtx, .graph, .el or .wel, or " + OutputFormats.PICTURES),

  /** As {@link #EDGES}, but they need not be in the input, and so have no weights. */
  NEW_EDGES(EDGES.formats),

  /** The input with a group for each vertex, which DOT, GraphML and pictures can hold. */
  GROUPS("a graph as .dot or .graphml, or " + OutputFormats.PICTURES);

  /** The formats that fit, in words. */
  public final String formats;

  Drawing(String formats) {
    this.formats = formats;
  }

  public boolean fits(String file) {
    if (this == NONE || !GraphWriter.isGraphOnly(file)) {
      return this != NONE && OutputFormats.isPicture(file);
    }
    return GraphWriter.forName(file).holdsGroups() || this != GROUPS;
  }

  /** Whether the edges are the input's, whose weights they can show. */
  public boolean hasInputEdges() {
    return this == EDGES || this == GROUPS;
  }
}
