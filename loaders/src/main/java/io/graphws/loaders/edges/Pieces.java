package io.graphws.loaders.edges;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A graph as the rules about its ids see it. On one machine it is one piece. On a cluster it is
 * many, which share vertices but no edges, and the rules go to where they lie: so what a rule
 * passes here must be serializable, and what it gets back small.
 */
public interface Pieces {
  /** Something to work out from one piece. */
  interface Question<R> extends Serializable {
    R of(Graph piece, Engine engine);
  }

  /** Joins two answers, which come in any order. */
  interface Merge<R> extends BinaryOperator<R>, Serializable {}

  /** Gives an id its new spelling, or null to leave it out with its edges. */
  interface Respelling extends Serializable {
    @Nullable String of(String id);
  }

  /** What ids are grouped by. */
  interface Key extends UnaryOperator<String>, Serializable {}

  /** A test of a vertex in one piece. */
  interface VertexTest extends Serializable {
    boolean holds(Graph piece, int vertex);
  }

  boolean isDirected();

  boolean isWeighted();

  boolean isNumeric();

  long vertexCount();

  long edgeCount();

  /** Asks each piece. There is always one. */
  <R> R ask(Question<R> question, Merge<R> merge);

  /** Asks pieces that may lack the edges, but have each vertex once, with all those of its key. */
  <R> R askOfVertices(Key key, Question<R> question, Merge<R> merge);

  /** Returns a graph in this process that has every vertex, and perhaps no edge. */
  Graph vertices();

  /** Returns whether arcs both enter and leave some vertex. */
  boolean hasInnerVertex();

  /** Replaces each piece. */
  void change(Question<Graph> change);

  /** Brings the edges that join the same two vertices into the same piece. */
  void gatherRepeats();

  /** Leaves a vertex without edges in a piece only if it has none in any. */
  void dropStrays();

  /** Returns those of some ids that pass a test in any piece, in their order. */
  default List<String> those(Collection<String> ids, VertexTest test) {
    List<String> asked = new ArrayList<>(ids);
    if (!asked.isEmpty()) {
      asked.retainAll(ask((piece, engine) -> passing(piece, asked, test), Pieces::union));
    }
    return asked;
  }

  private static Set<String> passing(Graph piece, List<String> ids, VertexTest test) {
    Set<String> passed = new HashSet<>();
    for (String id : ids) {
      OptionalInt vertex = piece.ids().find(id);
      if (vertex.isPresent() && test.holds(piece, vertex.getAsInt())) {
        passed.add(id);
      }
    }
    return passed;
  }

  private static Set<String> union(Set<String> first, Set<String> second) {
    Set<String> both = new HashSet<>(first);
    both.addAll(second);
    return both;
  }

  /** Returns those of some ids that are vertices. */
  default List<String> present(Collection<String> ids) {
    return those(ids, (piece, vertex) -> true);
  }

  /** Returns those of some ids that an arc leaves. */
  default List<String> sources(Collection<String> ids) {
    return those(ids, (piece, vertex) -> piece.out().degree(vertex) > 0);
  }

  /** Ids that get the same spelling become one vertex. */
  default void respell(Respelling ids) {
    change((piece, engine) -> GraphCopy.renamed(piece, vertex -> ids.of(piece.id(vertex)), engine));
  }

  /** Takes out some vertices and their edges. */
  default void leaveOut(Collection<String> ids) {
    Set<String> out = new HashSet<>(ids);
    respell(id -> out.contains(id) ? null : id);
  }
}
