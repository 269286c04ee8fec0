package io.graphws.loaders.formats.lines;

import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import io.graphws.graphs.VertexIds;
import io.graphws.graphs.WeightMerge;
import io.graphws.loaders.write.TextOutput;
import io.graphws.loaders.write.Writing;

/** Writers of the formats that number their vertices from 1. */
public final class NumberedWriters {
  private NumberedWriters() {}

  public static void matrixMarket(Writing writing) {
    Graph graph = writing.graph;
    TextOutput out = writing.out;
    warnOfLostIds(writing);
    out.text(
        "%%MatrixMarket matrix coordinate "
            + (graph.isWeighted() ? "real" : "pattern")
            + (graph.isDirected() ? " general\n" : " symmetric\n"));
    out.text(graph.vertexCount() + " " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
    writing.forEachEdge(
        (source, target, weight) -> {
          // A symmetric matrix is stored as its lower triangle.
          out.integer(1L + (graph.isDirected() ? source : target))
              .ascii(' ')
              .integer(1L + (graph.isDirected() ? target : source));
          (graph.isWeighted() ? out.ascii(' ').real(weight) : out).ascii('\n');
        });
    Adjacency arcs = graph.unweighted().out();
    if (arcs.deduplicated(WeightMerge.MIN, writing.engine).arcCount() < arcs.arcCount()) {
      writing.warn(
          "some edges are repeated, and other readers of a matrix add such entries up; --dedupe=min, max or sum merges them");
    }
  }

  public static void metis(Writing writing) {
    warnOfLostIds(writing);
    Graph given = writing.graph;
    Adjacency arcs =
        given.undirected(writing.engine).out().deduplicated(WeightMerge.MIN, writing.engine);
    long edges = (arcs.arcCount() - arcs.selfLoopCount()) / 2;
    if (given.isDirected()) {
      writing.warn("METIS graphs are undirected, so direction was left out");
    }
    if (edges < given.edgeCount()) {
      writing.warn(
          "METIS graphs have no self-loops and one edge at most between two vertices: "
              + (given.edgeCount() - edges)
              + " left out");
    }
    TextOutput out =
        writing.out.text(arcs.vertexCount() + " " + edges + (arcs.isWeighted() ? " 1\n" : "\n"));
    boolean whole = true;
    for (int vertex = 0; vertex < arcs.vertexCount(); vertex++) {
      writing.engine.checkCancelled();
      whole &= metisLine(arcs, vertex, out);
    }
    if (!whole) {
      writing.warn("some weights are not positive whole numbers, which METIS itself requires");
    }
  }

  /** Returns whether the weights were positive whole numbers. */
  private static boolean metisLine(Adjacency arcs, int vertex, TextOutput out) {
    ArcPage page = arcs.page(vertex);
    boolean first = true;
    boolean whole = true;
    for (int arc = arcs.start(vertex); arc < arcs.end(vertex); arc++) {
      if (page.target(arc) != vertex) {
        (first ? out : out.ascii(' ')).integer(page.target(arc) + 1L);
        if (arcs.isWeighted()) {
          out.ascii(' ').real(page.weight(arc));
        }
        first = false;
        whole &= page.weight(arc) >= 1 && page.weight(arc) % 1 == 0;
      }
    }
    out.ascii('\n');
    return whole;
  }

  private static void warnOfLostIds(Writing writing) {
    VertexIds ids = writing.graph.ids();
    int size = ids.size();
    if (size > 0 && !(ids.isNumeric() && ids.number(0) == 1 && ids.number(size - 1) == size)) {
      writing.warn("this format has no ids, so the vertices were numbered from 1 in id order");
    }
  }
}
