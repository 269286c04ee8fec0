package io.graphws.algorithms.reachability.live;

import io.graphws.graphs.Adjacency;
import org.jspecify.annotations.Nullable;

/** The arcs in one direction: those of a generation's graph, under the rows that have changed. */
final class Rows {
  private final Adjacency first;
  private final Pages<@Nullable Arcs[]> changed;

  Rows(Adjacency first) {
    this(first, Pages.of(new @Nullable Arcs[0][], new @Nullable Arcs[Pages.VERTICES], Rows::copy));
  }

  private Rows(Adjacency first, Pages<@Nullable Arcs[]> changed) {
    this.first = first;
    this.changed = changed;
  }

  private static @Nullable Arcs[] copy(@Nullable Arcs[] page) {
    return page.clone();
  }

  Rows fork() {
    return new Rows(first, changed.fork());
  }

  Row of(int vertex) {
    return arcs(vertex).row();
  }

  private Arcs arcs(int vertex) {
    Arcs arcs = changed.toRead(vertex)[Pages.slot(vertex)];
    if (arcs != null) {
      return arcs;
    }
    return vertex < first.vertexCount() ? Run.of(first, vertex) : Run.EMPTY;
  }

  void add(int vertex, int target, double weight) {
    changed.toWrite(vertex)[Pages.slot(vertex)] = arcs(vertex).plus(target, weight);
  }

  /** Removes every arc from the vertex to the target, and returns whether there was one. */
  boolean remove(int vertex, int target) {
    Arcs before = arcs(vertex);
    Arcs after = before.minus(target);
    if (after.size() == before.size()) {
      return false;
    }
    changed.toWrite(vertex)[Pages.slot(vertex)] = after;
    return true;
  }
}
