package io.graphws.algorithms.reachability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.algorithms.Samples;
import io.graphws.datasets.Generator;
import io.graphws.engine.Cancellation;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LiveReachTest {
  @AutoClose private final Engine engine = Engine.builder().threads(2).build();

  private LiveReach of(String edges) {
    return LiveReach.of(Samples.parse(edges, engine), engine);
  }

  private static List<String> edges(Graph graph) {
    List<String> edges = new ArrayList<>();
    graph.forEachEdge(
        (from, to, weight) -> edges.add(graph.id(from) + " " + graph.id(to) + " " + weight));
    return edges;
  }

  /** Up to 192 vertices, nearly all are landmarks. */
  @ParameterizedTest
  @EnumSource
  void agreesWithASearchFromScratchAfterEveryUpdate(ChangingGraph.Shape shape) {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed);
      ChangingGraph plain =
          new ChangingGraph(shape, 2 + random.nextInt(seed % 4 == 0 ? 700 : 40), random);
      LiveReach live = LiveReach.of(plain.build(engine), engine);
      for (int step = 0; step < 200; step++) {
        plain.change(live);
        plain.check(live::reaches);
      }
      assertThat(edges(live.toGraph())).isEqualTo(edges(plain.build(engine)));
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("long")
  void staysRightThroughRebuildsAndGivesShortestPaths(ChangingGraph.Shape shape) {
    Random random = new Random(1);
    ChangingGraph plain = new ChangingGraph(shape, 600, random);
    LiveReach live = LiveReach.of(plain.build(engine), engine);
    for (int round = 0; round < 200; round++) {
      live.update(
          batch -> {
            IntStream.range(0, 50).forEach(step -> plain.change(batch));
            plain.check(batch::reaches);
          });
      plain.check(live::reaches);
      int source = random.nextInt(plain.vertices());
      int target = Math.max(0, source - random.nextInt(20));
      List<String> path = live.pathIds(ChangingGraph.id(source), ChangingGraph.id(target));
      assertThat(Math.max(0, path.size() - 1)).isEqualTo(plain.hops(source)[target]);
      for (int step = 1; step < path.size(); step++) {
        assertThat(plain.hasEdge(path.get(step - 1), path.get(step))).isTrue();
      }
    }
    assertThat(edges(live.toGraph())).isEqualTo(edges(plain.build(engine)));
  }

  @Test
  void anEdgeThatWouldCloseACycleIsRefusedWithTheCycle() {
    LiveReach live = of("a b / b c / c d / b d");
    assertThat(live.addEdgeUnlessCycle("d", "a")).contains(List.of("d", "a", "b", "d"));
    assertThat(live.addEdgeUnlessCycle("x", "x")).contains(List.of("x", "x"));
    assertThat(live.toGraph().edgeCount()).isEqualTo(4);
    assertThat(live.toGraph().findVertex("x")).isEmpty();
    live.removeEdge("a", "b");
    assertThat(live.addEdgeUnlessCycle("d", "a")).isEmpty();
    assertThat(live.reaches("b", "a")).isTrue();
  }

  @Test
  void theGraphKeepsWeightsRepeatsAndLoneVertices() {
    LiveReach live = of("a b 2 / a b 3 / b c 4 / b c 5");
    live.addEdge("a", "b");
    live.addEdge("c", "d", 0.5);
    live.addVertex("lone");
    assertThat(live.removeEdge("b", "c")).isTrue();
    assertThat(live.removeEdge("b", "c")).isFalse();
    assertThat(live.removeEdge("b", "unknown")).isFalse();
    assertThat(edges(live.toGraph())).containsExactly("a b 1.0", "a b 2.0", "a b 3.0", "c d 0.5");
    assertThat(live.toGraph().vertexCount()).isEqualTo(5);
    assertThat(live.reaches("unknown", "a")).isFalse();
  }

  @Test
  void aBatchThatThrowsChangesNothing() {
    LiveReach live = of("a b");
    live.addEdge("a", "c");
    GraphUpdates[] kept = new GraphUpdates[1];
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                live.update(
                    batch -> {
                      kept[0] = batch;
                      batch.addEdge("a", "dropped");
                      batch.removeEdge("a", "b");
                      batch.addEdge("a", "");
                    }));
    live.addEdge("a", "d"); // takes the number that "dropped" had
    assertThat(live.reaches("a", "dropped")).isFalse();
    assertThat(edges(live.toGraph())).containsExactly("a b 1.0", "a c 1.0", "a d 1.0");
    assertThatIllegalStateException().isThrownBy(() -> kept[0].addEdge("a", "e"));
    assertThatIllegalStateException()
        .isThrownBy(() -> live.update(batch -> live.addEdge("a", "e")));
  }

  @Test
  void aClosedEngineStopsUpdatesButNotQueries() {
    LiveReach live = of("a b");
    engine.close();
    assertThatThrownBy(() -> live.addEdge("b", "c")).isInstanceOf(CancellationException.class);
    assertThat(live.reaches("a", "b")).isTrue();
  }

  @Test
  void updatesGoOnOnceTheRequestThatBuiltItIsCancelled() {
    Cancellation request = new Cancellation();
    Engine view = engine.withCancellation(request);
    LiveReach live = LiveReach.of(Samples.parse("a b", engine), view);
    request.cancel();
    IntStream.range(0, 5000).forEach(i -> live.addEdge("b", "c" + i)); // and a rebuild
    assertThatThrownBy(() -> live.update(batch -> batch.addEdge("b", "a"), view))
        .isInstanceOf(CancellationException.class);
    assertThat(live.reaches("a", "c4999")).isTrue();
    assertThat(live.toGraph().edgeCount()).isEqualTo(5001);
  }

  @Test
  void aRebuildThatRunsOutOfMemoryIsPutOffAndUpdatesGoOn() {
    AtomicInteger builds = new AtomicInteger();
    Engine cramped =
        engine.withProgress(
            (phase, done, total) -> {
              if (phase.equals("indexing") && builds.incrementAndGet() == 2) {
                throw new OutOfMemoryError();
              }
            });
    LiveReach live = LiveReach.of(Samples.parse("a b", engine), cramped);
    IntStream.range(0, 10_000).forEach(i -> live.addEdge("b", "c" + i));
    assertThat(builds).hasValue(2);
    assertThat(live.reaches("a", "c9999")).isTrue();
    IntStream.range(0, 3000).forEach(i -> live.removeEdge("b", "c" + i));
    assertThat(builds).hasValue(3);
    assertThat(live.toGraph().edgeCount()).isEqualTo(7001);
  }

  @Test
  void aRebuildThatOutlastsOneRequestIsNotLeftToTheNext() {
    LiveReach live = of("a b");
    live.update(batch -> IntStream.range(0, 5000).forEach(i -> batch.addEdge("b", "c" + i)));
    Supplier<Engine> impatient =
        () -> {
          Cancellation token = new Cancellation();
          return engine
              .withCancellation(token)
              .withProgress((phase, done, total) -> token.cancel());
        };
    assertThatThrownBy(() -> live.update(batch -> batch.addEdge("x", "a"), impatient.get()))
        .isInstanceOf(CancellationException.class);
    live.update(batch -> batch.addEdge("y", "a"), impatient.get());
    assertThat(List.of(live.reaches("x", "b"), live.reaches("y", "b")))
        .containsExactly(false, true);
  }

  /** Each batch moves the one way through to a new vertex, so half a batch shows as a break. */
  @Test
  void readersSeeEachBatchWholeAndInOrder() throws Exception {
    LiveReach live = of("first a / a via0 / via0 b / b last");
    AtomicInteger published = new AtomicInteger();
    int batches = 5000; // several generations
    Callable<Void> reader =
        () -> {
          for (int seen = 0; seen < batches; seen = published.get()) {
            assertThat(live.reaches("first", "last")).isTrue();
            assertThat(live.reaches("last", "first")).isFalse();
            assertThat(live.reaches("first", "via" + (seen - 1))).isFalse();
            assertThat(live.pathIds("a", "b")).hasSize(3);
          }
          return null;
        };
    ExecutorService readers = Executors.newFixedThreadPool(2);
    List<Future<Void>> reading = List.of(readers.submit(reader), readers.submit(reader));
    for (int i = 1; i <= batches; i++) {
      String before = "via" + (i - 1);
      String after = "via" + i;
      live.update(
          batch -> {
            batch.removeEdge("a", before);
            batch.addEdge("b", "a");
            batch.addEdge("last", "first");
            batch.removeEdge("last", "first");
            batch.removeEdge("b", "a");
            batch.addEdge("a", after);
            batch.addEdge(after, "b");
          });
      published.set(i);
    }
    readers.shutdown();
    for (Future<Void> done : reading) {
      done.get();
    }
  }

  @Test
  void aQueryDoesNotWaitForARebuild() {
    AtomicReference<LiveReach> live = new AtomicReference<>();
    List<Boolean> answers = new ArrayList<>();
    Engine asking =
        engine.withProgress(
            (phase, done, total) -> {
              if (live.get() != null && phase.equals("indexing")) {
                answers.add(
                    CompletableFuture.supplyAsync(() -> live.get().reaches("a", "b")).join());
              }
            });
    live.set(LiveReach.of(Samples.parse("a b", engine), asking));
    IntStream.range(0, 5000).forEach(i -> live.get().addEdge("b", "c" + i));
    assertThat(answers).isNotEmpty().containsOnly(true);
  }

  @Test
  void slowQueriesBringARebuildThoughNoUpdateComes() throws Exception {
    CountDownLatch rebuilt = new CountDownLatch(1);
    Engine watched =
        engine.withProgress(
            (phase, done, total) -> {
              if (Thread.currentThread().getName().equals("graphws-reindex")) {
                rebuilt.countDown();
              }
            });
    LiveReach live = LiveReach.of(Generator.path(2000).generate(engine), watched);
    live.addEdge("1999", "0");
    live.addEdge("1", "0");
    for (int i = 0; i < 20; i++) { // more than removals can afford
      live.removeEdge("1", "0");
      live.addEdge("1", "0");
    }
    for (int i = 0; i < 1000; i++) {
      assertThat(live.reaches("1500", "1000")).isTrue();
    }
    assertThat(rebuilt.await(30, TimeUnit.SECONDS)).isTrue();
  }
}
