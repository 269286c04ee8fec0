package io.graphws.algorithms.communities;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.preconditions.MemoryEstimates;
import io.graphws.algorithms.internal.results.ArrayPartition;
import io.graphws.algorithms.internal.vertices.UnionFind;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Graph;
import java.util.Random;

/**
 * Connected communities of high modularity, each labelled by its least vertex, with direction
 * ignored: the Leiden algorithm of Traag, Waltman and van Eck, with a greedy refinement. An
 * iteration takes near-linear time, and every phase is parallel. A seed gives the same result on
 * any engine, but not in every release.
 */
public final class Leiden implements Algorithm<Communities> {
  /** An iteration must add this share to the modularity for another to follow. */
  private static final double LEAST_GAIN = 1e-3;

  /**
   * Where most arcs join hubs, a contraction keeps this share of them, so each level costs as much
   * as the whole graph.
   */
  private static final double HARDLY_SMALLER = 0.9;

  /**
   * Such a level must gain this much for each arc, up to {@link #LEAST_GAIN}, to be worth another.
   */
  private static final double LEAST_GAIN_PER_ARC = 1e-10;

  /** Once a pass of moves gains less, moving whole parts gains more for the time. */
  private static final double TOLERANCE = 2e-3;

  private final long seed;
  private final int iterations;
  private final boolean weighted;
  private final double resolution;

  private Leiden(long seed, int iterations, boolean weighted, double resolution) {
    this.seed = seed;
    this.iterations = iterations;
    this.weighted = weighted;
    this.resolution = resolution;
  }

  /** Returns seed 1, at most 10 iterations, no weights and resolution 1. */
  public static Leiden defaults() {
    return new Leiden(1, 10, false, 1);
  }

  /** Sets the seed of the order in which vertices are tried. */
  public Leiden seed(long newSeed) {
    return new Leiden(newSeed, iterations, weighted, resolution);
  }

  /**
   * Sets the most iterations. It stops sooner when one adds less than 0.1% to the modularity, or
   * too little for the size of the graph.
   */
  public Leiden iterations(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("iterations must not be negative: " + count);
    }
    return new Leiden(seed, count, weighted, resolution);
  }

  /** Sets whether edges count by their weights, which must not be negative. */
  public Leiden weighted(boolean usesWeights) {
    return new Leiden(seed, iterations, usesWeights, resolution);
  }

  /**
   * Sets Reichardt and Bornholdt's resolution, which multiplies the edges that chance would put
   * inside a community. Above 1 communities are smaller, and below 1 larger. The result's
   * modularity is the one at this resolution.
   *
   * @throws IllegalArgumentException if it is negative or not finite
   */
  public Leiden resolution(double factor) {
    if (!Double.isFinite(factor) || factor < 0) {
      throw new IllegalArgumentException("resolution must be finite and not negative: " + factor);
    }
    return new Leiden(seed, iterations, weighted, factor);
  }

  @Override
  public Communities run(Graph graph, Engine engine) {
    Network network = Network.of(graph, weighted, resolution, engine);
    Random random = new Random(seed);
    Progress progress = engine.progress("finding communities", iterations);
    int[] labels = Vertices.identity(network.size(), engine);
    double modularity = network.modularityOfSingles();
    double worthwhile = Math.min(LEAST_GAIN, LEAST_GAIN_PER_ARC * network.links.size());
    boolean gaining = true;
    for (int i = 0; i < iterations && gaining; i++) {
      int[] moved = labels.clone();
      new LocalMoves(network, moved, engine).run(TOLERANCE, random);
      boolean finished = moveParts(network, moved, i == 0 ? 0 : worthwhile, random, engine);
      int[] next = connectedParts(network.links, moved, engine);
      double reached = network.modularity(next, engine);
      gaining = finished && reached - modularity > LEAST_GAIN * Math.abs(reached);
      if (reached > modularity) { // moves that are made together can lose
        labels = next;
        modularity = reached;
      }
      progress.advance(1);
    }
    return new Communities(new ArrayPartition(graph, labels), modularity);
  }

  /**
   * Moves parts of communities, then parts made of those, until none gains. It changes the labels,
   * and returns false if it gave up at a costly level that gained less than is worthwhile.
   */
  private static boolean moveParts(
      Network whole, int[] labels, double worthwhile, Random random, Engine engine) {
    Network network = whole;
    int[] communities = labels.clone();
    int[] standIns = Vertices.identity(labels.length, engine);
    while (true) {
      int[] parts = new Refinement(network, communities, engine).run(random);
      int[] founders = engine.range(0, parts.length).where(vertex -> parts[vertex] == vertex);
      int[] moved = communities;
      if (founders.length == parts.length) {
        relabel(labels, standIns, moved, engine);
        return true;
      }
      int[] numbers = Vertices.placesIn(founders, parts.length, engine);
      Vertices.forEach(parts.length, vertex -> parts[vertex] = numbers[parts[vertex]], engine);
      Vertices.forEach(labels.length, vertex -> standIns[vertex] = parts[standIns[vertex]], engine);
      int[] ofParts = Vertices.ints(founders.length, part -> moved[founders[part]], engine);
      communities = Vertices.leastOfGroups(ofParts, parts.length, engine);
      network = network.contract(parts, founders.length, engine);
      double gain = new LocalMoves(network, communities, engine).run(TOLERANCE, random);
      if (gain < worthwhile && network.links.size() > HARDLY_SMALLER * whole.links.size()) {
        relabel(labels, standIns, communities, engine);
        return false;
      }
    }
  }

  private static void relabel(int[] labels, int[] standIns, int[] communities, Engine engine) {
    Vertices.forEach(
        labels.length, vertex -> labels[vertex] = communities[standIns[vertex]], engine);
  }

  /**
   * Labels by least vertex. Splitting a community that isn't connected can only raise modularity.
   */
  private static int[] connectedParts(Links links, int[] communities, Engine engine) {
    UnionFind parts = new UnionFind(communities.length, engine);
    Vertices.forEach(communities.length, vertex -> join(vertex, links, communities, parts), engine);
    return parts.flatten(engine);
  }

  /** The rows of a whole graph are sorted, so the lesser neighbours come first. */
  private static void join(int vertex, Links links, int[] communities, UnionFind parts) {
    int[] targets = links.targets(vertex);
    for (int arc = links.start(vertex), end = links.end(vertex);
        arc < end && targets[arc] < vertex;
        arc++) {
      if (communities[targets[arc]] == communities[vertex]) {
        parts.union(vertex, targets[arc]);
      }
    }
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return MemoryEstimates.undirectedCopy(graph)
        + MemoryEstimates.of(graph, 80, graph.isDirected() ? 48 : 24);
  }

  @Override
  public Verified verify(Graph graph, Communities result, Engine engine) {
    CommunitiesVerifier.checkConnected(graph, result.partition(), engine);
    return CommunitiesVerifier.checkModularity(
        weighted ? graph : graph.unweighted(), resolution, result);
  }
}
