package io.graphws.algorithms.paths;

import io.graphws.algorithms.internal.traversal.TinySearch;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * The least that remains of the way from each vertex to a target.
 *
 * @param hops the fewest edges among paths of that length, or −1 if there is no path
 */
record Remainders(int target, IntToDoubleFunction length, IntUnaryOperator hops) {
  /** Returns the bounds that hold in any graph. */
  static Remainders unknown(int target) {
    return new Remainders(target, vertex -> 0, vertex -> 0);
  }

  /** Returns the exact values. */
  static Remainders to(int target, Graph graph, Engine engine) {
    Graph reversed = graph.reversed(engine);
    boolean tiny = TinySearch.suits(graph) && graph.out().hasOrdinaryWeights(engine);
    if (!graph.isWeighted()) {
      int[] depths =
          tiny
              ? TinySearch.depths(reversed.out(), target)
              : Bfs.depths(reversed, new int[] {target}, Integer.MAX_VALUE, engine);
      return new Remainders(target, vertex -> depths[vertex], vertex -> depths[vertex]);
    }
    double[] lengths =
        tiny
            ? TinySearch.distances(reversed.out(), target, engine)
            : new DeltaStepping(reversed, engine).from(new int[] {target});
    int[] hops = fewestHops(reversed.out(), target, lengths, engine);
    return new Remainders(target, vertex -> lengths[vertex], vertex -> hops[vertex]);
  }

  /** Searches breadth first along the arcs that lie on a shortest path. */
  private static int[] fewestHops(Adjacency in, int target, double[] lengths, Engine engine) {
    int[] hops = Vertices.filled(lengths.length, Vertices.NONE, engine);
    hops[target] = 0;
    IntArrayList queue = IntArrayList.of(target);
    for (int head = 0; head < queue.size(); head++) {
      engine.checkCancelled();
      int vertex = queue.getInt(head);
      ArcPage page = in.page(vertex);
      for (int arc = in.start(vertex), end = in.end(vertex); arc < end; arc++) {
        int before = page.target(arc);
        if (hops[before] == Vertices.NONE
            && lengths[vertex] + page.weight(arc) == lengths[before]) {
          hops[before] = hops[vertex] + 1;
          queue.add(before);
        }
      }
    }
    return hops;
  }

  boolean canArrive(int vertex) {
    return hops.applyAsInt(vertex) != Vertices.NONE;
  }

  /** Returns how much an arc adds to the least length. Even rounded, it is never negative. */
  double slack(int from, int to, double weight) {
    return (length.applyAsDouble(to) + weight) - length.applyAsDouble(from);
  }
}
