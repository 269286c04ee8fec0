package io.graphws.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.graphws.algorithms.paths.Bfs;
import io.graphws.algorithms.reachability.Closure;
import io.graphws.algorithms.trees.Forest;
import io.graphws.algorithms.trees.SpanningTree;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.queues.QueueStrategy;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The searches that mark with no CAS, on shapes where workers meet at the same vertices. */
class ContendedSearchTest {
  enum Shape {
    /** Neighbours are marked at nearly the same time, so a late parent could close a cycle. */
    BAND,
    /** Rows that span several batches. */
    HUBS,
    /** Rows whose only marked predecessor comes after any number of others, up to 200. */
    LATE_HITS
  }

  private static final int SIZE = 6001;

  /** The last vertex, whose row ends its page. */
  private static final int ROOT = SIZE - 1;

  private static EdgeList edges(Shape shape) {
    Random random = new Random(1);
    EdgeList edges = new EdgeList(SIZE, false);
    // The first hundred are left out of the root's component.
    for (int vertex = 100; vertex < SIZE; vertex++) {
      switch (shape) {
        case BAND -> {
          for (int arc = 0; arc < 6; arc++) {
            edges.add(vertex, Math.min(ROOT, vertex + random.nextInt(40)));
          }
        }
        case HUBS -> {
          edges.add(vertex, ROOT - random.nextInt(3));
          edges.add(vertex, ROOT - random.nextInt(3));
          edges.add(vertex, Math.min(ROOT, vertex + random.nextInt(3)));
        }
        case LATE_HITS -> {
          if (vertex >= 500) {
            edges.add(ROOT, vertex);
          } else if (vertex >= 300) {
            int late = vertex;
            IntStream.range(100, late - 199).forEach(early -> edges.add(late, early));
            edges.add(late, 500 + random.nextInt(SIZE - 501));
          }
        }
      }
    }
    return edges;
  }

  @ParameterizedTest
  @EnumSource
  void spanningTreesAreValidUnderEveryQueue(Shape shape) {
    EdgeList edges = edges(shape);
    int[][] neighbors = edges.neighbors();
    int[] members = members(edges.hops(ROOT));
    try (Engine engine = Engine.builder().threads(8).build()) {
      for (boolean tinyPages : List.of(false, true)) {
        Graph graph = edges.build(tinyPages, engine);
        for (QueueStrategy queue : QueueStrategy.values()) {
          for (TraversalMethod method : TraversalMethod.values()) {
            for (int batch : List.of(2, 7, 256, 4096)) {
              SpanningTree tree = SpanningTree.from(ROOT).method(method).batch(batch);
              Forest forest = tree.run(graph, engine.withQueue(queue));
              assertArrayEquals(members, forest.vertices().toArray());
              assertThat(strays(forest, neighbors)).as("%s %s %d", queue, method, batch).isEmpty();
            }
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void depthsAndClosuresAreThoseOfAPlainSearch(Shape shape) {
    EdgeList edges = edges(shape);
    int[] hops = edges.hops(ROOT);
    int[] members = members(hops);
    try (Engine engine = Engine.builder().threads(8).build()) {
      for (boolean tinyPages : List.of(false, true)) {
        Graph graph = edges.build(tinyPages, engine);
        for (QueueStrategy queue : QueueStrategy.values()) {
          Levels depths = Bfs.from(ROOT).run(graph, engine.withQueue(queue));
          assertArrayEquals(hops, IntStream.range(0, SIZE).map(depths::get).toArray());
          for (TraversalMethod method : TraversalMethod.values()) {
            VertexSet set = Closure.from(ROOT).method(method).run(graph, engine.withQueue(queue));
            assertArrayEquals(members, IntStream.range(0, SIZE).filter(set::contains).toArray());
          }
        }
      }
    }
  }

  private static int[] members(int[] hops) {
    int[] members = IntStream.range(0, SIZE).filter(vertex -> hops[vertex] >= 0).toArray();
    assertThat(members).hasSizeBetween(SIZE - 200, SIZE - 100);
    return members;
  }

  /** Returns the members that a walk from the root, down real edges to children, does not reach. */
  private static int[] strays(Forest forest, int[][] neighbors) {
    boolean[] reached = new boolean[SIZE];
    int[] stack = new int[SIZE];
    int size = 0;
    if (forest.isRoot(ROOT)) {
      stack[size++] = ROOT;
    }
    while (size > 0) {
      int vertex = stack[--size];
      reached[vertex] = true;
      for (int child : neighbors[vertex]) {
        if (forest.parent(child) == vertex) {
          stack[size++] = child;
        }
      }
    }
    return forest.vertices().filter(vertex -> !reached[vertex]).toArray();
  }
}
