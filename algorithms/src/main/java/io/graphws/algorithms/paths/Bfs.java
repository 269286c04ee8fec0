package io.graphws.algorithms.paths;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.Levels;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.ArrayLevels;
import io.graphws.algorithms.internal.Footprint;
import io.graphws.algorithms.internal.Layers;
import io.graphws.algorithms.internal.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;

/**
 * Each vertex's hops from a source, in linear time: the direction-optimising breadth-first search
 * of Beamer, Asanović and Patterson. A directed graph is searched bottom-up only if it {@linkplain
 * Graph#hasIn already has} its incoming arcs.
 */
public final class Bfs implements Algorithm<Levels> {
  private final int source;

  private Bfs(int source) {
    this.source = source;
  }

  /** Starts from a vertex, which {@link Graph#vertex} finds by id. */
  public static Bfs from(int source) {
    return new Bfs(source);
  }

  @Override
  public Levels run(Graph graph, Engine engine) {
    Vertices.check(graph, source);
    return new ArrayLevels(graph, Layers.depths(graph, source, engine));
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return Footprint.of(graph, 8, 0);
  }

  @Override
  public Verified verify(Graph graph, Levels result, Engine engine) {
    return DistanceVerifier.verify(
        graph.unweighted(),
        source,
        vertex -> result.get(vertex) < 0 ? Double.POSITIVE_INFINITY : result.get(vertex),
        engine);
  }
}
