package io.graphws.graphs;

/** Lets the algorithms' tests build graphs with many page boundaries. */
public final class TinyPages {
  private TinyPages() {}

  public static GraphBuilder builder() {
    return Graph.builder().pageArcs(8);
  }
}
