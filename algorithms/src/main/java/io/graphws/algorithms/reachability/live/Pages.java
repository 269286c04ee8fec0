package io.graphws.algorithms.reachability.live;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Data for each vertex, in pages that are copied on write. They are the leaves of a tree of three
 * levels, and a fork copies only the path to each that it writes to. So a version costs what it
 * changes, and one reference for each half million vertices.
 *
 * @param <P> an array with the data of {@link #VERTICES} vertices
 */
final class Pages<P> {
  private static final int SHIFT = 5;
  static final int VERTICES = 1 << SHIFT;

  private static final int NODE_SHIFT = 7;
  private static final int FANOUT = 1 << NODE_SHIFT;

  /** A branch in which no page was ever written. */
  private final Object[][] blank;

  private final UnaryOperator<P> copy;

  /** The tree that this one began as. Whatever is in both is shared, and not to be written. */
  private final Object[][][] shared;

  private Object[][][] root;

  private Pages(Object[][][] shared, Object[][] blank, UnaryOperator<P> copy) {
    this.shared = shared;
    this.root = shared;
    this.blank = blank;
    this.copy = copy;
  }

  /** Starts with the first pages given. The blank one stands for all that follow. */
  static <P> Pages<P> of(P[] first, P blankPage, UnaryOperator<P> copy) {
    Object[] twig = new Object[FANOUT];
    Arrays.fill(twig, blankPage);
    Object[][] blank = new Object[FANOUT][];
    Arrays.fill(blank, twig);
    Pages<P> pages = new Pages<>(new Object[0][][], blank, copy);
    for (int page = 0; page < first.length; page++) {
      pages.ownTwig(page << SHIFT)[page % FANOUT] = first[page];
    }
    return pages;
  }

  /** Returns a vertex's position among those of its page. */
  static int slot(int vertex) {
    return vertex & (VERTICES - 1);
  }

  private static int inRoot(int vertex) {
    return vertex >>> (SHIFT + 2 * NODE_SHIFT);
  }

  private static int inBranch(int vertex) {
    return (vertex >>> (SHIFT + NODE_SHIFT)) & (FANOUT - 1);
  }

  private static int inTwig(int vertex) {
    return (vertex >>> SHIFT) & (FANOUT - 1);
  }

  /** Nothing may write to this one afterwards. */
  Pages<P> fork() {
    return new Pages<>(root, blank, copy);
  }

  @SuppressWarnings("unchecked") // twigs hold only pages
  P toRead(int vertex) {
    return (P) branch(root, vertex)[inBranch(vertex)][inTwig(vertex)];
  }

  P toWrite(int vertex) {
    P page = toRead(vertex);
    if (page == branch(shared, vertex)[inBranch(vertex)][inTwig(vertex)]) {
      page = copy.apply(page);
      ownTwig(vertex)[inTwig(vertex)] = page;
    }
    return page;
  }

  private Object[][] branch(Object[][][] tree, int vertex) {
    return inRoot(vertex) < tree.length ? tree[inRoot(vertex)] : blank;
  }

  private Object[] ownTwig(int vertex) {
    int length = root.length;
    if (root == shared || inRoot(vertex) >= length) {
      root = Arrays.copyOf(root, Math.max(length, inRoot(vertex) + 1));
      Arrays.fill(root, length, root.length, blank);
    }
    Object[][] sharedBranch = branch(shared, vertex);
    if (root[inRoot(vertex)] == sharedBranch) {
      root[inRoot(vertex)] = sharedBranch.clone();
    }
    Object[][] branch = root[inRoot(vertex)];
    if (branch[inBranch(vertex)] == sharedBranch[inBranch(vertex)]) {
      branch[inBranch(vertex)] = branch[inBranch(vertex)].clone();
    }
    return branch[inBranch(vertex)];
  }
}
