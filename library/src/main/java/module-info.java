/** All of graphws, as one dependency. JGraphT is needed only by those who convert to or from it. */
module io.graphws {
  requires transitive io.graphws.algorithms;
  requires transitive io.graphws.datasets;
  requires transitive io.graphws.loaders;
  requires transitive java.sql;
  requires static org.jgrapht.core;

  exports io.graphws.interop;
}
