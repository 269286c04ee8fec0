package io.graphws.algorithms.trees;

import io.graphws.algorithms.components.Components;
import io.graphws.algorithms.internal.vertices.UnionFind;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;

/**
 * The roots of a forest, each the least vertex that no earlier tree has. The first few come one at
 * a time, which is all that a graph with one giant component needs. The rest come together, so that
 * the workers need not wait for each other after every small tree.
 */
final class RootSupply implements IntSupplier {
  private static final int SINGLE_ROOTS = 16;

  /** With fewer than this part of the vertices left, a pass over the whole graph doesn't pay. */
  private static final int FEW_DIVISOR = 32;

  private final int[] parents;
  private final int until;
  private int next;
  private int left = SINGLE_ROOTS;

  /** Roots are marked in the parents, as their own. */
  RootSupply(Roots roots, Graph graph, int[] parents) {
    this.parents = parents;
    this.next = roots.first(graph);
    this.until = roots.until(graph);
  }

  /**
   * Returns the next single root, or {@link Vertices#NONE}. Every earlier tree must be complete.
   */
  @Override
  public int getAsInt() {
    for (; next < until && left > 0; next++) {
      if (parents[next] == Vertices.NONE) {
        left--;
        parents[next] = next;
        return next;
      }
    }
    return Vertices.NONE;
  }

  /** Returns the vertices that still want a tree, once the single roots' trees are grown. */
  int[] bare(Engine engine) {
    return engine.range(next, until).where(vertex -> parents[vertex] == Vertices.NONE);
  }

  /** Marks and returns the roots of the bare vertices, if each tree is a whole component. */
  int[] ofComponents(int[] bare, Graph graph, Engine engine) {
    IntUnaryOperator least =
        bare.length > parents.length / FEW_DIVISOR
            ? Components.weak().run(graph, engine)::label
            : link(graph.out(), bare, engine);
    int[] roots = Vertices.where(bare, vertex -> least.applyAsInt(vertex) == vertex, engine);
    Vertices.forEach(roots.length, i -> parents[roots[i]] = roots[i], engine);
    return roots;
  }

  /** Finds the components of a few vertices without touching the others. */
  private static IntUnaryOperator link(Adjacency out, int[] vertices, Engine engine) {
    UnionFind sets = new UnionFind(vertices.length, engine);
    Vertices.forEach(
        vertices.length,
        index -> {
          for (int neighbor : out.neighbors(vertices[index])) {
            sets.union(index, Arrays.binarySearch(vertices, neighbor));
          }
        },
        engine);
    int[] least = sets.flatten(engine);
    return vertex -> vertices[least[Arrays.binarySearch(vertices, vertex)]];
  }
}
