package io.graphws.algorithms.reachability;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.algorithms.EdgeList;
import io.graphws.engine.Engine;
import io.graphws.engine.Statistics;
import io.graphws.graphs.Graph;
import io.graphws.queues.QueueStrategy;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways to count all pairs that only a large graph takes. */
class LargeClosuresTest {
  private static final long AMPLE = 1L << 30;

  @AutoClose private final Engine engine = Engine.builder().threads(4).build();

  private static void assertCounts(EdgeList edges, Graph graph, Engine engine) {
    int[] counts =
        TransitiveClosure.defaults()
            .reflexive(true)
            .inShares(graph, engine)
            .targetCounts(0, 1, engine);
    int[] byBits =
        TransitiveClosure.defaults()
            .reflexive(true)
            .memoryBudget(0)
            .inShares(graph, engine)
            .targetCounts(0, 1, engine);
    assertThat(Arrays.mismatch(counts, byBits)).isEqualTo(-1);
    for (int source = 0; source < counts.length; source += counts.length / 10) {
      assertThat(counts[source])
          .isEqualTo(Arrays.stream(edges.hops(source)).filter(hops -> hops >= 0).count());
    }
  }

  @ParameterizedTest
  @EnumSource(QueueStrategy.class)
  void aWideHierarchyIsLabelledByTasks(QueueStrategy queue) {
    int size = 20_000;
    Random random = new Random(queue.ordinal());
    int[] ids = EdgeList.shuffled(size, random);
    EdgeList edges = new EdgeList(size, true);
    for (int child = 1; child < size; child++) {
      for (int parents = 1 + random.nextInt(4) / 3; parents > 0; parents--) {
        edges.add(ids[child], ids[random.nextInt(child / 4, child / 2 + 1)]);
      }
    }
    Graph graph = edges.build(false, engine);
    Condensation condensation = Condensation.of(graph, engine);
    Statistics statistics = new Statistics();
    Engine measured = engine.withQueue(queue).withStatistics(statistics);
    assertThat(IntervalLabels.tryToBuild(condensation, AMPLE, "", measured)).isNotNull();
    assertThat(statistics.total().tasks()).isGreaterThan(size * 9 / 10);
    assertCounts(edges, graph, engine.withQueue(queue));
  }

  /** Odd seeds add some cycles and long edges. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aGridIsCountedByItsPaths(int seed) {
    int width = 37;
    int size = width * 400;
    Random random = new Random(seed);
    int[] ids = EdgeList.shuffled(size, random);
    EdgeList edges = new EdgeList(size, true);
    for (int vertex = 0; vertex < size; vertex++) {
      boolean isOdd = seed % 2 == 1 && random.nextInt(400) == 0;
      boolean hasRight = vertex % width < width - 1;
      if (hasRight) {
        edges.add(ids[vertex], ids[vertex + 1]);
      }
      if (vertex + width < size) {
        edges.add(ids[vertex], ids[vertex + width]);
      }
      if (isOdd && hasRight) {
        edges.add(ids[vertex + 1], ids[vertex]);
        edges.add(ids[vertex], ids[Math.min(size - 1, vertex + 3 * width)]);
      }
    }
    Graph graph = edges.build(seed > 1, engine);
    Condensation condensation = Condensation.of(graph, engine);
    assertThat(ChainCounts.tryToCount(condensation, AMPLE, engine))
        .isEqualTo(DescendantCounts.of(condensation, AMPLE, 0, 1, engine));
    assertThat(ChainCounts.tryToCount(condensation, 1000, engine)).isNull();
    assertCounts(edges, graph, engine);
    if (seed % 2 == 0) {
      assertThat(Arrays.stream(PathCover.next(condensation.dag, engine)).filter(next -> next < 0))
          .hasSize(width);
    }
  }

  /** One branch merges the other at each step. A label with an interval a step would not fit. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
  void twoBranchesNeedFewIntervalsWhateverTheIds(int order) {
    int steps = 20_000;
    int[] shuffled = EdgeList.shuffled(2 * steps, new Random(order));
    IntBinaryOperator id =
        (branch, step) ->
            switch (order / 2) {
              case 0 -> branch * steps + step;
              case 1 -> (1 - branch) * steps + step;
              case 2 -> 2 * step + branch;
              case 3 -> 2 * (steps - step) - 1 - branch;
              default -> shuffled[2 * step + branch];
            };
    EdgeList edges = new EdgeList(2 * steps, true);
    IntBinaryOperator at =
        order % 2 == 0 ? id : (branch, step) -> id.applyAsInt(branch, steps - 1 - step);
    for (int step = 1; step < steps; step++) {
      edges.add(at.applyAsInt(0, step), at.applyAsInt(0, step - 1));
      edges.add(at.applyAsInt(1, step), at.applyAsInt(1, step - 1));
      edges.add(at.applyAsInt(1, step), at.applyAsInt(0, step));
    }
    Graph graph = edges.build(false, engine);
    assertThat(IntervalLabels.tryToBuild(Condensation.of(graph, engine), 200L * steps, "", engine))
        .isNotNull();
    long pairs = (long) steps * (steps - 1) + (long) steps * (steps + 1) / 2 - 1;
    assertThat(TransitiveClosure.defaults().run(graph, engine).size()).isEqualTo(pairs);
  }
}
