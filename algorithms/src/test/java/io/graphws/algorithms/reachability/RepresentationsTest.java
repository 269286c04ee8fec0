package io.graphws.algorithms.reachability;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.algorithms.EdgeList;
import io.graphws.algorithms.Samples;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Intervals and bit rows must give the same closure. A budget of nothing leaves only bit rows. */
class RepresentationsTest {
  private static final long AMPLE = 1L << 30;

  /** Histories, hierarchies either way up, dense citations, and any of those with cycles. */
  private static EdgeList shape(int seed, int vertices, Random random) {
    int[] ids = EdgeList.shuffled(vertices, random);
    EdgeList edges = new EdgeList(vertices, true);
    for (int young = 1; young < vertices; young++) {
      for (int parents = seed % 4 == 3 ? 5 : random.nextInt(3) == 0 ? 2 : 1;
          parents > 0;
          parents--) {
        int old =
            switch (seed % 4) {
              case 0 -> Math.max(0, young - 1 - random.nextInt(6));
              case 1, 2 -> random.nextInt(young / 4, young / 2 + 1);
              default -> random.nextInt(young);
            };
        boolean turned =
            (seed % 4 == 2) != (seed % 3 == 0 && random.nextInt(seed % 2 == 0 ? 4 : 40) == 0);
        edges.add(ids[turned ? old : young], ids[turned ? young : old]);
      }
    }
    return edges;
  }

  @Test
  void bothAgreeWithASearchFromEveryVertex() {
    int labelled = 0;
    try (Engine engine = Engine.builder().threads(3).build()) {
      for (int seed = 0; seed < 48; seed++) {
        Random random = new Random(seed * 7919L);
        int vertices = 2 + random.nextInt(700);
        EdgeList edges = shape(seed, vertices, random);
        Graph graph = edges.build(seed % 5 == 0, engine);
        Condensation condensation = Condensation.of(graph, engine);
        labelled += IntervalLabels.tryToBuild(condensation, AMPLE, "", engine) != null ? 1 : 0;
        LongArrayList expected = new LongArrayList();
        for (int source = 0; source < vertices; source++) {
          int[] hops = edges.hops(source);
          for (int target = 0; target < vertices; target++) {
            if (hops[target] >= 0) {
              expected.add((long) source * vertices + target);
            }
          }
        }
        for (long budget : new long[] {0, 2000, AMPLE}) {
          ClosurePairs pairs =
              TransitiveClosure.defaults().reflexive(true).memoryBudget(budget).run(graph, engine);
          LongArrayList listed = new LongArrayList();
          pairs.forEach((source, target) -> listed.add((long) source * vertices + target), engine);
          assertThat(listed.equals(expected)).as("seed %d, budget %d", seed, budget).isTrue();
          assertThat(pairs.size()).isEqualTo(expected.size());
        }
        Graph reduced = Samples.verified(TransitiveReduction.defaults(), graph, engine);
        assertThat(Samples.edges(reduced))
            .isEqualTo(Samples.edges(TransitiveReduction.run(graph, 0, engine)));
      }
    }
    assertThat(labelled).as("graphs that took intervals").isGreaterThan(30);
  }

  @Test
  void aHistoryTakesIntervalsAndADenseGraphGivesThemUp() {
    try (Engine engine = Engine.builder().threads(2).build()) {
      for (int seed : new int[] {4, 7}) {
        Graph graph = shape(seed, 30_000, new Random(1)).build(false, engine);
        assertThat(
                IntervalLabels.tryToBuild(Condensation.of(graph, engine), AMPLE, "", engine)
                    != null)
            .isEqualTo(seed == 4);
      }
    }
  }

  /** The labels fit in 2 MB, but not together with the root's union of them all. */
  @Test
  void aUnionBeyondTheBudgetGivesIntervalsUp() {
    try (Engine engine = Engine.builder().threads(2).build()) {
      GraphBuilder fan = Graph.builder();
      IntStream.range(2, 50_000).forEach(spoke -> fan.addEdge(0, spoke).addEdge(spoke, 1));
      Condensation condensation = Condensation.of(fan.build(engine), engine);
      assertThat(IntervalLabels.tryToBuild(condensation, 8 << 20, "", engine)).isNotNull();
      assertThat(IntervalLabels.tryToBuild(condensation, 2 << 20, "", engine)).isNull();
    }
  }
}
