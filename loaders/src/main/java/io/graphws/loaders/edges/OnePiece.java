package io.graphws.loaders.edges;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.BitSet;

/** A graph that is all in this process. */
public final class OnePiece implements Pieces {
  private final Engine engine;
  private Graph graph;

  public OnePiece(Graph graph, Engine engine) {
    this.graph = graph;
    this.engine = engine;
  }

  public Graph graph() {
    return graph;
  }

  @Override
  public boolean isDirected() {
    return graph.isDirected();
  }

  @Override
  public boolean isWeighted() {
    return graph.isWeighted();
  }

  @Override
  public boolean isNumeric() {
    return graph.ids().isNumeric();
  }

  @Override
  public long vertexCount() {
    return graph.vertexCount();
  }

  @Override
  public long edgeCount() {
    return graph.edgeCount();
  }

  @Override
  public <R> R ask(Question<R> question, Merge<R> merge) {
    return question.of(graph, engine);
  }

  @Override
  public <R> R askOfVertices(Key key, Question<R> question, Merge<R> merge) {
    return ask(question, merge);
  }

  @Override
  public Graph vertices() {
    return graph;
  }

  @Override
  public boolean hasInnerVertex() {
    return targets(graph).stream().anyMatch(vertex -> graph.out().degree(vertex) > 0);
  }

  /** Returns the vertices that an edge ends at. */
  public static BitSet targets(Graph piece) {
    BitSet targets = new BitSet(piece.vertexCount());
    piece.forEachEdge(
        (source, target, weight) -> {
          targets.set(target);
          return true;
        });
    return targets;
  }

  @Override
  public void change(Question<Graph> change) {
    graph = change.of(graph, engine);
  }

  @Override
  public void gatherRepeats() {}

  @Override
  public void dropStrays() {}
}
