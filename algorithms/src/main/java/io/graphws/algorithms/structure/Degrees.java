package io.graphws.algorithms.structure;

import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * How a graph's edges are spread over its vertices. A degree counts the arcs that leave a vertex.
 *
 * @param selfLoops edges from a vertex to itself
 * @param repeatedEdges edges that merging repeats would remove
 * @param isolated vertices that no edge touches
 * @param greatest the greatest degree
 * @param histogram element 0 counts the vertices of degree 0, and element k those of k bits: 1,
 *     then 2 to 3, then 4 to 7, and so on
 */
public record Degrees(
    long selfLoops, long repeatedEdges, int isolated, int greatest, List<Integer> histogram) {
  /** Measures a graph in linear time. */
  public static Degrees of(Graph graph, Engine engine) {
    Adjacency out = graph.out();
    int[] counts = new int[Integer.SIZE];
    BitSet touched = new BitSet(graph.vertexCount());
    long repeats = 0;
    int greatest = 0;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      engine.checkCancelled();
      counts[bits(out.degree(vertex))]++;
      greatest = Math.max(greatest, out.degree(vertex));
      ArcPage page = out.page(vertex);
      for (int start = out.start(vertex), arc = start, end = out.end(vertex); arc < end; arc++) {
        int target = page.target(arc);
        touched.set(vertex);
        touched.set(target);
        repeats +=
            arc > start
                    && target == page.target(arc - 1)
                    && (graph.isDirected() || vertex <= target)
                ? 1
                : 0;
      }
    }
    List<Integer> histogram = Arrays.stream(counts, 0, bits(greatest) + 1).boxed().toList();
    return new Degrees(
        out.selfLoopCount(),
        repeats,
        graph.vertexCount() - touched.cardinality(),
        greatest,
        histogram);
  }

  private static int bits(int degree) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(degree);
  }
}
