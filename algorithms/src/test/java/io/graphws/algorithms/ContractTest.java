package io.graphws.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.algorithms.components.Components;
import io.graphws.algorithms.internal.catalog.Catalog;
import io.graphws.algorithms.reachability.Cycles;
import io.graphws.algorithms.reachability.FeedbackEdges;
import io.graphws.algorithms.reachability.Toposort;
import io.graphws.algorithms.reachability.TransitiveClosure;
import io.graphws.algorithms.reachability.TransitiveReduction;
import io.graphws.datasets.Generator;
import io.graphws.engine.Cancellation;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.queues.QueueStrategy;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every algorithm promises. */
class ContractTest {
  static Stream<Algorithm<?>> algorithms() {
    return Catalog.oneOfEach().stream();
  }

  @Test
  void theCatalogHasEveryAlgorithm() throws Exception {
    Path classes =
        Path.of(Algorithm.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file :
          files.filter(path -> path.getFileName().toString().matches("\\w+\\.class")).toList()) {
        String name = classes.relativize(file).toString().replace(File.separatorChar, '.');
        found.add(Class.forName(name.substring(0, name.lastIndexOf('.'))));
      }
    }
    found.removeIf(type -> type.isInterface() || !Algorithm.class.isAssignableFrom(type));
    assertThat(algorithms().<Class<?>>map(Object::getClass)).hasSameElementsAs(found);
  }

  private static <R> void verifyAgainst(
      Algorithm<R> algorithm, Graph computed, Graph checked, Engine engine) {
    algorithm.verify(checked, algorithm.run(computed, engine), engine);
  }

  private static boolean isAboutCycles(Algorithm<?> algorithm) {
    return algorithm instanceof Components
        || algorithm instanceof Cycles
        || algorithm instanceof FeedbackEdges;
  }

  /** The result for another graph on the same vertices is a corrupted one. */
  @ParameterizedTest
  @MethodSource("algorithms")
  void theVerifierRejectsAWrongResult(Algorithm<?> algorithm) {
    try (Engine engine = Engine.builder().build()) {
      Graph graph = Samples.parse("a b 1 / b c 2 / a c 5 / c d 1 / d e 1", engine);
      Graph other =
          Samples.parse(
              "b a 1 / c e 1 / d b 1" + (isAboutCycles(algorithm) ? " / e c 1" : ""), engine);
      verifyAgainst(algorithm, graph, graph, engine);
      assertThatThrownBy(() -> verifyAgainst(algorithm, other, graph, engine))
          .isInstanceOf(WrongResultException.class);
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void reportsProgressAndCanBeCancelled(Algorithm<?> algorithm) {
    try (Engine engine = Engine.builder().threads(2).build()) {
      Graph dag = Generator.dag(5000, 20_000).weighted(true).generate(engine);
      Cancellation token = new Cancellation();
      Engine watched =
          engine.withCancellation(token).withProgress((phase, done, total) -> token.cancel());
      assertThatThrownBy(() -> algorithm.run(dag, watched))
          .isInstanceOf(CancellationException.class);
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void passesItsVerifierOnLargerShapesUnderEveryQueue(Algorithm<?> algorithm) {
    try (Engine engine = Engine.builder().threads(8).build()) {
      List<Graph> graphs =
          new ArrayList<>(List.of(Generator.dag(1000, 4000).weighted(true).generate(engine)));
      if (!(algorithm instanceof Toposort)) {
        graphs.add(Generator.rmat(10, 8).directed(true).weighted(true).generate(engine));
        graphs.add(Generator.kgraph(1000, 4).weighted(true).generate(engine));
        graphs.add(Generator.random(1000, 4000).generate(engine));
      }
      for (QueueStrategy queue : QueueStrategy.values()) {
        Graph graph = graphs.get(queue.ordinal() % graphs.size());
        assertThatCode(() -> verifyAgainst(algorithm, graph, graph, engine.withQueue(queue)))
            .as("%s on a %s", queue, graph)
            .doesNotThrowAnyException();
      }
    }
  }

  /**
   * What is live at any moment bounds the need from below, and all that is allocated from above. An
   * estimate knows nothing of cycles, so it has to suit the dearer of a graph with and one without.
   */
  @ParameterizedTest
  @MethodSource("algorithms")
  @Tag("long")
  void theMemoryEstimateIsNearTheMeasuredUse(Algorithm<?> algorithm) {
    try (Engine engine = Engine.builder().threads(1).build()) {
      Use acyclic = measure(algorithm, Generator.dag(60_000, 240_000), engine);
      Use cyclic =
          algorithm instanceof Toposort
              ? acyclic
              : measure(algorithm, Generator.random(60_000, 240_000).directed(true), engine);
      long fixedBuffers = 1 << 17;
      // Given room, these widen their bit blocks from 32 bytes a vertex to 128.
      boolean widens =
          algorithm instanceof TransitiveClosure || algorithm instanceof TransitiveReduction;
      long optional = widens ? 96 * 60_000 : 0;
      assertThat(acyclic.estimate())
          .isBetween(
              Math.max(acyclic.live(), cyclic.live()) - fixedBuffers - optional,
              Math.max(acyclic.allocated(), cyclic.allocated()) * 8 / 5);
    }
  }

  private record Use(long estimate, long live, long allocated) {}

  private static Use measure(Algorithm<?> algorithm, Generator generator, Engine engine) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Graph graph = generator.weighted(true).generate(engine);
    graph.in(engine);
    long estimate = algorithm.memoryEstimate(graph, engine);
    long idle = liveBytes();
    AtomicLong peak = new AtomicLong();
    AtomicInteger samples = new AtomicInteger();
    long before = threads.getCurrentThreadAllocatedBytes();
    Object result =
        algorithm.run(
            graph,
            engine.withProgress(
                (phase, done, total) -> {
                  if (samples.incrementAndGet() < 7) {
                    peak.accumulateAndGet(liveBytes(), Math::max);
                  }
                }));
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    long live = Math.max(peak.get(), liveBytes()) - idle;
    Reference.reachabilityFence(result);
    Reference.reachabilityFence(graph);
    return new Use(estimate, live, allocated);
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getCollectionUsage() != null)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
