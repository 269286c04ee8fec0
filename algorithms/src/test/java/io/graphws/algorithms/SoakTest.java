package io.graphws.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.graphws.algorithms.internal.catalog.Catalog;
import io.graphws.algorithms.internal.verify.Verification;
import io.graphws.algorithms.reachability.ChangingGraph;
import io.graphws.algorithms.reachability.Closure;
import io.graphws.algorithms.reachability.LiveReach;
import io.graphws.algorithms.reachability.Toposort;
import io.graphws.algorithms.trees.ParallelDfs;
import io.graphws.algorithms.trees.SpanningTree;
import io.graphws.datasets.Generator;
import io.graphws.engine.Cancellation;
import io.graphws.engine.Engine;
import io.graphws.engine.Statistics;
import io.graphws.graphs.Graph;
import io.graphws.queues.QueueStrategy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many runs with random settings, in which nothing may hang and no answer may be wrong. */
@Timeout(value = 1, unit = TimeUnit.HOURS)
class SoakTest {
  private static final boolean LONG = Boolean.getBoolean("graphws.long");
  private static final int CALLERS = 64;

  @AutoClose("shutdown")
  private final ScheduledExecutorService canceller = Executors.newSingleThreadScheduledExecutor();

  private static <T> T anyOf(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static QueueStrategy anyQueue(Random random) {
    return anyOf(List.of(QueueStrategy.values()), random);
  }

  private Cancellation cancelledSoon(Random random) {
    Cancellation token = new Cancellation();
    canceller.schedule(token::cancel, random.nextInt(500), TimeUnit.MICROSECONDS);
    return token;
  }

  /** Only a run in which tasks changed hands counts. */
  @Test
  @Tag("long")
  void traversalsThatStealLoseNoVertex() {
    assumeTrue(Runtime.getRuntime().availableProcessors() >= 2, "thieves need a processor");
    List<Engine> engines =
        IntStream.of(2, 2, 3, 8)
            .mapToObj(count -> Engine.builder().threads(count).build())
            .toList();
    Map<Graph, Integer> expected = new LinkedHashMap<>();
    for (int seed = 0; seed < 8; seed++) {
      Generator generator =
          seed % 2 == 0
              ? Generator.random(5000, 8000 + 1000 * seed)
              : Generator.torus(20, 50 * seed);
      Graph graph = generator.seed(seed).generate(engines.get(0));
      expected.put(
          graph, Verification.reached(graph.out(), new int[1], engines.get(0)).cardinality());
    }
    List<Graph> graphs = List.copyOf(expected.keySet());
    Random random = new Random(1);
    int wanted = LONG ? 20_000 : 1500;
    int stealing = 0;
    int cancelled = 0;
    for (int run = 0; stealing < wanted && run < 50 * wanted; run++) {
      Graph graph = anyOf(graphs, random);
      Cancellation token = random.nextInt(4) == 0 ? cancelledSoon(random) : new Cancellation();
      Statistics statistics = new Statistics();
      Engine engine = anyOf(engines, random).withQueue(anyQueue(random)).withCancellation(token);
      try {
        assertThat(reach(graph, random, engine.withStatistics(statistics)))
            .as("run %d", run)
            .isEqualTo(expected.get(graph));
        stealing += statistics.total().steals() > 0 ? 1 : 0;
      } catch (CancellationException e) {
        assertThat(token.isCancelled()).isTrue();
        cancelled++;
      }
    }
    engines.forEach(Engine::close);
    assertThat(stealing).isEqualTo(wanted);
    assertThat(cancelled).isPositive();
  }

  private static int reach(Graph graph, Random random, Engine engine) {
    TraversalMethod method = anyOf(List.of(TraversalMethod.values()), random);
    int batch = 1 + random.nextInt(4);
    return switch (random.nextInt(3)) {
      case 0 -> Closure.from(0).method(method).batch(batch).run(graph, engine).size();
      case 1 -> 1 + SpanningTree.from(0).method(method).batch(batch).run(graph, engine).edgeCount();
      default -> 1 + ParallelDfs.from(0).run(graph, engine).edgeCount();
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void sixtyFourCallersEachGetARightAnswerOrTheirOwnFailure(int places) throws Exception {
    try (Engine engine = Engine.builder().threads(6).places(places).build()) {
      int vertices = LONG ? 800 : 400; // some verifiers are quadratic
      List<Graph> graphs =
          Stream.of(
                  Generator.dag(vertices, 3L * vertices),
                  Generator.random(vertices, 2L * vertices).directed(true),
                  Generator.kgraph(vertices, 3))
              .map(generator -> generator.weighted(true).generate(engine))
              .toList();
      List<Callable<Set<Class<?>>>> callers = new ArrayList<>();
      for (int seed = 0; seed < CALLERS; seed++) {
        Random random = new Random(seed * 7919L);
        callers.add(
            () -> {
              Set<Class<?>> endings = new HashSet<>();
              for (int call = 0; call < (LONG ? 60 : 4); call++) {
                endings.add(callOnce(graphs, random, engine));
              }
              return endings;
            });
      }
      ExecutorService threads = Executors.newFixedThreadPool(CALLERS);
      Set<Class<?>> endings = new HashSet<>();
      for (Future<Set<Class<?>>> caller : threads.invokeAll(callers)) {
        endings.addAll(caller.get());
      }
      threads.shutdown();
      assertThat(endings)
          .containsExactlyInAnyOrder(
              Verified.class, CancellationException.class, OutOfMemoryError.class);
    }
  }

  /** Returns the type of what it ended with. */
  private Class<?> callOnce(List<Graph> graphs, Random random, Engine shared) {
    Algorithm<?> algorithm = anyOf(Catalog.oneOfEach(), random);
    Graph graph = algorithm instanceof Toposort ? graphs.get(0) : anyOf(graphs, random);
    Cancellation token = random.nextInt(5) == 0 ? cancelledSoon(random) : new Cancellation();
    Engine engine = shared.withQueue(anyQueue(random)).withCancellation(token);
    OutOfMemoryError injected = new OutOfMemoryError("injected");
    try {
      switch (random.nextInt(8)) {
        case 0 -> failBeside(() -> Samples.verified(algorithm, graph, engine), injected, engine);
        case 1 -> failInATask(random.nextInt(5000), injected, engine);
        case 2 -> updateAndAsk(random, engine);
        default -> Samples.verified(algorithm, graph, engine);
      }
      return Verified.class;
    } catch (CancellationException e) {
      assertThat(token.isCancelled()).isTrue();
      return e.getClass();
    } catch (OutOfMemoryError e) {
      assertThat(e).isSameAs(injected);
      return e.getClass();
    }
  }

  /** The job is nested in a loop whose other half fails. */
  private static void failBeside(Runnable job, Error failure, Engine engine) {
    engine
        .range(0, 2)
        .forEachIndex(
            half -> {
              if (half == 1) {
                throw failure;
              }
              job.run();
            });
    throw new AssertionError("the failure was lost");
  }

  private static void failInATask(int doomed, Error failure, Engine engine) {
    engine
        .worklist()
        .visit(
            IntStream.range(0, 5000).toArray(),
            (task, sink) -> {
              if (task == doomed) {
                throw failure;
              }
            });
    throw new AssertionError("the failure was lost");
  }

  private static void updateAndAsk(Random random, Engine engine) {
    ChangingGraph plain =
        new ChangingGraph(anyOf(List.of(ChangingGraph.Shape.values()), random), 300, random);
    LiveReach live = LiveReach.of(plain.build(engine), engine);
    for (int step = 0; step < 20; step++) {
      plain.change(live);
      plain.check(live::reaches);
    }
  }
}
