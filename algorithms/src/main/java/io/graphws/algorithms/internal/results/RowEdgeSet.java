package io.graphws.algorithms.internal.results;

import io.graphws.algorithms.EdgeSet;
import io.graphws.algorithms.PairConsumer;
import io.graphws.algorithms.VertexSet;
import io.graphws.algorithms.internal.vertices.Polling;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.ArcSource;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** Keeps the edges as sorted rows, in the numbering of the whole graph. */
public final class RowEdgeSet implements EdgeSet {
  /** Chooses edges by their ends. Any worker may ask, and more than once. */
  public interface Filter {
    boolean keeps(int source, int target);
  }

  private final Graph graph;
  private final Adjacency rows;
  private final VertexSet vertices;

  private RowEdgeSet(Graph graph, Adjacency rows, BitSet vertices) {
    this.graph = graph;
    this.rows = rows;
    this.vertices = new BitVertexSet(graph, vertices);
  }

  /**
   * Selects among the edges that leave some vertices, which it takes over. The filter must keep no
   * edge that leads out of them. It sees an undirected edge from its lesser end.
   */
  public static EdgeSet among(Graph graph, BitSet vertices, Filter filter, Engine engine) {
    return new RowEdgeSet(graph, select(graph, vertices, filter, engine), vertices);
  }

  /** As {@link #among}, but the result has only the ends of its edges for vertices. */
  public static EdgeSet ends(Graph graph, BitSet vertices, Filter filter, Engine engine) {
    BitSet ends = new BitSet();
    EdgeSet edges = new RowEdgeSet(graph, select(graph, vertices, filter, engine), ends);
    edges.forEach(
        (source, target) -> {
          Polling.poll(source, engine);
          ends.set(source);
          ends.set(target);
          return true;
        });
    return edges;
  }

  private static Adjacency select(Graph graph, BitSet vertices, Filter filter, Engine engine) {
    Adjacency out = graph.out();
    int[] sources = engine.range(0, vertices.length()).where(vertices::get);
    ArcSource kept =
        (item, sink) -> {
          int source = sources[item];
          int least = graph.isDirected() ? 0 : source;
          ArcPage page = out.page(source);
          for (int arc = out.start(source), end = out.end(source); arc < end; arc++) {
            int target = page.target(arc);
            if (target >= least) {
              least = target + 1; // passes over its repeats
              if (filter.keeps(source, target)) {
                sink.add(source, target);
              }
            }
          }
        };
    long expected = (long) ((double) out.arcCount() * sources.length / (1 + out.vertexCount()));
    return Adjacency.of(out.vertexCount(), false, sources.length, expected, kept, engine);
  }

  @Override
  public long size() {
    return rows.arcCount();
  }

  @Override
  public boolean contains(int source, int target) {
    return graph.isDirected()
        ? rows.hasArc(source, target)
        : rows.hasArc(Math.min(source, target), Math.max(source, target));
  }

  @Override
  public boolean contains(String source, String target) {
    return contains(graph.vertex(source), graph.vertex(target));
  }

  @Override
  public void forEach(PairConsumer consumer) {
    for (int source = 0; source < rows.vertexCount(); source++) {
      ArcPage page = rows.page(source);
      for (int arc = rows.start(source), end = rows.end(source); arc < end; arc++) {
        if (!consumer.accept(source, page.target(arc))) {
          return;
        }
      }
    }
  }

  @Override
  public VertexSet vertices() {
    return vertices;
  }

  @Override
  public Graph toGraph(Engine engine) {
    IntArrayList sources = new IntArrayList();
    IntArrayList targets = new IntArrayList();
    forEach((source, target) -> sources.add(source) && targets.add(target));
    return graph
        .withEdges(sources.toIntArray(), targets.toIntArray(), null, engine)
        .induced(vertices.vertices().toArray(), engine);
  }

  @Override
  public String toString() {
    return Listing.of(this);
  }
}
