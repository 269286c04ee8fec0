package io.graphws.algorithms.reachability;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;

/**
 * Tells which vertices of an acyclic graph are reached together. A group of them is reached exactly
 * if one of its <i>origins</i> is, and it is its own origin unless it has been given others. So a
 * long stretch with a few ways in comes to a few groups.
 */
final class Origins {
  /** Bounds the work for each arc. A group that would have more is its own origin. */
  private static final int MOST = 32;

  private Map<Integer, IntList> byGroup = new HashMap<>();
  private Map<IntList, Integer> groups = new HashMap<>();

  void clear() {
    if (!groups.isEmpty()) { // clearing would cost as much as the largest table so far
      byGroup = new HashMap<>();
      groups = new HashMap<>();
    }
  }

  /** Returns the group of a vertex that only these groups lead to: a known one, or the fresh. */
  int group(IntList feeders, int fresh) {
    if (feeders.size() == 1) {
      return feeders.getInt(0);
    }
    IntList union = IntList.of();
    for (int i = 0; i < feeders.size(); i++) {
      IntList known = byGroup.get(feeders.getInt(i));
      union = union(union, known != null ? known : IntList.of(feeders.getInt(i)));
      if (union.size() > MOST) {
        return fresh;
      }
    }
    Integer twin = groups.putIfAbsent(union, fresh);
    if (twin != null) {
      return twin;
    }
    byGroup.put(fresh, union);
    return fresh;
  }

  /** Merges two ascending lists. */
  private static IntList union(IntList one, IntList other) {
    IntList union = new IntArrayList(one.size() + other.size());
    for (int i = 0, j = 0; i < one.size() || j < other.size(); ) {
      int a = i < one.size() ? one.getInt(i) : Integer.MAX_VALUE;
      int b = j < other.size() ? other.getInt(j) : Integer.MAX_VALUE;
      union.add(Math.min(a, b));
      i += a <= b ? 1 : 0;
      j += b <= a ? 1 : 0;
    }
    return union;
  }
}
