package io.graphws.interop;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.Arrays;
import java.util.function.Function;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;

/**
 * Copies graphs to and from JGraphT, with their direction, weights, self-loops, repeated edges and
 * isolated vertices. To use it, also depend on {@code org.jgrapht:jgrapht-core}.
 */
@SuppressWarnings("exports") // so that JGraphT stays optional, it is not required transitively
public final class JGraphTs {
  private JGraphTs() {}

  /** Returns a JGraphT graph whose vertices are the ids. */
  public static org.jgrapht.Graph<String, DefaultWeightedEdge> toJGraphT(Graph graph) {
    GraphTypeBuilder<String, DefaultWeightedEdge> type =
        graph.isDirected() ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
    org.jgrapht.Graph<String, DefaultWeightedEdge> copy =
        type.allowingMultipleEdges(true)
            .allowingSelfLoops(true)
            .weighted(graph.isWeighted())
            .edgeSupplier(DefaultWeightedEdge::new)
            .buildGraph();
    String[] ids = new String[graph.vertexCount()];
    Arrays.setAll(ids, graph::id);
    Arrays.stream(ids).forEach(copy::addVertex);
    graph.forEachEdge(
        (source, target, weight) -> {
          DefaultWeightedEdge edge = copy.addEdge(ids[source], ids[target]);
          if (graph.isWeighted()) {
            copy.setEdgeWeight(edge, weight);
          }
          return true;
        });
    return copy;
  }

  /**
   * Returns a graph whose ids are given by a function.
   *
   * @throws IllegalArgumentException if two vertices get one id, or only some edges have a
   *     direction
   */
  public static <V, E> Graph fromJGraphT(
      org.jgrapht.Graph<V, E> graph, Function<? super V, String> id, Engine engine) {
    if (graph.getType().isMixed()) {
      throw new IllegalArgumentException("a graph can't mix directed and undirected edges");
    }
    GraphBuilder builder = Graph.builder().directed(graph.getType().isDirected());
    graph.vertexSet().forEach(vertex -> builder.addVertex(id.apply(vertex)));
    for (E edge : graph.edgeSet()) {
      String source = id.apply(graph.getEdgeSource(edge));
      String target = id.apply(graph.getEdgeTarget(edge));
      if (graph.getType().isWeighted()) {
        builder.addEdge(source, target, graph.getEdgeWeight(edge));
      } else {
        builder.addEdge(source, target);
      }
    }
    Graph copy = builder.build(engine);
    if (copy.vertexCount() != graph.vertexSet().size()) {
      throw new IllegalArgumentException(
          graph.vertexSet().size()
              + " vertices were given "
              + copy.vertexCount()
              + " distinct ids");
    }
    return copy;
  }
}
