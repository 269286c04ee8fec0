package io.graphws.algorithms.trees;

import io.graphws.algorithms.internal.vertices.Atomics;
import io.graphws.algorithms.internal.vertices.Vertices;

/**
 * How the workers of a {@link ParallelDfs} share out the vertices. A tree is named by its root, and
 * a task belongs to the tree that has its vertex when the task starts.
 */
interface Claims {
  int treeOf(int vertex);

  /**
   * Returns 1 if a tree may be able to claim a vertex, and 0 if it never will. It has no branch.
   */
  int isOpen(int vertex, int tree);

  /** Returns whether this call put a child in the tree. The caller must then search from it. */
  boolean claim(int child, int parent, int tree);

  /** Returns how many of a queued vertex's arcs are done. Too few is always safe. */
  int arcsDone(int vertex, int tree);

  void setArcsDone(int vertex, int tree, int arcs);

  /** For trees that can't meet: they grow one at a time, or each in a component of its own. */
  final class Final implements Claims {
    private final int[] parents;

    /** Racy, but every value written skips only claimed targets. */
    private final int[] arcsDone;

    Final(int[] parents) {
      this.parents = parents;
      this.arcsDone = new int[parents.length];
    }

    @Override
    public int treeOf(int vertex) {
      return 0;
    }

    @Override
    public int isOpen(int vertex, int tree) {
      return parents[vertex] >>> 31;
    }

    @Override
    public boolean claim(int child, int parent, int tree) {
      return Atomics.compareAndSet(parents, child, Vertices.NONE, parent);
    }

    @Override
    public int arcsDone(int vertex, int tree) {
      return arcsDone[vertex];
    }

    @Override
    public void setArcsDone(int vertex, int tree, int arcs) {
      arcsDone[vertex] = arcs;
    }
  }
}
