package io.graphws.algorithms.paths;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.Scores;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.preconditions.MemoryEstimates;
import io.graphws.algorithms.internal.results.ArrayScores;
import io.graphws.algorithms.internal.results.SparseScores;
import io.graphws.algorithms.internal.vertices.GivenVertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.Arrays;

/**
 * Each vertex's distance from the nearest source, or infinity: Meyer and Sanders' delta-stepping,
 * on the engine's queues, with no barrier between steps and a delta that it picks from the weights
 * and degrees. Where that would waste work, Dijkstra's algorithm takes over for a stretch, so the
 * time is near-linear on any graph. Weights must not be negative. The distances are Dijkstra's, to
 * the last bit. Sources that reach little get his algorithm itself, on the calling thread.
 */
public final class ShortestPaths implements Algorithm<Scores> {
  private final GivenVertices sources;

  private ShortestPaths(GivenVertices sources) {
    this.sources = sources;
  }

  /** Starts from a vertex number, which is not an id: for those, see {@link #fromIds}. */
  public static ShortestPaths from(int source) {
    return from(new int[] {source});
  }

  /** Measures from the nearest of these vertex numbers. */
  public static ShortestPaths from(int... sources) {
    return new ShortestPaths(GivenVertices.ofNumbers(sources));
  }

  /** Measures from the nearest of the vertices with these ids, which {@link #run} looks up. */
  public static ShortestPaths fromIds(String... ids) {
    return new ShortestPaths(GivenVertices.ofIds(ids));
  }

  /** As {@link #fromIds(String...)}, for ids that are integers. */
  public static ShortestPaths fromIds(long... ids) {
    return new ShortestPaths(GivenVertices.ofIds(ids));
  }

  @Override
  public Scores run(Graph graph, Engine engine) {
    int[] starts = sources.distinctIn(graph);
    Int2DoubleMap few =
        graph.out().hasOrdinaryWeights(engine)
            ? SparsePaths.distances(graph.out(), starts, engine)
            : null;
    if (few != null) {
      return new SparseScores(graph, few, Double.POSITIVE_INFINITY);
    } else if (graph.isWeighted()) {
      return new ArrayScores(graph, new DeltaStepping(graph, engine).from(starts));
    }
    int[] depths = Bfs.depths(graph, starts, Integer.MAX_VALUE, engine);
    double[] distances = new double[depths.length];
    Arrays.setAll(
        distances, vertex -> depths[vertex] < 0 ? Double.POSITIVE_INFINITY : depths[vertex]);
    return new ArrayScores(graph, distances);
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return MemoryEstimates.of(graph, 20, 0);
  }

  @Override
  public Verified verify(Graph graph, Scores result, Engine engine) {
    return DistanceVerifier.verify(
        graph, sources.in(graph), Double.POSITIVE_INFINITY, result::get, engine);
  }
}
