package io.graphws.bench;

import io.graphws.algorithms.Partition;
import io.graphws.algorithms.components.Components;
import io.graphws.datasets.Generator;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.Random;

/** The graphs that the figures are about. All are undirected. */
public enum StandardGraph {
  TORUS,
  KGRAPH,
  RANDOM,
  RMAT;

  public Generator generator() {
    return switch (this) {
      case TORUS -> Generator.torus(2000, 2000);
      case KGRAPH -> Generator.kgraph(2_000_000, 3);
      case RANDOM -> Generator.random(2_000_000, 6_000_000);
      case RMAT -> Generator.rmat(20, 16);
    };
  }

  /** Returns seeded vertices of the largest component. */
  public static int[] sources(Graph graph, int count, Engine engine) {
    Partition components = Components.weak().run(graph, engine);
    int[] sizes = new int[graph.vertexCount()];
    int largest = 0;
    for (int vertex = 0; vertex < sizes.length; vertex++) {
      int label = components.label(vertex);
      largest = ++sizes[label] > sizes[largest] ? label : largest;
    }
    int wanted = largest;
    return new Random(1)
        .ints(0, sizes.length)
        .filter(vertex -> components.label(vertex) == wanted)
        .limit(count)
        .toArray();
  }
}
