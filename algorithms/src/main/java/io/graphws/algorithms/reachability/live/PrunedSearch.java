package io.graphws.algorithms.reachability.live;

import io.graphws.algorithms.internal.traversal.Verdict;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * A breadth-first search from both ends, for one thread at a time. The side that has done less goes
 * next, and skips each vertex that the labels rule out.
 */
final class PrunedSearch {
  private final Side ahead = new Side();
  private final Side behind = new Side();

  /** Returns whether a path of one or more arcs leads from the source to the target. */
  boolean connects(Version version, int source, int target) {
    ahead.restart(source, version.names.count());
    behind.restart(target, version.names.count());
    while (ahead.hasNext() && behind.hasNext()) {
      Side side = ahead.steps <= behind.steps ? ahead : behind;
      if (side.isBetweenRows()) {
        int vertex = side.found.getInt(side.head++);
        Verdict verdict =
            side.head == 1
                ? Verdict.UNKNOWN
                : side == ahead ? version.judge(vertex, target) : version.judge(source, vertex);
        if (verdict == Verdict.YES) {
          return true;
        }
        side.open(
            verdict == Verdict.NO
                ? Run.EMPTY
                : (side == ahead ? version.out : version.in).of(vertex));
      }
      if (side.meets(side == ahead ? behind : ahead)) {
        return true;
      }
    }
    return false;
  }

  long steps() {
    return ahead.steps + behind.steps;
  }

  private static final class Side {
    /** A long row is read in parts, in case the other side soon runs out. */
    private static final int ARCS_PER_TURN = 32;

    final IntArrayList found = new IntArrayList();
    int head;
    long steps;
    private long[] seen = {};
    private Row row = Run.EMPTY;
    private int arc;

    void restart(int vertex, int vertexCount) {
      while (!found.isEmpty()) {
        seen[found.popInt() >>> 6] = 0;
      }
      seen = LongArrays.grow(seen, vertexCount / Long.SIZE + 1);
      head = 0;
      steps = 0;
      open(Run.EMPTY);
      add(vertex);
    }

    boolean hasNext() {
      return head < found.size() || !isBetweenRows();
    }

    boolean isBetweenRows() {
      return arc == row.size;
    }

    void open(Row next) {
      row = next;
      arc = 0;
      steps++;
    }

    /** Follows some more arcs, and returns whether one led to a vertex of the other side. */
    boolean meets(Side other) {
      for (int end = arc + Math.min(row.size - arc, ARCS_PER_TURN); arc < end; arc++) {
        int neighbor = row.target(arc);
        steps++;
        if (other.has(neighbor)) {
          return true;
        } else if (!has(neighbor)) {
          add(neighbor);
        }
      }
      return false;
    }

    private boolean has(int vertex) {
      return (seen[vertex >>> 6] & (1L << vertex)) != 0;
    }

    private void add(int vertex) {
      found.add(vertex);
      seen[vertex >>> 6] |= 1L << vertex;
    }
  }
}
