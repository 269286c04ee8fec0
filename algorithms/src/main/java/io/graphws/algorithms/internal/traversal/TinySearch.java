package io.graphws.algorithms.internal.traversal;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.Worklist;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The textbook searches, on the calling thread, for a graph that is smaller than the buffers of the
 * parallel ones. A {@link ReachedPart} often is.
 */
public final class TinySearch {
  private static final int MOST_VERTICES_AND_ARCS = 256;

  private TinySearch() {}

  public static boolean suits(Graph graph) {
    return graph.vertexCount() + graph.out().arcCount() <= MOST_VERTICES_AND_ARCS;
  }

  /** As {@link Traversal#reached}, to which it leaves any larger graph. */
  public static BitSet reached(Graph graph, int[] sources, Engine engine) {
    if (!suits(graph)) {
      return Traversal.reached(graph, sources, engine);
    }
    BitSet marked = new BitSet();
    for (int source : sources) {
      marked.set(source);
    }
    Worklist.Visitor visitor =
        (vertex, sink) -> {
          for (int next : graph.out().neighbors(vertex)) {
            if (!marked.get(next)) {
              marked.set(next);
              sink.put(next);
            }
          }
        };
    engine.worklist().maxSteal(0).visit(marked.stream().toArray(), visitor);
    return marked;
  }

  /** Returns each vertex's hops from the nearest source, or {@link Vertices#NONE}. */
  public static int[] depths(Adjacency out, int... sources) {
    int[] depths = new int[out.vertexCount()];
    Arrays.fill(depths, Vertices.NONE);
    int[] queue = Arrays.copyOf(sources, sources.length + depths.length);
    for (int source : sources) {
      depths[source] = 0;
    }
    for (int head = 0, size = sources.length; head < size; head++) {
      for (int next : out.neighbors(queue[head])) {
        if (depths[next] == Vertices.NONE) {
          depths[next] = depths[queue[head]] + 1;
          queue[size++] = next;
        }
      }
    }
    return depths;
  }

  /** Dijkstra's algorithm, in which each task puts the next. The weights must be ordinary. */
  public static double[] distances(Adjacency out, int source, Engine engine) {
    double[] distances = new double[out.vertexCount()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[source] = 0;
    BitSet waiting = new BitSet();
    Worklist.Visitor settle =
        (vertex, sink) -> {
          waiting.clear(vertex);
          ArcPage page = out.page(vertex);
          for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
            if (distances[vertex] + page.weight(arc) < distances[page.target(arc)]) {
              distances[page.target(arc)] = distances[vertex] + page.weight(arc);
              waiting.set(page.target(arc));
            }
          }
          if (!waiting.isEmpty()) {
            sink.put(nearest(waiting, distances));
          }
        };
    engine.worklist().maxSteal(0).visit(new int[] {source}, settle);
    return distances;
  }

  private static int nearest(BitSet waiting, double[] distances) {
    int nearest = waiting.nextSetBit(0);
    for (int vertex = nearest; vertex >= 0; vertex = waiting.nextSetBit(vertex + 1)) {
      nearest = distances[vertex] < distances[nearest] ? vertex : nearest;
    }
    return nearest;
  }
}
