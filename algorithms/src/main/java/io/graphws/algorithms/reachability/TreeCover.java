package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.vertices.Polling;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Lays a condensation's vertices in a row, in the postorder of a depth-first forest, so that each
 * subtree is an interval. The search takes the longest path first: the main line of a history then
 * comes out in one piece, with each branch just before its merge.
 *
 * <p>Now and then it takes another path first. Where two long lines are joined at every step, a
 * search that always chose alike could lay them out in turns, and each label would have an interval
 * for every step. One deviation lays all the rest of a line out in one piece.
 */
final class TreeCover {
  private static final int STEPS = 256;

  /** Where many sources climb a few levels to shared ancestors, no order saves many intervals. */
  private static final int SHALLOW = 32;

  private static final int SOURCE_SHARE = 3;

  private static final int FORKS_PER_DEVIATION = 64;

  private final Condensation condensation;
  private final Adjacency dag;

  /** The position of each component's first vertex. */
  private final int[] positions;

  private final int[] heights;
  private final boolean[] entered;
  private final SplittableRandom random = new SplittableRandom(1);

  private final boolean[] hasPredecessor;

  /** Components to enter, and the complements of those to leave. */
  private final IntArrayList stack = new IntArrayList();

  private int nextPosition;

  TreeCover(Condensation condensation, int[] heights, Engine engine) {
    this.condensation = condensation;
    this.dag = condensation.dag;
    this.positions = new int[condensation.count];
    this.heights = heights;
    this.entered = new boolean[condensation.count];
    this.hasPredecessor = new boolean[condensation.count];
    engine.range(0, condensation.count).forEach(this::markSuccessors);
    int[] roots = engine.range(0, condensation.count).where(this::isSource);
    if (roots.length >= condensation.count / SOURCE_SHARE && isShallow(roots)) {
      keepOrder();
    } else {
      search(roots, engine);
    }
  }

  private boolean isShallow(int[] roots) {
    int height = 0;
    for (int root : roots) {
      height = Math.max(height, heights[root]);
    }
    return height <= SHALLOW;
  }

  /** The condensation's own numbers are a reverse postorder. */
  private void keepOrder() {
    for (int component = condensation.count - 1; component >= 0; component--) {
      place(component);
    }
  }

  private void place(int component) {
    positions[component] = nextPosition;
    nextPosition += condensation.size(component);
  }

  private void search(int[] roots, Engine engine) {
    int[] rootHeights = new int[roots.length];
    Arrays.setAll(rootHeights, root -> heights[roots[root]]);
    for (int root : Vertices.sortedBy(rootHeights)) {
      stack.push(roots[root]);
    }
    while (advance()) {
      engine.checkCancelled();
    }
  }

  /** Returns each component's longest path to a sink. */
  static int[] heights(Adjacency dag, Engine engine) {
    int[] heights = new int[dag.vertexCount()];
    for (int component = heights.length - 1; component >= 0; component--) {
      Polling.poll(component, engine);
      ArcPage page = dag.page(component);
      for (int arc = dag.start(component), end = dag.end(component); arc < end; arc++) {
        heights[component] = Math.max(heights[component], heights[page.target(arc)] + 1);
      }
    }
    return heights;
  }

  private void markSuccessors(int from, int until) {
    for (int component = from; component < until; component++) {
      ArcPage page = dag.page(component);
      for (int arc = dag.start(component), end = dag.end(component); arc < end; arc++) {
        if (!hasPredecessor[page.target(arc)]) {
          hasPredecessor[page.target(arc)] = true;
        }
      }
    }
  }

  private boolean advance() {
    for (int step = 0; step < STEPS && !stack.isEmpty(); step++) {
      int component = stack.popInt();
      if (component < 0) {
        place(~component);
      } else if (!entered[component]) {
        enter(component);
      }
    }
    return !stack.isEmpty();
  }

  private void enter(int component) {
    entered[component] = true;
    stack.push(~component);
    int first = stack.size();
    int deepest = Vertices.NONE;
    ArcPage page = dag.page(component);
    for (int arc = dag.start(component), end = dag.end(component); arc < end; arc++) {
      int child = page.target(arc);
      if (entered[child]) {
        continue;
      }
      if (deepest == Vertices.NONE) {
        deepest = child;
      } else if (heights[child] > heights[deepest]) {
        stack.push(deepest);
        deepest = child;
      } else {
        stack.push(child);
      }
    }
    if (deepest != Vertices.NONE) {
      stack.push(deepest);
    }
    if (stack.size() > first + 1 && random.nextInt(FORKS_PER_DEVIATION) == 0) {
      IntArrays.swap(stack.elements(), random.nextInt(first, stack.size() - 1), stack.size() - 1);
    }
  }

  /** Returns the position of a component's first vertex. All that it reaches lies before that. */
  int position(int component) {
    return positions[component];
  }

  /** Returns whether no arc leads to a component. */
  boolean isSource(int component) {
    return !hasPredecessor[component];
  }

  /** Returns the vertex at each position. */
  int[] vertices(Engine engine) {
    int[] vertices = new int[nextPosition];
    engine
        .range(0, positions.length)
        .forEach(
            (from, until) -> {
              for (int component = from; component < until; component++) {
                for (int i = 0; i < condensation.size(component); i++) {
                  vertices[positions[component] + i] = condensation.member(component, i);
                }
              }
            });
    return vertices;
  }
}
