package io.graphws.algorithms.communities;

import io.graphws.algorithms.InvalidWeightException;
import io.graphws.algorithms.internal.preconditions.Weights;
import io.graphws.algorithms.internal.vertices.Atomics;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcSource;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * An undirected graph as modularity sees it: self-loops count only in their vertices' strengths.
 */
final class Network {
  final Links links;

  /**
   * The weight of the edge ends at each vertex, as a share of all of them. It is in fixed point, so
   * that workers can add strengths up in any order.
   */
  final long[] strengths;

  /** The same weights unrounded, for the modularity that is reported. Empty once contracted. */
  private final double[] weights;

  /** The weight of all the ends of self-loops. */
  private final double loops;

  /** Turns a weight into a share. */
  private final double unit;

  private final double resolution;

  private Network(
      Links links,
      long[] strengths,
      double[] weights,
      double loops,
      double unit,
      double resolution) {
    this.links = links;
    this.strengths = strengths;
    this.weights = weights;
    this.loops = loops;
    this.unit = unit;
    this.resolution = resolution;
  }

  static Network of(Graph given, boolean weighted, double resolution, Engine engine) {
    Graph graph = weighted ? given : given.unweighted();
    Weights.requireNotNegative(graph, engine);
    int count = graph.vertexCount();
    Adjacency out = graph.out();
    ArcSource bothEnds =
        (vertex, sink) -> {
          for (int arc = out.start(vertex); arc < out.end(vertex); arc++) {
            int other = out.page(vertex).target(arc);
            sink.add(vertex, other, out.page(vertex).weight(arc));
            if (other != vertex) {
              sink.add(other, vertex, out.page(vertex).weight(arc));
            }
          }
        };
    Adjacency arcs =
        graph.isDirected()
            ? Adjacency.of(count, graph.isWeighted(), count, 2 * out.arcCount(), bothEnds, engine)
            : out;
    Links links = Links.of(arcs, engine);
    double[] weights = new double[count];
    double loops = arcs.selfLoopCount() == 0 ? 0 : weighLoops(arcs, weights, engine);
    double total =
        engine
            .range(0, count)
            .sum(
                (from, until) -> {
                  double sum = 0;
                  for (int vertex = from; vertex < until; vertex++) {
                    weights[vertex] += links.weight(vertex);
                    sum += weights[vertex];
                  }
                  return sum;
                });
    if (total > 1e300 || (total > 0 && total < 1e-300)) {
      throw new InvalidWeightException("the weights sum to " + total + ", outside 1e-300 to 1e300");
    }
    double unit = total == 0 ? 0 : 1 / total;
    long[] strengths = Vertices.longs(count, vertex -> toFixed(weights[vertex] * unit), engine);
    return new Network(links, strengths, weights, loops, unit, resolution);
  }

  /** Adds both ends of each self-loop to its vertex's weight, and returns their sum. */
  private static double weighLoops(Adjacency arcs, double[] weights, Engine engine) {
    Vertices.forEach(
        weights.length,
        vertex -> {
          for (int arc = arcs.find(vertex, vertex);
              arc >= 0 && arc < arcs.end(vertex) && arcs.page(vertex).target(arc) == vertex;
              arc++) {
            weights[vertex] += 2 * arcs.page(vertex).weight(arc);
          }
        },
        engine);
    return Arrays.stream(weights).sum();
  }

  int size() {
    return strengths.length;
  }

  static long toFixed(double share) {
    return Math.round(share * 0x1p60);
  }

  static double toShare(long fixed) {
    return fixed * 0x1p-60;
  }

  /**
   * Returns the modularity that a lone vertex adds by joining a group that it has edges of some
   * weight to.
   */
  double gain(double weight, long strength, long groupStrength) {
    return 2 * (weight * unit - resolution * toShare(strength) * toShare(groupStrength));
  }

  /** Returns the strength of each group. Groups are numbered below {@link #size}. */
  long[] strengthsOf(int[] groups, Engine engine) {
    long[] sums = new long[size()];
    Vertices.forEach(
        size(), vertex -> Atomics.add(sums, groups[vertex], strengths[vertex]), engine);
    return sums;
  }

  /** Only for a network of a whole graph, since a contracted one has dropped its inner edges. */
  double modularity(int[] groups, Engine engine) {
    double inside =
        engine
            .range(0, size())
            .sum(
                (from, until) -> {
                  double sum = 0;
                  for (int vertex = from; vertex < until; vertex++) {
                    sum += links.weightInside(vertex, groups);
                  }
                  return sum;
                });
    double[] sums = new double[size()];
    for (int vertex = 0; vertex < sums.length; vertex++) {
      sums[groups[vertex]] += weights[vertex] * unit;
    }
    return modularity(inside, Arrays.stream(sums));
  }

  /** The same with each vertex alone, for which it need read no arc. */
  double modularityOfSingles() {
    return modularity(0, Arrays.stream(weights).map(weight -> weight * unit));
  }

  private double modularity(double inside, DoubleStream groupStrengths) {
    double byChance = groupStrengths.map(strength -> strength * strength).sum();
    return (loops + inside) * unit - resolution * byChance;
  }

  /** Makes each of the groups, numbered below {@code count}, one vertex. */
  Network contract(int[] groups, int count, Engine engine) {
    return new Network(
        Contraction.of(links, groups, count, engine),
        Arrays.copyOf(strengthsOf(groups, engine), count),
        new double[0],
        0,
        unit,
        resolution);
  }
}
