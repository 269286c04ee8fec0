package io.graphws.algorithms.reachability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.graphws.algorithms.Samples;
import io.graphws.algorithms.VertexSet;
import io.graphws.datasets.Generator;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.graphs.WeightMerge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReachTest {
  /** Floyd and Warshall's closure, leaving out one edge. */
  private static BitSet[] closure(Graph graph, int skippedSource, int skippedTarget) {
    BitSet[] reach = new BitSet[graph.vertexCount()];
    Arrays.setAll(reach, vertex -> new BitSet());
    graph.forEachEdge(
        (source, target, weight) -> {
          if (source != skippedSource || target != skippedTarget) {
            reach[source].set(target);
            if (!graph.isDirected()) {
              reach[target].set(source);
            }
          }
          return true;
        });
    for (int middle = 0; middle < reach.length; middle++) {
      for (BitSet row : reach) {
        if (row.get(middle)) {
          row.or(reach[middle]);
        }
      }
    }
    return reach;
  }

  @Test
  void theIndexAgreesWithBruteForceAndGivesShortestWitnesses() {
    Samples.forAll(
        twin -> {
          ReachIndex index = twin.verified(Reach.index());
          BitSet[] expected = closure(twin.graph(), -1, -1);
          var paths = new BFSShortestPath<>(twin.oracle()).getPaths(twin.source());
          twin.vertices()
              .forEach(
                  vertex -> {
                    assertThat(
                            twin.vertices()
                                .filter(target -> index.reaches(vertex, target))
                                .toArray())
                        .isEqualTo(expected[vertex].stream().toArray());
                    int[] path = index.path(twin.source(), vertex);
                    assertThat(path.length > 0).isEqualTo(expected[twin.source()].get(vertex));
                    IntStream.range(1, path.length)
                        .forEach(
                            i ->
                                assertThat(twin.oracle().containsEdge(path[i - 1], path[i]))
                                    .isTrue());
                    if (path.length > 0 && vertex != twin.source()) {
                      assertThat(path)
                          .startsWith(twin.source())
                          .endsWith(vertex)
                          .hasSize(paths.getPath(vertex).getLength() + 1);
                    }
                  });
        });
  }

  /**
   * Subtrees here are too large for a label to give exactly, and levels wide enough for the workers
   * to share.
   */
  @Test
  void theIndexIsRightOnDeepAndWideGraphsWithAndWithoutCycles() {
    try (Engine engine = Engine.builder().threads(4).build()) {
      GraphBuilder forks = Graph.builder();
      IntStream.range(1, 150_000)
          .forEach(vertex -> forks.addEdge(vertex < 70_000 ? vertex - 1 : vertex / 2, vertex));
      for (Graph graph :
          List.of(
              forks.build(engine),
              Generator.dag(20_000, 30_000).generate(engine),
              Generator.kgraph(20_000, 3).directed(true).generate(engine))) {
        Samples.verified(Reach.index(), graph, engine);
        Samples.verified(Reach.index(), graph.reversed(engine), engine);
      }
    }
  }

  /** One worker and four find the condensation in different ways, and number it differently. */
  @Test
  void theReductionOfManySmallCyclesIsTheSameOnAnyThreads() {
    try (Engine one = Engine.builder().threads(1).build();
        Engine four = Engine.builder().threads(4).build()) {
      Graph graph = Generator.kgraph(5000, 3).directed(true).generate(one);
      Graph expected = TransitiveReduction.defaults().run(graph, one);
      Graph reduced = TransitiveReduction.defaults().run(graph, four);
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        assertThat(reduced.out().neighbors(vertex)).isEqualTo(expected.out().neighbors(vertex));
      }
    }
  }

  /** Passes go by number only in a deep graph, so its own numbers must not be trusted then. */
  @ParameterizedTest
  @ValueSource(ints = {2048, 2049, 2050, 2051})
  void theIndexIsRightOnEitherSideOfTheDepthAtWhichItRenumbers(int length) {
    try (Engine engine = Engine.builder().threads(2).build()) {
      List<Integer> ids = new ArrayList<>(IntStream.range(0, length).boxed().toList());
      Collections.shuffle(ids, new Random(length));
      GraphBuilder path = Graph.builder();
      IntStream.range(1, length).forEach(i -> path.addEdge(ids.get(i - 1), ids.get(i)));
      ReachIndex index = Reach.index().run(path.build(engine), engine);
      for (int i = 0; i < length; i++) {
        assertThat(index.reaches(ids.get(i), ids.get(length / 2))).isEqualTo(i < length / 2);
      }
    }
  }

  /** Large enough that the landmarks leave many pairs to the search. */
  @Test
  void manyThreadsMayAskAtOnce() {
    try (Engine engine = Engine.builder().threads(8).build()) {
      Graph dag = Generator.dag(30_000, 90_000).generate(engine);
      Random random = new Random(1);
      int[] sources = random.ints(50_000, 0, 100).toArray();
      int[] targets = random.ints(50_000, 0, 30_000).toArray();
      Answers answers = Reach.pairs(sources, targets).run(dag, engine);
      List<VertexSet> reached =
          IntStream.range(0, 100)
              .mapToObj(source -> Closure.from(dag.out().neighbors(source)).run(dag, engine))
              .toList();
      assertThat(IntStream.range(0, sources.length).filter(answers::reaches).toArray())
          .isNotEmpty()
          .isEqualTo(
              IntStream.range(0, sources.length)
                  .filter(i -> reached.get(sources[i]).contains(targets[i]))
                  .toArray());
    }
  }

  @Test
  void theReductionKeepsEveryPairAndNeedsEveryEdge() {
    Samples.forAll(
        twin -> {
          Graph kept = twin.verified(TransitiveReduction.defaults());
          BitSet[] expected = closure(twin.graph(), -1, -1);
          assertThat(closure(kept, -1, -1)).isEqualTo(expected);
          kept.forEachEdge(
              (source, target, weight) -> {
                assertThat(twin.oracle().containsEdge(source, target)).isTrue();
                assertThat(closure(kept, source, target)).isNotEqualTo(expected);
                return true;
              });
          assertThat(kept.deduplicated(WeightMerge.MIN, twin.engine()).edgeCount())
              .isEqualTo(kept.edgeCount());
        });
  }

  @Test
  void toposortGivesLongestPathsOrARealCycle() {
    Samples.forAll(
        twin -> {
          BitSet[] reach = closure(twin.graph(), -1, -1);
          if (twin.vertices().anyMatch(vertex -> reach[vertex].get(vertex))) {
            int[] cycle =
                ((CycleException) catchThrowable(() -> twin.verified(Toposort.defaults()))).cycle();
            assertThat(cycle).hasSizeGreaterThan(1).endsWith(cycle[0]);
            IntStream.range(1, cycle.length)
                .forEach(
                    i -> assertThat(twin.oracle().containsEdge(cycle[i - 1], cycle[i])).isTrue());
          } else {
            int[] longest = new int[reach.length];
            twin.vertices()
                .forEach(
                    round ->
                        twin.oracle()
                            .edgeSet()
                            .forEach(
                                edge -> {
                                  int target = twin.oracle().getEdgeTarget(edge);
                                  longest[target] =
                                      Math.max(
                                          longest[target],
                                          longest[twin.oracle().getEdgeSource(edge)] + 1);
                                }));
            assertThat(twin.vertices().map(twin.verified(Toposort.defaults())::get).toArray())
                .isEqualTo(longest);
          }
        });
  }
}
