package io.graphws.bench.peers;

import io.graphws.algorithms.components.Components;
import io.graphws.algorithms.reachability.Closure;
import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;
import io.graphws.graphs.EdgeBuffer;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds and traverses more than 2<sup>31</sup> arcs through the Java API, in a 20 GB heap. */
public final class HugeGraph {
  private static final int VERTICES = 1 << 24;
  private static final int STRIDES = 65;

  private HugeGraph() {}

  static Sheet run(Lab lab) {
    Printout out =
        Lab.java(
            Lab.javaHome(),
            List.of(
                "-Xms20g",
                "-Xmx20g",
                "-Xmn1g",
                "-XX:+UseParallelGC",
                "-XX:+UseTransparentHugePages"),
            HugeGraph.class,
            lab.engine.threads());
    Sheet sheet =
        new Sheet(
            "Vertices",
            "Arcs",
            "Adding and building, ms",
            "Heap afterwards, MB",
            "`closure --from`, ms",
            "`components`, ms");
    sheet.row(
        Stream.of("vertices", "arcs", "build", "heap", "closure", "components")
            .map(out::value)
            .map(Sheet::number)
            .toList());
    return sheet;
  }

  /**
   * Each vertex is joined to those at some even distances round a ring, so there are two
   * components.
   */
  public static void main(String[] arguments) {
    try (Engine engine = Engine.builder().threads(Integer.parseInt(arguments[0])).build()) {
      Times build = new Times();
      Graph graph = build.time(() -> build(engine));
      System.gc();
      long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
      Times closure = new Times();
      Times components = new Times();
      int reached = closure.time(() -> Closure.from(VERTICES - 1).run(graph, engine)).size();
      int[] sizes = components.time(() -> Components.weak().run(graph, engine)).sizes();
      if (graph.out().arcCount() != 2L * VERTICES * STRIDES
          || reached != VERTICES / 2
          || !Arrays.equals(sizes, new int[] {reached, reached})) {
        throw new IllegalStateException("wrong answers: " + graph + ", " + reached + " reached");
      }
      Map.of(
              "vertices",
              VERTICES,
              "arcs",
              graph.out().arcCount(),
              "build",
              build.median(),
              "heap",
              heap >> 20,
              "closure",
              closure.median(),
              "components",
              components.median())
          .forEach((key, value) -> System.out.println('"' + key + "\":" + value));
    }
  }

  private static Graph build(Engine engine) {
    GraphBuilder builder = Graph.builder().directed(false);
    PerWorker<EdgeBuffer> buffers = engine.perWorker(builder::newBuffer);
    engine
        .range(0, VERTICES)
        .forEach(
            (from, until) -> {
              EdgeBuffer edges = buffers.get();
              for (int vertex = from; vertex < until; vertex++) {
                for (int stride = 1; stride <= STRIDES; stride++) {
                  edges.addEdge(vertex, (vertex + 2 * stride * stride * stride) % VERTICES);
                }
              }
            });
    return builder.build(engine);
  }
}
