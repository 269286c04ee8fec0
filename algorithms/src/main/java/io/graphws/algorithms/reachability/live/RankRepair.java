package io.graphws.algorithms.reachability.live;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntPredicate;

/**
 * Keeps a new arc from leading backwards in either order. Ranks may tie, so a new cycle needs no
 * special care: its vertices just end up level.
 *
 * <p>Order 0 is mended by raising what follows the arc, and order 1 by lowering what precedes it.
 * So what ties in one is usually still apart in the other. But either way would do, and the other
 * is taken if it moves much less. So joining two parts costs about the smaller, and a chain or a
 * star can be built in any order.
 */
final class RankRepair {
  /** The usual way may cost this many steps, and this many times the other way's. */
  private static final int HEAD_START = 32;

  private static final int ADVANTAGE = 4;

  private RankRepair() {}

  static void afterAdding(int source, int target, Version draft, Effort effort) {
    mend(source, target, 0, draft, effort);
    mend(source, target, 1, draft, effort);
  }

  private static void mend(int source, int target, int order, Version draft, Effort effort) {
    Labels labels = draft.labels;
    int high = labels.rank(source, order);
    int low = labels.rank(target, order);
    if (high < low) {
      return;
    }
    if (draft.in.of(source).size == 0) {
      labels.setRank(source, order, low - 1);
    } else if (draft.out.of(target).size == 0) {
      labels.setRank(target, order, high + 1);
    } else if (high > low) {
      Region raised = new Region(draft.out, target, next -> labels.rank(next, order) < high);
      Region lowered = new Region(draft.in, source, next -> labels.rank(next, order) > low);
      Region moved =
          order == 0 ? cheaper(raised, lowered, effort) : cheaper(lowered, raised, effort);
      for (int i = 0; i < moved.vertices.size(); i++) {
        labels.setRank(moved.vertices.getInt(i), order, moved == raised ? high : low);
      }
    }
  }

  /** Grows two regions side by side, and returns the first to be whole. */
  private static Region cheaper(Region usual, Region other, Effort effort) {
    while (true) {
      Region next = usual.cost <= HEAD_START + ADVANTAGE * other.cost ? usual : other;
      if (!next.grow(effort)) {
        return next;
      }
    }
  }

  /** The vertices that would have to move with one end of the arc. */
  private static final class Region {
    final IntArrayList vertices = new IntArrayList();

    /** The steps that it will have taken once it has grown again. */
    long cost;

    private final IntSet seen = new IntOpenHashSet();
    private final Rows rows;
    private final IntPredicate mustMove;
    private int head;

    Region(Rows rows, int start, IntPredicate mustMove) {
      this.rows = rows;
      this.mustMove = mustMove;
      this.cost = 1L + rows.of(start).size;
      vertices.add(start);
      seen.add(start);
    }

    /** Follows one vertex's arcs, and returns whether any vertex is left. */
    boolean grow(Effort effort) {
      Row row = effort.scan(rows, vertices.getInt(head++));
      for (int arc = 0; arc < row.size; arc++) {
        int next = row.target(arc);
        if (mustMove.test(next) && seen.add(next)) {
          vertices.add(next);
        }
      }
      if (head == vertices.size()) {
        return false;
      }
      cost += 1L + rows.of(vertices.getInt(head)).size;
      return true;
    }
  }
}
