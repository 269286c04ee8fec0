package io.graphws.datasets;

import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.graphs.EdgeBuffer;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.graphs.VertexIds;
import io.graphws.graphs.WeightMerge;

/**
 * A recipe for a graph with ids from 0 and no self-loop or repeated edge. The graph depends on the
 * recipe and its seed alone, never on the engine or the JVM. Instances are immutable.
 */
public final class Generator {
  private final Family family;
  private final long seed;
  private final boolean weighted;
  private final boolean directed;
  private final boolean connected;

  private Generator(
      Family family, long seed, boolean weighted, boolean directed, boolean connected) {
    this.family = family;
    this.seed = seed;
    this.weighted = weighted;
    this.directed = directed;
    this.connected = connected;
  }

  private static Generator of(Family family, boolean directed) {
    return new Generator(family, 1, false, directed, false);
  }

  /** Joins each of some random points in the unit square to its {@code k} nearest. Undirected. */
  public static Generator kgraph(int vertices, int k) {
    Family.check("vertices", vertices, 0, VertexIds.MAX_VERTICES);
    Family.check("k", k, 0, Math.max(0, vertices - 1));
    return of(new NearestNeighbors(vertices, k), false);
  }

  /** A grid whose sides wrap round, numbered row by row. Undirected. */
  public static Generator torus(int rows, int columns) {
    Family.check("rows", rows, 1, VertexIds.MAX_VERTICES);
    Family.check("columns", columns, 1, VertexIds.MAX_VERTICES / rows);
    return of(new Torus(rows, columns), false);
  }

  /** Exactly {@code edges} pairs, drawn uniformly. Undirected. */
  public static Generator random(int vertices, long edges) {
    return of(new UniformPairs(vertices, edges, false), false);
  }

  /**
   * Exactly {@code edges} ordered pairs, drawn uniformly, so two vertices may have an edge each
   * way. Directed. By contrast, {@code random(vertices, edges).directed(true)} never has both.
   */
  public static Generator randomDirected(int vertices, long edges) {
    return of(new UniformPairs(vertices, edges, true), true);
  }

  /**
   * R-MAT with the Graph 500 probabilities and shuffled ids, on 2<sup>scale</sup> vertices. It
   * draws {@code edgeFactor} edges a vertex and drops the repeats. Undirected.
   */
  public static Generator rmat(int scale, int edgeFactor) {
    Family.check("scale", scale, 0, 30);
    Family.check("edge factor", edgeFactor, 0, 1 << 16);
    return of(new Rmat(scale, edgeFactor), false);
  }

  /** Exactly {@code edges} edges, from each vertex to random earlier ones, with shuffled ids. */
  public static Generator dag(int vertices, long edges) {
    return of(new RandomDag(vertices, edges), true);
  }

  /** The directed path 0, 1, 2 and so on. */
  public static Generator path(int vertices) {
    Family.check("vertices", vertices, 0, VertexIds.MAX_VERTICES);
    return of(new Chain(vertices), true);
  }

  /** Sets the seed. The default is 1. */
  public Generator seed(long newSeed) {
    return new Generator(family, newSeed, weighted, directed, connected);
  }

  /** Sets whether the same edges get whole weights from 1 to 255. */
  public Generator weighted(boolean withWeights) {
    return new Generator(family, seed, withWeights, directed, connected);
  }

  /** Overrides the family's default. A directed graph keeps each edge the way it was drawn. */
  public Generator directed(boolean isDirected) {
    return new Generator(family, seed, weighted, isDirected, connected);
  }

  /**
   * Sets whether to keep only the largest component, with direction ignored. Its vertices are
   * numbered from 0 in their old order, and its edges keep their weights. Of equal components, the
   * one with the least vertex is kept.
   */
  public Generator connected(boolean largestOnly) {
    return new Generator(family, seed, weighted, directed, largestOnly);
  }

  /** Builds the graph in parallel. */
  public Graph generate(Engine engine) {
    Graph graph = collect(engine).build(engine).deduplicated(WeightMerge.MIN, engine);
    return connected ? LargestComponent.of(graph, engine) : graph;
  }

  private GraphBuilder collect(Engine engine) {
    GraphBuilder builder = Graph.builder().directed(directed);
    PerWorker<EdgeBuffer> buffers = engine.perWorker(builder::newBuffer);
    engine
        .range(0, family.vertices())
        .forEach(
            (from, until) -> {
              EdgeBuffer buffer = buffers.get();
              for (int vertex = from; vertex < until; vertex++) {
                buffer.addVertex(vertex);
              }
            });
    Family.Drawing drawing = family.prepare(seed, engine);
    Progress progress = engine.progress("generating", drawing.items());
    engine
        .longRange(0, drawing.items())
        .forEach(
            (from, until) -> {
              EdgeBuffer buffer = buffers.get();
              Family.Edges edges = (source, target) -> add(buffer, source, target);
              for (long item = from; item < until; item++) {
                drawing.drawer().draw(item, edges);
              }
              progress.advance(until - from);
            });
    return builder;
  }

  private void add(EdgeBuffer buffer, int source, int target) {
    if (source == target) {
      return;
    }
    if (weighted) {
      long pair = (long) Math.min(source, target) << 32 | Math.max(source, target);
      buffer.addEdge(source, target, 1 + (int) new SplitMix64(~seed, pair).below(255));
    } else {
      buffer.addEdge(source, target);
    }
  }
}
