package io.graphws.engine;

import java.util.concurrent.ThreadLocalRandom;

/**
 * How an idle worker picks a node of the work-stealing tree. All six are from Prokopec and
 * Odersky's paper on the tree; they differ in how many nodes a loop ends up with.
 */
public enum SearchStrategy {
  /** Searches from left to right. */
  PREDEFINED,
  /** Turns by the bits of the worker's index, so that each has its own first path. */
  ASSIGN,
  /** As {@link #ASSIGN} for the top log P levels, and at random below them. */
  ASSIGN_TOP,
  /** Searches at random. After a steal the victim goes left and the thief right. */
  RANDOM_WALK,
  /** Searches at random, and also picks a half at random after a steal. */
  RANDOM_ALL,
  /** The default. Looks at the whole tree and picks the node with the most left. */
  FIND_MAX;

  /** Returns whether the search settles for the first node that has work. */
  boolean takesFirstFound() {
    return this != FIND_MAX;
  }

  boolean searchesLeftFirst(int worker, int workers, int depth) {
    int levels = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(workers - 1));
    boolean assigned = ((worker >> (depth % levels)) & 1) == 0;
    return switch (this) {
      case PREDEFINED, FIND_MAX -> true;
      case ASSIGN -> assigned;
      case ASSIGN_TOP -> depth < levels ? assigned : ThreadLocalRandom.current().nextBoolean();
      case RANDOM_WALK, RANDOM_ALL -> ThreadLocalRandom.current().nextBoolean();
    };
  }

  boolean goesLeftAfterSteal(boolean victim, int worker, int workers, int depth) {
    return switch (this) {
      case PREDEFINED, RANDOM_WALK, FIND_MAX -> victim;
      case ASSIGN, ASSIGN_TOP, RANDOM_ALL -> searchesLeftFirst(worker, workers, depth);
    };
  }
}
