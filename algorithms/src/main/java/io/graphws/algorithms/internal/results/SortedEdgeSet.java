package io.graphws.algorithms.internal.results;

import io.graphws.algorithms.EdgeSet;
import io.graphws.algorithms.PairConsumer;
import io.graphws.algorithms.VertexSet;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.Arrays;

/** A few edges, as a sorted list. */
public final class SortedEdgeSet implements EdgeSet {
  private final Graph graph;
  private final VertexSet vertices;
  private final long[] edges;
  private final int size;

  /** Takes over the vertices. The edges may come in any order, and more than once. */
  public SortedEdgeSet(Graph graph, int[] vertices, int[] sources, int[] targets) {
    this.graph = graph;
    this.vertices = new SortedVertexSet(graph, vertices);
    this.edges = new long[sources.length];
    Arrays.setAll(edges, edge -> key(sources[edge], targets[edge]));
    Arrays.sort(edges);
    int distinct = 0;
    for (long edge : edges) {
      if (distinct == 0 || edges[distinct - 1] != edge) {
        edges[distinct++] = edge;
      }
    }
    this.size = distinct;
  }

  private long key(int source, int target) {
    return graph.isDirected() || source <= target
        ? (long) Vertices.checkIndex(graph, source) << 32 | Integer.toUnsignedLong(target)
        : key(target, source);
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public boolean contains(int source, int target) {
    return Arrays.binarySearch(edges, 0, size, key(source, target)) >= 0;
  }

  @Override
  public boolean contains(String source, String target) {
    return contains(graph.vertex(source), graph.vertex(target));
  }

  @Override
  public void forEach(PairConsumer consumer) {
    for (int i = 0; i < size; i++) {
      if (!consumer.accept((int) (edges[i] >>> 32), (int) edges[i])) {
        return;
      }
    }
  }

  @Override
  public VertexSet vertices() {
    return vertices;
  }

  @Override
  public Graph toGraph(Engine engine) {
    GraphBuilder builder = Graph.builder().directed(graph.isDirected());
    vertices.vertices().forEach(vertex -> builder.addVertex(graph.id(vertex)));
    forEach(
        (source, target) -> {
          builder.addEdge(graph.id(source), graph.id(target));
          return true;
        });
    return builder.build(engine);
  }

  @Override
  public String toString() {
    return Listing.of(this);
  }
}
