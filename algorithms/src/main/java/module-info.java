/** Graph algorithms, each with an independent verifier. */
module io.graphws.algorithms {
  requires transitive io.graphws.graphs;
  requires it.unimi.dsi.fastutil.core;

  exports io.graphws.algorithms;
  exports io.graphws.algorithms.communities;
  exports io.graphws.algorithms.components;
  exports io.graphws.algorithms.paths;
  exports io.graphws.algorithms.ranking;
  exports io.graphws.algorithms.reachability;
  exports io.graphws.algorithms.structure;
  exports io.graphws.algorithms.trees;
}
