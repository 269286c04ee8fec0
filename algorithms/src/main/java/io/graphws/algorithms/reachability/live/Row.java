package io.graphws.algorithms.reachability.live;

/** One thread's view of one vertex's {@link Arcs}. It is quickest when read in order. */
abstract class Row {
  final int size;

  Row(int size) {
    this.size = size;
  }

  abstract int target(int arc);

  abstract double weight(int arc);
}
