package io.graphws.algorithms.reachability.live;

/**
 * One vertex's arcs in one direction, sorted by target, and immutable. A few are one {@link Run}.
 * More are cut into runs under {@link Fork}s as they change, so that no change copies a long row.
 */
sealed interface Arcs permits Run, Fork {
  int size();

  Row row();

  /** Returns these with one more arc. Only the newest version's arcs may be added to. */
  Arcs plus(int target, double weight);

  /** Returns these with no arc to the target: the same object, if there was none. */
  Arcs minus(int target);
}
