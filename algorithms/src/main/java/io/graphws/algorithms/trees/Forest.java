package io.graphws.algorithms.trees;

import io.graphws.algorithms.internal.results.Listing;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rooted trees over some or all of a graph's vertices. */
public final class Forest {
  /** A root is its own parent, and a vertex outside the forest has none. */
  private final int[] parents;

  /** The ascending vertices that have an entry in {@link #parents}, or null if all do. */
  private final int @Nullable [] few;

  final Graph graph;

  Forest(Graph graph, int[] parents) {
    this(graph, null, parents);
  }

  Forest(Graph graph, int @Nullable [] few, int[] parents) {
    this.graph = graph;
    this.few = few;
    this.parents = parents;
  }

  private int entry(int vertex) {
    if (few == null) {
      return parents[vertex];
    }
    int place = Arrays.binarySearch(few, Vertices.checkIndex(graph, vertex));
    return place < 0 ? Vertices.NONE : parents[place];
  }

  private int vertexAt(int place) {
    return few == null ? place : few[place];
  }

  /** Returns whether a vertex is in one of the trees. */
  public boolean contains(int vertex) {
    return entry(vertex) != Vertices.NONE;
  }

  /** As {@link #contains(int)}, for an id, which must exist. */
  public boolean contains(String id) {
    return contains(graph.vertex(id));
  }

  /** Returns whether a vertex is the root of a tree. */
  public boolean isRoot(int vertex) {
    return entry(vertex) == vertex;
  }

  /** As {@link #isRoot(int)}, for an id, which must exist. */
  public boolean isRoot(String id) {
    return isRoot(graph.vertex(id));
  }

  /** Returns a vertex's parent, or −1 for a root or a vertex outside the forest. */
  public int parent(int vertex) {
    return isRoot(vertex) ? Vertices.NONE : entry(vertex);
  }

  /** Returns the id of the parent of the vertex with this id, which must exist, if it has one. */
  public Optional<String> parent(String id) {
    return Optional.of(parent(graph.vertex(id))).filter(parent -> parent >= 0).map(graph::id);
  }

  /** Returns the vertices of all trees, in id order. */
  public IntStream vertices() {
    return (few == null ? IntStream.range(0, parents.length) : Arrays.stream(few))
        .filter(this::contains);
  }

  /** Counts the trees. */
  public int treeCount() {
    int count = 0;
    for (int place = 0; place < parents.length; place++) {
      count += isRoot(vertexAt(place)) ? 1 : 0;
    }
    return count;
  }

  /** Counts the edges of all trees. */
  public int edgeCount() {
    int count = 0;
    for (int place = 0; place < parents.length; place++) {
      count += parent(vertexAt(place)) == Vertices.NONE ? 0 : 1;
    }
    return count;
  }

  /** Returns the trees as a new graph, with the same ids and an edge to each child. */
  public Graph toGraph(Engine engine) {
    GraphBuilder trees = Graph.builder();
    for (int place = 0; place < parents.length; place++) {
      int vertex = vertexAt(place);
      if (isRoot(vertex)) {
        trees.addVertex(graph.id(vertex));
      } else if (contains(vertex)) {
        trees.addEdge(graph.id(entry(vertex)), graph.id(vertex));
      }
    }
    return trees.build(engine);
  }

  @Override
  public String toString() {
    return "parents "
        + Listing.ofValues(
            graph, vertices(), vertex -> isRoot(vertex) ? "(root)" : graph.id(entry(vertex)));
  }
}
