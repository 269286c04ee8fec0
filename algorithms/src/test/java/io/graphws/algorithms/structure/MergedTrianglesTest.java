package io.graphws.algorithms.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.graphws.algorithms.EdgeList;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs of low degree, with enough vertices that rows lie far apart and are read in batches. */
class MergedTrianglesTest {
  private static final int SIZE = 12_000;

  /** Cliques of 49 fill the buffers most, and those of 9 and 10 lie either side of a short row. */
  @ParameterizedTest
  @CsvSource({"3, 1", "9, 1", "10, 1", "49, 1", "5, 2", "25, 2", "3, 24"})
  void eachVertexOfAShuffledCliqueHasATriangleForEachPairOfOthers(int clique, int copies) {
    int[] order = EdgeList.shuffled(SIZE, new Random(clique));
    EdgeList edges = new EdgeList(SIZE, false);
    long[] expected = new long[SIZE];
    for (int i = 0; i < 100 * clique; i++) {
      expected[order[i]] = (clique - 1L) * (clique - 2) / 2;
      for (int j = i - i % clique; j < i; j++) {
        for (int copy = 0; copy < copies; copy++) {
          edges.add(order[i], order[j]);
        }
      }
    }
    check(edges, expected);
  }

  /** The greatest vertices come in a run, and each closes 1128 triangles through distant rows. */
  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void aBatchOfTheFullestRowsFits(int cliques) {
    EdgeList edges = new EdgeList(SIZE, false);
    long[] expected = new long[SIZE];
    for (int clique = 0; clique < cliques; clique++) {
      int[] members = IntStream.range(49 * clique, 49 * clique + 49).toArray();
      members[48] = SIZE - 1 - clique;
      for (int i = 0; i < members.length; i++) {
        expected[members[i]] = 1128;
        for (int j = 0; j < i; j++) {
          edges.add(members[i], members[j]);
        }
      }
    }
    check(edges, expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 12, 48})
  void randomRowsWithLoopsAndRepeatsAgreeWithBruteForce(int maxDegree) {
    Random random = new Random(maxDegree);
    int[] order = EdgeList.shuffled(SIZE, random);
    EdgeList edges = new EdgeList(SIZE, false);
    for (int edge = 0; edge < 30_000; edge++) {
      int at = random.nextInt(60_000 / maxDegree);
      int source = order[at];
      int target = order[at + random.nextInt(maxDegree)];
      if (Math.max(edges.degree(source), edges.degree(target)) < maxDegree - 1) {
        edges.add(source, target);
      }
    }
    int[][] neighbors = edges.neighbors();
    long[] expected = new long[SIZE];
    for (int vertex = 0; vertex < SIZE; vertex++) {
      for (int a : neighbors[vertex]) {
        for (int b : neighbors[vertex]) {
          expected[vertex] += a < b && Arrays.binarySearch(neighbors[a], b) >= 0 ? 1 : 0;
        }
      }
    }
    assertThat(Arrays.stream(expected).sum()).isGreaterThan(1000);
    check(edges, expected);
  }

  private static void check(EdgeList edges, long[] expected) {
    for (int threads : List.of(1, 4)) {
      try (Engine engine = Engine.builder().threads(threads).build()) {
        for (boolean tinyPages : List.of(false, true)) {
          Graph graph = edges.build(tinyPages, engine);
          assertThat(MergedTriangles.suit(graph.out(), engine)).isTrue();
          assertArrayEquals(expected, Triangles.defaults().run(graph, engine).values().toArray());
        }
      }
    }
  }
}
