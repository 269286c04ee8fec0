/** The immutable graph, its builder and its vertex ids. */
module io.graphws.graphs {
  requires transitive io.graphws.engine;
  requires it.unimi.dsi.fastutil.core;

  exports io.graphws.graphs;
}
