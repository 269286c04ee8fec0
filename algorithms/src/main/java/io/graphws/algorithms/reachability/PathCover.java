package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.vertices.Polling;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Covers an acyclic graph with few disjoint paths, in linear time. That is a matching of each
 * vertex to its next, which this finds as Karp and Sipser do: a vertex with one choice left takes
 * it, and only when there is none does another choose. On a grid no path is wasted, whatever the
 * ids.
 */
final class PathCover {
  /** Each vertex takes part twice: as the tail of an arc, and as the head of one. */
  private static final class Side {
    final Adjacency arcs;
    final int[] mates;
    final int[] choices;
    final IntArrayList forced = new IntArrayList();

    Side(Adjacency arcs, Engine engine) {
      this.arcs = arcs;
      this.mates = Vertices.filled(arcs.vertexCount(), Vertices.NONE, engine);
      this.choices = Vertices.ints(arcs.vertexCount(), arcs::degree, engine);
      forced.addElements(0, engine.range(0, mates.length).where(vertex -> choices[vertex] == 1));
    }

    /** Matches a vertex to its first free neighbour, if it is free and has one. */
    void match(int vertex, Side other) {
      ArcPage page = arcs.page(vertex);
      for (int arc = arcs.start(vertex);
          arc < arcs.end(vertex) && mates[vertex] == Vertices.NONE;
          arc++) {
        int mate = page.target(arc);
        if (other.mates[mate] == Vertices.NONE) {
          take(vertex, mate, other);
          other.take(mate, vertex, this);
        }
      }
    }

    private void take(int vertex, int mate, Side other) {
      mates[vertex] = mate;
      ArcPage page = arcs.page(vertex);
      for (int arc = arcs.start(vertex), end = arcs.end(vertex); arc < end; arc++) {
        if (--other.choices[page.target(arc)] == 1) {
          other.forced.push(page.target(arc));
        }
      }
    }
  }

  private PathCover() {}

  /** Returns the vertex after each on its path, or {@link Vertices#NONE}. */
  static int[] next(Adjacency dag, Engine engine) {
    int count = dag.vertexCount();
    Side tails = new Side(dag, engine);
    Side heads = new Side(dag.transposed(engine), engine);
    for (int chooser = 0, step = 0; chooser < count; step++) {
      Polling.poll(step, engine);
      if (!tails.forced.isEmpty()) {
        tails.match(tails.forced.popInt(), heads);
      } else if (!heads.forced.isEmpty()) {
        heads.match(heads.forced.popInt(), tails);
      } else {
        tails.match(chooser++, heads);
      }
    }
    return tails.mates;
  }
}
