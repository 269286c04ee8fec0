package io.graphws.algorithms.internal;

import io.graphws.graphs.Adjacency;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;

/** Finds one shortest path, the same on every run. */
public final class Witness {
  private Witness() {}

  /**
   * Returns the vertices of a shortest path of one or more edges, or none if there is no such path.
   *
   * @param useful may rule out vertices that lie on no such path
   */
  public static int[] path(Adjacency out, int source, int target, IntPredicate useful) {
    Int2IntOpenHashMap parents = new Int2IntOpenHashMap();
    IntArrayList queue = IntArrayList.of(source);
    for (int head = 0; head < queue.size() && !parents.containsKey(target); head++) {
      int vertex = queue.getInt(head);
      for (int next : out.neighbors(vertex)) {
        if (!parents.containsKey(next) && useful.test(next)) {
          parents.put(next, vertex);
          queue.add(next);
        }
      }
    }
    IntArrayList path = new IntArrayList();
    if (parents.containsKey(target)) {
      path.add(target);
      do {
        path.add(parents.get(path.topInt()));
      } while (path.topInt() != source);
    }
    return IntArrays.reverse(path.toIntArray());
  }
}
