/** Seeded graph generators. */
module io.graphws.datasets {
  requires transitive io.graphws.graphs;
  requires it.unimi.dsi.fastutil.core;

  exports io.graphws.datasets;
}
