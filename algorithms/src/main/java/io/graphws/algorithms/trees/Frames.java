package io.graphws.algorithms.trees;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** A stack of a search's continuations: a vertex, its tree, and how many of its arcs are done. */
final class Frames {
  int[] vertices = new int[64];
  int[] trees = new int[64];
  int[] arcsDone = new int[64];
  int size;

  /** Call this before pushing. */
  void reserve(int more) {
    if (more > vertices.length - size) {
      vertices = IntArrays.grow(vertices, size + more);
      trees = Arrays.copyOf(trees, vertices.length);
      arcsDone = Arrays.copyOf(arcsDone, vertices.length);
    }
  }

  void push(int vertex, int tree, int arcs) {
    vertices[size] = vertex;
    trees[size] = tree;
    arcsDone[size++] = arcs;
  }

  /** Moves the newest frames to the top of another stack, in their order. */
  void moveTo(Frames other, int count) {
    other.reserve(count);
    size -= count;
    for (int i = 0; i < count; i++) {
      other.push(vertices[size + i], trees[size + i], arcsDone[size + i]);
    }
  }
}
