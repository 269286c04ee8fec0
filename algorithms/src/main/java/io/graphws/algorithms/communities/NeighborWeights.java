package io.graphws.algorithms.communities;

import java.util.Arrays;

/**
 * Weights added up by group, for one vertex's neighbours at a time. It is a hash table sized for
 * the row at hand: that stays in cache, where an array with a place for every group would not.
 *
 * <p>Whether a group is new is a coin toss, so no branch asks. The one branch is for a collision,
 * which a table that is mostly empty makes rare.
 */
final class NeighborWeights {
  private static final int GOLDEN = 0x9E3779B9;
  private static final int LEAST_SLOTS = 1024;
  private static final int SLOTS_PER_GROUP = 8;
  private static final int EMPTY = -1;

  private final int groupCount;
  private int[] keys = {};
  private double[] weights = {};
  private int shift;

  /** The slots in use, in the order in which they were first added to. */
  private int[] used = {};

  private int size;

  /** Groups are numbered below the count. */
  NeighborWeights(int groupCount) {
    this.groupCount = groupCount;
  }

  /** Forgets all, and makes room for the groups of this many arcs. */
  void restart(long arcs) {
    for (int i = 0; i < size; i++) {
      keys[used[i]] = EMPTY;
      weights[used[i]] = 0;
    }
    size = 0;
    // Consecutive numbers hash to evenly spread slots, so twice as many keep most groups apart.
    long wanted = Math.min(Math.max(LEAST_SLOTS, SLOTS_PER_GROUP * arcs), 2L * groupCount + 2);
    shift = Integer.numberOfLeadingZeros((int) Math.min(1 << 30, wanted) - 1);
    int slots = 1 << (Integer.SIZE - shift);
    if (keys.length < slots) {
      keys = new int[slots];
      weights = new double[slots];
      used = new int[Math.min(slots / 2, groupCount) + 1];
      Arrays.fill(keys, EMPTY);
    }
  }

  /** Adds each of a vertex's arcs to the group of its target. */
  void addRow(Links links, int vertex, int[] groups) {
    int[] targets = links.targets(vertex);
    double[] amounts = links.weights(vertex);
    int count = size;
    for (int arc = links.start(vertex), end = links.end(vertex); arc < end; arc++) {
      count = add(groups[targets[arc]], amounts == null ? 1 : amounts[arc], count);
    }
    size = count;
  }

  /** The same, but the arcs that leave the vertex's community all go to a group of its number. */
  void addInside(Links links, int vertex, int[] groups, int[] communities) {
    int[] targets = links.targets(vertex);
    double[] amounts = links.weights(vertex);
    int own = communities[vertex];
    int count = size;
    for (int arc = links.start(vertex), end = links.end(vertex); arc < end; arc++) {
      int other = targets[arc];
      int outside = -(communities[other] ^ own) >> 31;
      int group = (groups[other] & ~outside) | (vertex & outside);
      count = add(group, amounts == null ? 1 : amounts[arc], count);
    }
    size = count;
  }

  void add(int group, double weight) {
    size = add(group, weight, size);
  }

  /** Takes and returns the size, so that a loop keeps it in a register. */
  private int add(int group, double weight, int count) {
    int slot = slotOf(group);
    int wasEmpty = keys[slot] >>> 31;
    keys[slot] = group;
    weights[slot] += weight;
    used[count] = slot;
    return count + wasEmpty;
  }

  private int slotOf(int group) {
    int slot = (group * GOLDEN) >>> shift;
    return isFor(keys[slot], group) ? slot : probe(slot, group);
  }

  private int probe(int first, int group) {
    int slot = first;
    while (!isFor(keys[slot], group)) {
      slot = (slot + 1) & (-1 >>> shift);
    }
    return slot;
  }

  /** Returns whether a key is the group's or empty, in one test. */
  private static boolean isFor(int key, int group) {
    return (key ^ group) <= 0;
  }

  int size() {
    return size;
  }

  /** Returns the groups in the order in which they were first added. */
  int group(int index) {
    return keys[used[index]];
  }

  double weight(int index) {
    return weights[used[index]];
  }

  double weightOf(int group) {
    return weights[slotOf(group)];
  }
}
