package io.graphws.algorithms.paths;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.InvalidWeightException;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.preconditions.MemoryEstimates;
import io.graphws.algorithms.internal.preconditions.Weights;
import io.graphws.algorithms.internal.vertices.GivenVertices;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Graph;
import java.util.Comparator;
import java.util.List;

/**
 * The shortest paths from one vertex to another that repeat no vertex, shortest first. This is Yen,
 * <i>Finding the K Shortest Loopless Paths in a Network</i>, with each search put off until it is
 * needed, as in Al Zoobi, Coudert and Nisse, <i>Finding the k Shortest Simple Paths: Time and Space
 * Trade-offs</i>.
 *
 * <ol>
 *   <li><b>The first path</b> comes from one search that stops at the target. If no more are
 *       wanted, that is all, and the incoming arcs aren't needed.
 *   <li><b>Measure</b> every vertex's distance to the target, by {@link ShortestPaths} backward.
 *   <li><b>List the deviations.</b> Any other path follows a known one for a while, and then takes
 *       another edge. The distances give a least length for each such deviation, with no search.
 *   <li><b>Complete the most promising</b> by an A* search that avoids the vertices behind it. A
 *       search that falls behind another deviation is put off. One that arrives first gives the
 *       next path, whose own deviations join the list.
 * </ol>
 *
 * <p>{@code Deviations} has the last two steps, and {@code PathSearch} the search. Most graphs need
 * about one search for each path; the worst need one for each deviation. If the paths lie in a
 * small part of the graph, {@code LaterPaths} runs all but the first step on a copy of that.
 *
 * <p>Of two equally long paths, the one with fewer edges comes first, and then the first in id
 * order. Lengths that differ only by rounding may count as equal or not. Weights must not be
 * negative, and may be zero. A path is known by its vertices, so repeated edges make no further
 * paths. From a vertex to itself there is one path, with no edge.
 */
public final class SimplePaths implements Algorithm<List<SimplePath>> {
  private static final int DEFAULT_LIMIT = 10;

  /** The source, then the target. */
  private final GivenVertices ends;

  private final int limit;
  private final boolean weighted;

  private SimplePaths(GivenVertices ends, int limit, boolean weighted) {
    this.ends = ends;
    this.limit = limit;
    this.weighted = weighted;
  }

  /** Joins these vertex numbers, which are not ids: for those, see {@link #betweenIds}. */
  public static SimplePaths between(int source, int target) {
    return new SimplePaths(GivenVertices.ofNumbers(source, target), DEFAULT_LIMIT, false);
  }

  /** Joins the vertices with these ids, which {@link #run} looks up. */
  public static SimplePaths betweenIds(String source, String target) {
    return new SimplePaths(GivenVertices.ofIds(source, target), DEFAULT_LIMIT, false);
  }

  /** As {@link #betweenIds(String, String)}, for ids that are integers. */
  public static SimplePaths betweenIds(long source, long target) {
    return new SimplePaths(GivenVertices.ofIds(source, target), DEFAULT_LIMIT, false);
  }

  /** Sets the most paths to find. The default is 10. */
  public SimplePaths limit(int paths) {
    if (paths < 1) {
      throw new IllegalArgumentException("the limit must be at least 1, not " + paths);
    }
    return new SimplePaths(ends, paths, weighted);
  }

  /** Sets whether a length is a sum of weights. By default it is a number of edges. */
  public SimplePaths weighted(boolean byWeight) {
    return new SimplePaths(ends, limit, byWeight);
  }

  @Override
  public List<SimplePath> run(Graph input, Engine engine) {
    Graph graph = measured(input);
    int[] pair = ends.in(graph);
    Weights.requireNotNegative(graph, engine);
    Progress progress = engine.progress("finding paths", limit);
    int[] first = FirstPath.between(graph.out(), pair[0], pair[1], engine);
    progress.advance(1);
    if (first.length == 0) {
      return List.of();
    }
    List<SimplePath> paths = List.of(new SimplePath(graph, first));
    if (limit > 1 && first.length > 1) {
      paths = new LaterPaths(graph, first, limit, engine).find(progress);
    }
    if (paths.stream().anyMatch(path -> Double.isInfinite(path.length()))) {
      throw new InvalidWeightException("the length of a path is too great for a double");
    }
    // Their ranks came from sums that were rounded in another order.
    return paths.stream().sorted(Comparator.comparingDouble(SimplePath::length)).toList();
  }

  private Graph measured(Graph graph) {
    return weighted ? graph : graph.unweighted();
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return limit == 1
        ? MemoryEstimates.of(graph, weighted ? 20 : 8, 0)
        : MemoryEstimates.reverse(graph) + MemoryEstimates.of(graph, 36, 0);
  }

  @Override
  public Verified verify(Graph graph, List<SimplePath> result, Engine engine) {
    int[] pair = ends.in(graph);
    return new SimplePathsVerifier(measured(graph), pair[0], pair[1], engine).verify(result, limit);
  }
}
