package io.graphws.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.algorithms.components.Components;
import io.graphws.algorithms.ranking.PageRank;
import io.graphws.algorithms.reachability.Closure;
import io.graphws.algorithms.reachability.ClosurePairs;
import io.graphws.algorithms.reachability.TransitiveClosure;
import io.graphws.algorithms.trees.OrderedDfs;
import io.graphws.algorithms.trees.ParallelDfs;
import io.graphws.algorithms.trees.SpanningTree;
import io.graphws.engine.Engine;
import io.graphws.engine.SpawnPolicy;
import io.graphws.engine.Spawning;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.queues.QueueStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The traversals under every queue and many thread counts, judged by their verifiers. */
class SchedulingTest {
  /** The verifier of all pairs is quadratic, so it runs once for each shape. */
  private static final Map<Integer, Long> VERIFIED_CLOSURES = new ConcurrentHashMap<>();

  private static long digest(ClosurePairs closure, Engine engine) {
    long[] digest = {0};
    closure.forEach(
        (source, target) -> {
          digest[0] = (digest[0] * 1_000_003 + source) * 1_000_003 + target;
          return true;
        },
        engine);
    return digest[0];
  }

  private static List<Algorithm<?>> traversals(Graph graph) {
    List<Algorithm<?>> all = new ArrayList<>();
    all.add(SpanningTree.defaults());
    all.add(SpanningTree.defaults().method(TraversalMethod.WORKLIST).batch(1));
    all.add(Components.strong());
    all.add(Components.weak());
    for (SpawnPolicy policy : SpawnPolicy.values()) {
      all.add(ParallelDfs.defaults().spawning(Spawning.defaults().policy(policy)));
    }
    if (graph.vertexCount() > 0) {
      int hub = Samples.hub(graph);
      all.add(Closure.from(hub));
      all.add(Closure.from(hub).method(TraversalMethod.WORKLIST));
      all.add(Closure.from(hub).method(TraversalMethod.WORKLIST).batch(1));
      all.add(SpanningTree.from(hub));
      all.add(ParallelDfs.from(hub));
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8, 64})
  @Tag("long")
  void everyQueuePassesTheVerifiersOnEveryShape(int threads) {
    try (Engine engine = Engine.builder().threads(threads).build()) {
      int shape = 0;
      for (Graph graph : Samples.shapes(engine)) {
        ClosurePairs closure = TransitiveClosure.defaults().run(graph, engine);
        long pairs = closure.size();
        assertThat(digest(closure, engine))
            .isEqualTo(
                VERIFIED_CLOSURES.computeIfAbsent(
                    shape++,
                    unused ->
                        digest(
                            Samples.verified(TransitiveClosure.defaults(), graph, engine),
                            engine)));
        Samples.verified(PageRank.defaults(), graph, engine);
        for (QueueStrategy queue : QueueStrategy.values()) {
          if (threads != 8 && (queue.ordinal() + shape + threads) % 3 != 0) {
            continue; // the other thread counts each take a third of the pairs
          }
          traversals(graph)
              .forEach(algorithm -> Samples.verified(algorithm, graph, engine.withQueue(queue)));
          assertThat(TransitiveClosure.defaults().run(graph, engine.withQueue(queue)).size())
              .isEqualTo(pairs);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Tag("long")
  void aLongLineFitsASmallStack(boolean closed) throws Exception {
    int size = 250_000;
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, closed ? size : size - 1)
        .forEach(vertex -> builder.addEdge(vertex, (vertex + 1) % size));
    try (Engine engine = Engine.builder().threads(1).build()) {
      Graph graph = builder.build(engine);
      Runnable all =
          () -> {
            traversals(graph).forEach(algorithm -> Samples.verified(algorithm, graph, engine));
            Samples.verified(OrderedDfs.defaults(), graph, engine);
            assertThat(Components.strong().run(graph, engine).sizes()).hasSize(closed ? 1 : size);
            assertThat(TransitiveClosure.defaults().run(graph, engine).size())
                .isEqualTo(closed ? 62_500_000_000L : 31_249_875_000L);
          };
      FutureTask<Void> run = new FutureTask<>(all, null);
      new Thread(null, run, "small stack", 256 << 10).start();
      run.get();
    }
  }
}
