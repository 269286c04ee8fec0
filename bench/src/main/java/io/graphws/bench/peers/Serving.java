package io.graphws.bench.peers;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.TraversalMethod;
import io.graphws.algorithms.communities.Leiden;
import io.graphws.algorithms.paths.Bfs;
import io.graphws.algorithms.paths.ShortestPaths;
import io.graphws.algorithms.ranking.Betweenness;
import io.graphws.algorithms.ranking.PageRank;
import io.graphws.algorithms.reachability.Closure;
import io.graphws.datasets.Generator;
import io.graphws.engine.Cancellation;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What a server asks of one engine: small queries, beside large jobs and beside each other. */
final class Serving {
  private static final Map<String, IntFunction<Algorithm<?>>> QUERIES = new LinkedHashMap<>();

  static {
    QUERIES.put("`Closure`", Closure::from);
    QUERIES.put("`Bfs`", Bfs::from);
    QUERIES.put("`ShortestPaths`", ShortestPaths::from);
    QUERIES.put("Push `PageRank`", PageRank.defaults().method(PageRank.Method.PUSH)::from);
  }

  private Serving() {}

  /** Each query starts at another path of ten vertices, so that a large graph misses the cache. */
  static Sheet smallQueries(Lab lab) {
    Sheet sheet = new Sheet("Reaching ten vertices", "Of 5,000, µs", "Of 5M, µs", "Ratio");
    List<Graph> graphs = List.of(paths(5000, lab.engine), paths(5_000_000, lab.engine));
    Random random = new Random(1);
    QUERIES.forEach(
        (name, query) -> {
          List<Times> times = List.of(new Times(), new Times());
          for (int turn = 0; turn < 120; turn++) {
            Graph graph = graphs.get(turn % 2);
            long start = System.nanoTime();
            for (int i = 0; i < 1000; i++) {
              query.apply(10 * random.nextInt(graph.vertexCount() / 10)).run(graph, lab.engine);
            }
            if (turn >= 60) {
              times.get(turn % 2).add((System.nanoTime() - start) / 1e6);
            }
          }
          sheet.row(
              name,
              times.get(0),
              times.get(1),
              Sheet.ratio(times.get(1).median() / times.get(0).median()));
        });
    return sheet;
  }

  private static Graph paths(int vertices, Engine engine) {
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, vertices)
        .filter(vertex -> vertex % 10 != 9)
        .forEach(vertex -> builder.addEdge(vertex, vertex + 1, 1 + vertex % 7));
    return builder.build(engine);
  }

  static Sheet besideLongJobs(Lab lab) {
    Graph large = Generator.random(2_000_000, 6_000_000).generate(lab.engine);
    Graph small = Generator.random(60_000, 180_000).generate(lab.engine);
    Map<String, Consumer<Engine>> jobs = new LinkedHashMap<>();
    jobs.put("nothing", engine -> LockSupport.parkNanos(100_000_000));
    jobs.put("`Betweenness`", engine -> Betweenness.exact().run(large, engine));
    jobs.put("`PageRank`", engine -> PageRank.defaults().iterations(100).run(large, engine));
    jobs.put(
        "`Closure` on the worklist",
        engine -> Closure.from(0).method(TraversalMethod.WORKLIST).run(large, engine));
    jobs.put("`Leiden`", engine -> Leiden.defaults().run(large, engine));
    Sheet sheet = new Sheet("A `Bfs` beside", "Median, ms", "99th percentile, ms", "Longest, ms");
    for (int i = 0; i < 1000; i++) {
      Bfs.from(0).run(small, lab.engine);
    }
    jobs.forEach(
        (name, job) -> {
          Cancellation token = new Cancellation();
          CompletableFuture<Void> running =
              CompletableFuture.runAsync(
                  () -> {
                    while (!token.isCancelled()) {
                      job.accept(lab.engine.withCancellation(token));
                    }
                  },
                  task -> new Thread(task).start());
          Times times = new Times();
          for (int i = 0; i < 2000; i++) {
            LockSupport.parkNanos(1_000_000);
            times.time(() -> Bfs.from(0).run(small, lab.engine));
          }
          token.cancel();
          Cancelling.awaitEnd(running);
          sheet.row(
              name,
              Sheet.number(times.median()),
              Sheet.number(times.quantile(0.99)),
              Sheet.number(times.longest()));
        });
    return sheet;
  }
}
