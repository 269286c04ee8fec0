package io.graphws.algorithms.reachability.live;

import io.graphws.algorithms.internal.vertices.Vertices;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * The vertices that one hub reaches, or is reached from: a supportive vertex, in the words of
 * Hanauer, Henzinger and Schulz. Each has a depth, and a parent of lesser depth. So unlike a
 * landmark bit, it can tell inside a cycle whether a removal has cut it off.
 */
final class HubTree {
  private static final long OUTSIDE = 0;
  private static final long ROOT = 1;

  private final Pages<long[]> depths;

  private HubTree(Pages<long[]> depths) {
    this.depths = depths;
  }

  static HubTree of(int hub, Rows children, Effort effort) {
    HubTree tree = new HubTree(Pages.of(new long[0][], new long[Pages.VERTICES], long[]::clone));
    tree.attach(hub, ROOT, children, effort);
    return tree;
  }

  HubTree fork() {
    return new HubTree(depths.fork());
  }

  boolean contains(int vertex) {
    return depth(vertex) != OUTSIDE;
  }

  private long depth(int vertex) {
    return depths.toRead(vertex)[Pages.slot(vertex)];
  }

  private void setDepth(int vertex, long depth) {
    depths.toWrite(vertex)[Pages.slot(vertex)] = depth;
  }

  void afterAdding(int parent, int child, Rows children, Effort effort) {
    if (contains(parent) && !contains(child)) {
      attach(child, depth(parent) + 1, children, effort);
    }
  }

  /** Detaches all that is left with no parent, and then attaches what has another way in. */
  void afterRemoving(int parent, int child, Rows children, Rows parents, Effort effort) {
    if (!contains(parent) || !isOrphaned(child, depth(parent), parents, effort)) {
      return;
    }
    IntArrayList detached = IntArrayList.of(child);
    LongArrayList formerDepths = LongArrayList.of(depth(child));
    setDepth(child, OUTSIDE);
    for (int i = 0; i < detached.size(); i++) {
      Row row = effort.scan(children, detached.getInt(i));
      for (int arc = 0; arc < row.size; arc++) {
        int next = row.target(arc);
        if (isOrphaned(next, formerDepths.getLong(i), parents, effort)) {
          detached.add(next);
          formerDepths.add(depth(next));
          setDepth(next, OUTSIDE);
        }
      }
    }
    for (int i = 0; i < detached.size(); i++) {
      int vertex = detached.getInt(i);
      long above =
          contains(vertex) ? OUTSIDE : parentDepth(vertex, Long.MAX_VALUE, parents, effort);
      if (above != OUTSIDE) {
        attach(vertex, above + 1, children, effort);
      }
    }
  }

  /** Takes the depth of the parent that it has lost. One that was no higher never held it. */
  private boolean isOrphaned(int vertex, long lostDepth, Rows parents, Effort effort) {
    long depth = depth(vertex);
    return lostDepth < depth && parentDepth(vertex, depth, parents, effort) == OUTSIDE;
  }

  /** Returns the depth of any parent in the tree whose depth is below a bound. */
  private long parentDepth(int vertex, long bound, Rows parents, Effort effort) {
    int parent = effort.find(parents, vertex, next -> contains(next) && depth(next) < bound);
    return parent == Vertices.NONE ? OUTSIDE : depth(parent);
  }

  /** Breadth first, since a shallow tree loses less to each removal. */
  private void attach(int first, long depth, Rows children, Effort effort) {
    setDepth(first, depth);
    IntArrayList queue = IntArrayList.of(first);
    for (int head = 0; head < queue.size(); head++) {
      int vertex = queue.getInt(head);
      Row row = effort.scan(children, vertex);
      for (int arc = 0; arc < row.size; arc++) {
        if (!contains(row.target(arc))) {
          setDepth(row.target(arc), depth(vertex) + 1);
          queue.add(row.target(arc));
        }
      }
    }
  }
}
