package io.graphws.algorithms.paths;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeviationsTest {
  /** Each step has a turning onto a lane back to the start. One long bypass leads on. */
  @Test
  void deviationsThatLeadNowhereAreNotSearchedOneByOne() {
    int length = 5000;
    GraphBuilder ladder = Graph.builder().addEdge(length, 0);
    for (int step = 1; step < length; step++) {
      ladder.addEdge(step - 1, step).addEdge(step, length + step);
      ladder.addEdge(length + step, length + step - 1);
    }
    ladder.addEdge(length - 3, 2 * length).addEdge(4 * length, length - 1);
    IntStream.range(2 * length, 4 * length).forEach(vertex -> ladder.addEdge(vertex, vertex + 1));
    try (Engine engine = Engine.builder().threads(1).build()) {
      Graph graph = ladder.build(engine);
      Deviations deviations =
          new Deviations(graph, Remainders.to(length - 1, graph, engine), engine);
      SimplePath first = new SimplePath(graph, IntStream.range(0, length).toArray());
      List<SimplePath> paths =
          deviations.after(first, 10, Double.POSITIVE_INFINITY, engine.progress("paths", 10));
      assertThat(paths)
          .extracting(SimplePath::length)
          .containsExactly(length - 1.0, 3 * length - 1.0);
      assertThat(deviations.work()).isLessThan(20 * length);
    }
  }

  /** The short way is back through the source, so every bound on the long way round is too low. */
  @Test
  void norAreThoseThatMustGoTheLongWayRound() {
    int length = 5000;
    GraphBuilder ring = Graph.builder();
    for (int vertex = 0; vertex < length; vertex++) {
      int next = (vertex + 1) % length;
      ring.addEdge(vertex, next).addEdge(next, vertex).addEdge(vertex, (vertex + 5) % length);
    }
    try (Engine engine = Engine.builder().threads(1).build()) {
      Graph graph = ring.build(engine);
      Deviations deviations =
          new Deviations(graph, Remainders.to(length - 2, graph, engine), engine);
      SimplePath first = new SimplePath(graph, new int[] {0, length - 1, length - 2});
      List<SimplePath> paths =
          deviations.after(first, 4, Double.POSITIVE_INFINITY, engine.progress("paths", 4));
      assertThat(paths).hasSize(4);
      SimplePaths.between(0, length - 2).limit(4).verify(graph, paths, engine);
      assertThat(deviations.work()).isLessThan(20 * length);
    }
  }
}
