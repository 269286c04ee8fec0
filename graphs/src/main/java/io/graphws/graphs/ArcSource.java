package io.graphws.graphs;

/** Computes the arcs for {@link Adjacency#of}. */
@FunctionalInterface
public interface ArcSource {
  /** Adds an item's arcs. It is called twice for each item, from any worker, and must not vary. */
  void emit(int item, ArcSink sink);
}
