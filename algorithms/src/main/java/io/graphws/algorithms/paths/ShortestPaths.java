package io.graphws.algorithms.paths;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.Scores;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.ArrayScores;
import io.graphws.algorithms.internal.Footprint;
import io.graphws.algorithms.internal.Layers;
import io.graphws.algorithms.internal.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.Arrays;

/**
 * Each vertex's distance from a source, or infinity: Meyer and Sanders' delta-stepping, with a
 * delta that it picks from the weights and degrees. It takes near-linear time on most graphs.
 * Weights must not be negative. The distances are Dijkstra's, to the last bit.
 */
public final class ShortestPaths implements Algorithm<Scores> {
  private final int source;

  private ShortestPaths(int source) {
    this.source = source;
  }

  /** Starts from a vertex, which {@link Graph#vertex} finds by id. */
  public static ShortestPaths from(int source) {
    return new ShortestPaths(source);
  }

  @Override
  public Scores run(Graph graph, Engine engine) {
    Vertices.check(graph, source);
    if (graph.isWeighted()) {
      return new ArrayScores(graph, new DeltaStepping(graph, engine).from(source));
    }
    int[] depths = Layers.depths(graph, source, engine);
    double[] distances = new double[depths.length];
    Arrays.setAll(
        distances, vertex -> depths[vertex] < 0 ? Double.POSITIVE_INFINITY : depths[vertex]);
    return new ArrayScores(graph, distances);
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return Footprint.of(graph, 20, 0);
  }

  @Override
  public Verified verify(Graph graph, Scores result, Engine engine) {
    return DistanceVerifier.verify(graph, source, result::get, engine);
  }
}
