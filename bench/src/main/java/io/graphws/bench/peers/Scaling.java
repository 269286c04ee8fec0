package io.graphws.bench.peers;

import static java.util.Objects.requireNonNull;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.communities.Leiden;
import io.graphws.algorithms.components.Components;
import io.graphws.algorithms.paths.Bfs;
import io.graphws.algorithms.paths.ShortestPaths;
import io.graphws.algorithms.ranking.PageRank;
import io.graphws.algorithms.reachability.Closure;
import io.graphws.algorithms.reachability.Reach;
import io.graphws.algorithms.reachability.TransitiveClosure;
import io.graphws.algorithms.reachability.TransitiveReduction;
import io.graphws.algorithms.structure.Cores;
import io.graphws.algorithms.structure.Triangles;
import io.graphws.algorithms.trees.MinimumForest;
import io.graphws.algorithms.trees.ParallelDfs;
import io.graphws.algorithms.trees.SpanningTree;
import io.graphws.bench.StandardGraph;
import io.graphws.engine.Engine;
import io.graphws.engine.Statistics;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.loaders.GraphReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;

/** How much of each kernel runs on one worker. */
final class Scaling {
  private static final long NANOS_PER_CELL = 800_000_000L;
  private static final int LEAST_RUNS = 5;

  private record Kernel(String name, boolean directed, IntFunction<Algorithm<?>> from) {}

  private static final List<Kernel> KERNELS =
      List.of(
          new Kernel("closure --from", false, Closure::from),
          new Kernel("spanning-tree", false, source -> SpanningTree.defaults()),
          new Kernel("dfs", false, source -> ParallelDfs.defaults()),
          new Kernel("pagerank", false, source -> PageRank.defaults()),
          new Kernel("bfs", false, Bfs::from),
          new Kernel("sssp", false, ShortestPaths::from),
          new Kernel("components", false, source -> Components.weak()),
          new Kernel("triangles", false, source -> Triangles.defaults()),
          new Kernel("cores", false, source -> Cores.defaults()),
          new Kernel("mst", false, source -> MinimumForest.defaults()),
          new Kernel(
              "communities --iterations=1", false, source -> Leiden.defaults().iterations(1)),
          new Kernel("reduce", false, source -> TransitiveReduction.defaults()),
          new Kernel("components --strong", true, source -> Components.strong()),
          new Kernel("reach", true, source -> Reach.index()));

  /** One run on two workers, in nanoseconds. Alone is the time in which only one of them worked. */
  private record Run(double nanos, double alone) {}

  private Scaling() {}

  static Sheet run() {
    Sheet sheet = new Sheet("On one thread", "torus", "kgraph", "random", "rmat");
    try (Engine two = Engine.builder().threads(2).build()) {
      Map<Boolean, List<Graph>> graphs =
          Map.of(false, standard(false, two), true, standard(true, two));
      for (Kernel kernel : KERNELS) {
        List<Run> runs =
            requireNonNull(graphs.get(kernel.directed())).stream()
                .map(
                    graph ->
                        measure(
                            kernel.from().apply(StandardGraph.sources(graph, 1, two)[0]),
                            graph,
                            two))
                .toList();
        List<Object> cells = new ArrayList<>(List.of("`" + kernel.name() + "`"));
        runs.forEach(run -> cells.add(share(run)));
        sheet.row(cells);
      }
    }
    return sheet;
  }

  static Sheet allPairs(Lab lab) {
    Sheet sheet = new Sheet("`closure --counts`", "Warm, ms", "Of that, on one thread");
    try (Engine two = Engine.builder().threads(2).build()) {
      for (Subject graph :
          List.of(
              lab.shaped(Shape.HISTORY, 1_000_000),
              lab.shaped(Shape.ONTOLOGY, 1_000_000),
              lab.shaped(Shape.CITATIONS, 200_000),
              lab.turned(StandardGraph.RMAT),
              lab.grid(700))) {
        Run run = measure(TransitiveClosure.defaults(), lab.load(graph), two);
        sheet.row(graph.name(), Sheet.number(run.nanos() / 1e6), share(run));
      }
    }
    return sheet;
  }

  /** Shortest paths on the same edges, with weights of one magnitude and of twelve. */
  static Sheet weights(Lab lab) {
    Sheet sheet =
        new Sheet(
            "Graph", "Weights 1 to 255, ms", "10⁻⁶ to 10⁶, ms", "Ratio", "Of that, on one thread");
    try (Engine two = Engine.builder().threads(2).build()) {
      for (Subject subject : lab.standard()) {
        Graph narrow = lab.read(GraphReader.of(subject.file(".w.gws")));
        GraphBuilder wide = Graph.builder().directed(false);
        Random random = new Random(1);
        narrow.forEachEdge(
            (source, target, weight) -> {
              wide.addEdge(source, target, Math.pow(10, random.nextDouble(-6, 6)));
              return true;
            });
        ShortestPaths paths = ShortestPaths.from(narrow.vertex(subject.source(0)));
        Run plain = measure(paths, narrow, two);
        Run spread = measure(paths, wide.build(two), two);
        sheet.row(
            subject.name(),
            Sheet.number(plain.nanos() / 1e6),
            Sheet.number(spread.nanos() / 1e6),
            Sheet.ratio(spread.nanos() / plain.nanos()),
            share(spread));
      }
    }
    return sheet;
  }

  private static String share(Run run) {
    return Math.round(100 * run.alone() / run.nanos()) + "%";
  }

  private static List<Graph> standard(boolean directed, Engine engine) {
    List<Graph> graphs = new ArrayList<>();
    for (StandardGraph shape : StandardGraph.values()) {
      graphs.add(shape.generator().directed(directed).weighted(!directed).generate(engine));
    }
    return graphs;
  }

  /** Returns the run of median length among the later two thirds, or the only one if it is long. */
  private static Run measure(Algorithm<?> algorithm, Graph graph, Engine two) {
    List<Run> runs = new ArrayList<>();
    long begun = System.nanoTime();
    do {
      System.gc(); // or each run would wait for fresh pages
      Statistics statistics = new Statistics();
      long start = System.nanoTime();
      algorithm.run(graph, two.withStatistics(statistics));
      double nanos = (double) (System.nanoTime() - start);
      runs.add(
          new Run(
              nanos, nanos - (double) (statistics.runNanos() - statistics.total().idleNanos())));
    } while (System.nanoTime() - begun < (runs.size() < LEAST_RUNS ? 3 : 1) * NANOS_PER_CELL);
    List<Run> warm =
        runs.stream().skip(runs.size() / 3).sorted(Comparator.comparingDouble(Run::nanos)).toList();
    return warm.get((warm.size() - 1) / 2);
  }
}
