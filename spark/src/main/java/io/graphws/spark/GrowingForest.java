package io.graphws.spark;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongConsumer;

/** Union-find on keys as they come. It tells which edges a spanning forest needs. */
final class GrowingForest {
  private static final int DIRECT_KEYS = 1 << 22;

  /**
   * One more than each key's number, or 0. Small keys, which are the commonest, need no hashing.
   */
  private int[] direct = {};

  private final Long2IntOpenHashMap hashed = new Long2IntOpenHashMap(16, Hash.FAST_LOAD_FACTOR);
  private final LongArrayList keys = new LongArrayList();
  private final BitSet hasEdge = new BitSet();

  /** For a root, minus the size of its tree. */
  private int[] parents = {};

  int vertexCount() {
    return keys.size();
  }

  /** Returns the vertex's number. */
  int addVertex(long key) {
    int known = key >= 0 && key < direct.length ? direct[(int) key] : hashed.get(key);
    return known > 0 ? known - 1 : addNew(key);
  }

  private int addNew(long key) {
    keys.add(key);
    if (key >= 0 && key < DIRECT_KEYS) {
      if (key >= direct.length) {
        direct = Arrays.copyOf(direct, Integer.highestOneBit(2 * (int) key + 1));
      }
      direct[(int) key] = keys.size();
    } else {
      hashed.put(key, keys.size());
    }
    parents = IntArrays.grow(parents, keys.size());
    parents[keys.size() - 1] = -1;
    return keys.size() - 1;
  }

  /** Returns whether the edge joins two trees, or is a self-loop and its vertex's first edge. */
  boolean addEdge(long source, long target) {
    int first = addVertex(source);
    int second = addVertex(target);
    if (!join(root(first), root(second)) && (first != second || hasEdge.get(first))) {
      return false;
    }
    hasEdge.set(first);
    hasEdge.set(second);
    return true;
  }

  private boolean join(int first, int second) {
    if (first != second) {
      int larger = parents[first] <= parents[second] ? first : second;
      int smaller = first + second - larger;
      parents[larger] += parents[smaller];
      parents[smaller] = larger;
    }
    return first != second;
  }

  private int root(int vertex) {
    int current = vertex;
    for (int parent; (parent = parents[current]) >= 0; current = parent) {
      parents[current] = parents[parent] >= 0 ? parents[parent] : parent;
    }
    return current;
  }

  void forEachWithoutEdge(LongConsumer action) {
    for (int lone = hasEdge.nextClearBit(0);
        lone < keys.size();
        lone = hasEdge.nextClearBit(lone + 1)) {
      action.accept(keys.getLong(lone));
    }
  }
}
