package io.graphws.algorithms.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.graphws.algorithms.EdgeList;
import io.graphws.engine.Engine;
import io.graphws.engine.Worklist;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Workers run with no barrier between steps, and must still end with Dijkstra's, bit for bit. */
class ContendedPathsTest {
  enum Weight {
    UNIFORM,
    TIED,
    MOSTLY_ZERO,
    SUBNORMAL,
    HUGE,
    ANY_MAGNITUDE;

    double next(Random random) {
      return switch (this) {
        case UNIFORM -> random.nextDouble();
        case TIED -> (1 + random.nextInt(3)) / 10.0;
        case MOSTLY_ZERO -> random.nextInt(3) == 0 ? 0.1 : random.nextBoolean() ? 0.0 : -0.0;
        case SUBNORMAL -> Double.MIN_VALUE * random.nextInt(4);
        case HUGE -> 1e304 * random.nextDouble();
        case ANY_MAGNITUDE -> Math.scalb(random.nextDouble(), random.nextInt(2070) - 1074);
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void distancesAreDijkstrasToTheLastBit(Weight weight) {
    Random random = new Random(weight.name().hashCode());
    DoubleSupplier weights = () -> weight.next(random);
    try (Engine engine = Engine.builder().threads(8).build()) {
      for (EdgeList edges : List.of(hubs(random, weights), ladder(weights))) {
        double[] expected = edges.dijkstra(0);
        for (boolean tinyPages : List.of(false, true)) {
          Graph graph = edges.build(tinyPages, engine);
          for (int run = 0; run < 3; run++) {
            assertArrayEquals(
                expected, ShortestPaths.from(0).run(graph, engine).values().toArray());
          }
        }
      }
    }
  }

  /** The source's row spans batches, and thousands of vertices then make offers to a few hubs. */
  private static EdgeList hubs(Random random, DoubleSupplier weights) {
    int fan = 4500;
    int hubs = 16;
    EdgeList edges = new EdgeList(2 * fan, true);
    for (int vertex = 1; vertex < fan; vertex++) {
      edges.add(0, vertex, weights.getAsDouble());
      edges.add(vertex, vertex, weights.getAsDouble());
      edges.add(vertex, fan + random.nextInt(hubs), weights.getAsDouble());
      edges.add(vertex, fan + random.nextInt(hubs), weights.getAsDouble());
      edges.add(fan + random.nextInt(hubs), fan + random.nextInt(fan), weights.getAsDouble());
      edges.add(fan + random.nextInt(fan), random.nextInt(2 * fan), weights.getAsDouble());
    }
    return edges;
  }

  /** Long enough that the window of buckets has to move many times. */
  private static EdgeList ladder(DoubleSupplier weights) {
    int size = 2000;
    EdgeList edges = new EdgeList(size, false);
    for (int vertex = 2; vertex < size; vertex++) {
      edges.add(vertex - 2, vertex, weights.getAsDouble());
      edges.add(vertex - 1, vertex, weights.getAsDouble());
    }
    return edges;
  }

  /** All workers offer ever shorter distances to all the next. */
  @Test
  void racesForTheSameVerticesLoseNoOffer() {
    int width = 192;
    int layers = 5;
    Random random = new Random(1);
    EdgeList edges = new EdgeList(1 + width * layers, true);
    for (int from = 0; from < width; from++) {
      edges.add(0, 1 + from, 1);
      for (int first = 1; first + width < width * layers; first += width) {
        for (int to = 0; to < width; to++) {
          edges.add(first + from, first + width + to, 1 - 1e-9 * (from % 64 + random.nextDouble()));
        }
      }
    }
    double[] expected = edges.dijkstra(0);
    try (Engine engine = Engine.builder().threads(4).build()) {
      Graph graph = edges.build(false, engine);
      for (int run = 0; run < 150; run++) {
        assertArrayEquals(expected, ShortestPaths.from(0).run(graph, engine).values().toArray());
      }
    }
  }

  /** Stages what a helper leaves behind, so that it is tested on any number of cores. */
  @Test
  void theLastWorkerTakesOverTheOffersOfOneThatWasAhead() {
    try (Engine engine = Engine.builder().threads(1).build()) {
      EdgeList edges = new EdgeList(3, true);
      edges.add(0, 1, 50);
      edges.add(1, 2, 50);
      Adjacency out = edges.build(false, engine).out();
      double[] distances = {0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
      List<Lane> lanes = new ArrayList<>();
      Credit credit = new Credit(out, 2);
      for (int i = 0; i < 2; i++) {
        Buckets buckets = new Buckets(new Buckets.Window(0, 1, Long.MAX_VALUE));
        lanes.add(new Lane(buckets, new Relaxer(out, distances, credit), credit, lanes, 100));
      }
      Lane slow = lanes.get(0);
      Lane ahead = lanes.get(1);
      IntStream.range(0, 2 * Relaxer.BATCH).forEach(repeat -> slow.buckets.add(0, 0));
      Worklist.Kernel leavingEarly =
          (tasks, count, sink) -> {
            slow.process(tasks, count, sink);
            sink.endRun();
          };
      engine.worklist().run(new int[] {2}, () -> leavingEarly);

      engine.worklist().run(new int[] {0}, () -> ahead);
      assertThat(distances).containsExactly(0, 50, Double.POSITIVE_INFINITY);

      slow.adoptAll();
      engine.worklist().run(new int[] {slow.buckets.peekNearest()}, () -> slow);
      assertThat(distances).containsExactly(0, 50, 100);
      assertThat(ahead.buckets.size()).isZero();
    }
  }
}
