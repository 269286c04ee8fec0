package io.graphws.algorithms.reachability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.algorithms.Samples;
import io.graphws.algorithms.TraversalMethod;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.VertexSet;
import io.graphws.algorithms.WrongResultException;
import io.graphws.algorithms.internal.results.BitVertexSet;
import io.graphws.algorithms.internal.verify.Verification;
import io.graphws.datasets.Generator;
import io.graphws.engine.Engine;
import io.graphws.engine.Statistics;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jgrapht.Graphs;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClosureTest {
  @AutoClose private final Engine engine = Engine.builder().threads(3).build();

  static SortedSet<Integer> reached(Samples.Twin twin, Collection<Integer> sources) {
    SortedSet<Integer> reached = new TreeSet<>();
    sources.forEach(
        source -> new BreadthFirstIterator<>(twin.oracle(), source).forEachRemaining(reached::add));
    return reached;
  }

  @Test
  void reachesWhatJGraphTDoes() {
    Samples.forAll(
        twin ->
            assertThat(twin.verified(Closure.from(twin.source(), 0, 0)).vertices())
                .containsExactlyElementsOf(reached(twin, List.of(twin.source(), 0))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void listsThePairsThatJGraphTReaches(boolean reflexive) {
    Samples.forAll(
        twin -> {
          List<List<Integer>> expected = new ArrayList<>();
          twin.vertices()
              .forEach(
                  source ->
                      reached(
                              twin,
                              reflexive
                                  ? List.of(source)
                                  : Graphs.successorListOf(twin.oracle(), source))
                          .forEach(target -> expected.add(List.of(source, target))));
          ClosurePairs pairs = twin.verified(TransitiveClosure.defaults().reflexive(reflexive));
          List<List<Integer>> listed = new ArrayList<>();
          pairs.forEach((source, target) -> listed.add(List.of(source, target)), twin.engine());
          assertThat(listed).isEqualTo(expected).hasSize((int) pairs.size());
        });
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 300_000, Long.MAX_VALUE})
  void anyBudgetGivesTheSamePairsOverManyBlocks(long budget) {
    Graph graph = Generator.kgraph(4000, 3).directed(true).generate(engine);
    TransitiveClosure closure = TransitiveClosure.defaults().memoryBudget(budget);
    ClosurePairs pairs = closure.run(graph, engine);
    assertThat(closure.verify(graph, pairs, engine)).isEqualTo(Verified.FULLY);
    LongArrayList listed = new LongArrayList();
    pairs.forEach((source, target) -> listed.add((long) source << 32 | target), engine);
    assertThat(listed.toLongArray()).isSorted().hasSize((int) pairs.size());
  }

  @Test
  void aLongSearchOfAMeshEndsByUnionFindWithTheSameAnswer() {
    GraphBuilder strips = Graph.builder().directed(false);
    for (int vertex = 0; vertex < 90_001; vertex++) {
      strips.addEdge(vertex, vertex + 3).addEdge(vertex, vertex + 300);
    }
    Graph graph = strips.build(engine);
    Statistics statistics = new Statistics();
    VertexSet reached = Closure.from(3, 50_000).run(graph, engine.withStatistics(statistics));
    assertThat(reached.vertices().toArray())
        .isEqualTo(
            IntStream.range(0, graph.vertexCount()).filter(vertex -> vertex % 3 != 1).toArray());
    assertThat(statistics.total().tasks()).isLessThan(reached.size() / 2);
  }

  @Test
  void sweepsTakeOverOnlyWhenAllowed() {
    Graph graph = Generator.random(20_000, 100_000).generate(engine);
    for (TraversalMethod method : TraversalMethod.values()) {
      Statistics statistics = new Statistics();
      int reached =
          Closure.from(0).method(method).run(graph, engine.withStatistics(statistics)).size();
      assertThat(statistics.total().tasks() >= reached)
          .isEqualTo(method == TraversalMethod.WORKLIST);
    }
  }

  @Test
  void theVerifiersRejectWrongResults() {
    Graph graph = Samples.parse("a b / b c / d a", engine);
    for (long bits : new long[] {0b0011, 0b1111}) {
      assertThatThrownBy(
              () ->
                  Closure.from(0)
                      .verify(
                          graph,
                          new BitVertexSet(graph, BitSet.valueOf(new long[] {bits})),
                          engine))
          .isInstanceOf(WrongResultException.class);
    }
    for (String other : List.of("a b / c b / d a", "a c / c b / d a", "a b / b d / c a")) {
      ClosurePairs wrong = TransitiveClosure.defaults().run(Samples.parse(other, engine), engine);
      assertThatThrownBy(() -> TransitiveClosure.defaults().verify(graph, wrong, engine))
          .isInstanceOf(WrongResultException.class);
    }
  }

  /** A share is some of the components, so machines that differ must still number them alike. */
  @Test
  void sharesMeanTheSameOnAnyThreads() {
    Graph graph = Generator.kgraph(3000, 3).directed(true).generate(engine);
    try (Engine one = Engine.builder().threads(1).build();
        Engine four = Engine.builder().threads(4).build()) {
      assertThat(TransitiveClosure.defaults().inShares(graph, one).condensation.componentOf)
          .isEqualTo(TransitiveClosure.defaults().inShares(graph, four).condensation.componentOf);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void sharesAddUpToEachVertexsPairs(int shares) {
    Graph graph = Generator.kgraph(3000, 3).directed(true).generate(engine);
    ClosureShares parts = TransitiveClosure.defaults().memoryBudget(0).inShares(graph, engine);
    int[] sums = new int[graph.vertexCount()];
    for (int share = 0; share < shares; share++) {
      int[] counts = parts.targetCounts(share, shares, engine);
      Arrays.setAll(sums, vertex -> sums[vertex] + counts[vertex]);
    }
    ClosurePairs whole = TransitiveClosure.defaults().run(graph, engine);
    for (int vertex = 0; vertex < sums.length; vertex++) {
      assertThat(sums[vertex])
          .isEqualTo(whole.targetCount(vertex))
          .isEqualTo(
              Verification.reached(graph.out(), graph.out().neighbors(vertex), engine)
                  .cardinality());
    }
  }
}
