package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A breadth-first tree in each strong component, from its least member, whose arcs can be dropped.
 */
final class SpanningArcs {
  /** {@link Vertices#NONE} for a root, and for a child whose arc has been dropped. */
  final int[] parents;

  private final Adjacency rows;
  private final Condensation condensation;

  SpanningArcs(Adjacency rows, Condensation condensation, Engine engine) {
    this.rows = rows;
    this.condensation = condensation;
    this.parents = Vertices.filled(rows.vertexCount(), Vertices.NONE, engine);
    engine
        .range(0, condensation.count)
        .forEach(
            (from, until) -> {
              IntArrayList queue = new IntArrayList();
              for (int component = from; component < until; component++) {
                grow(component, queue, engine);
              }
            });
  }

  /** Drops the arc between a child and a parent, if the tree has it. */
  void drop(int child, int parent) {
    if (parents[child] == parent) {
      parents[child] = Vertices.NONE;
    }
  }

  private void grow(int component, IntArrayList queue, Engine engine) {
    int root = condensation.member(component, 0);
    queue.clear();
    queue.add(root);
    for (int head = 0; queue.size() < condensation.size(component); head++) {
      engine.checkCancelled();
      for (int next : rows.neighbors(queue.getInt(head))) {
        if (condensation.componentOf[next] == component
            && next != root
            && parents[next] == Vertices.NONE) {
          parents[next] = queue.getInt(head);
          queue.add(next);
        }
      }
    }
  }
}
