package io.graphws.graphs;

import static java.util.Objects.requireNonNull;

import io.graphws.engine.Engine;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, thread-safe graph: directed or not, with or without weights. Self-loops and
 * repeated edges are kept.
 *
 * <p>A <i>vertex</i> is an {@code int} from 0, and its <i>id</i> is the name that it had in the
 * input. Vertices are numbered in {@linkplain VertexIds id order}. An undirected edge is an arc in
 * each direction, except that a self-loop is one arc.
 *
 * <p>An id that is an integer is not a vertex: in a graph of the ids 1, 2 and 3, vertex 1 has the
 * id 2. {@link #vertex(String)} and {@link #id} convert. A null id is a {@link
 * NullPointerException}.
 */
public final class Graph {
  private final VertexIds ids;
  private final boolean directed;
  private final Adjacency out;
  private final AtomicReference<@Nullable Adjacency> in;

  private final ReentrantLock transposing = new ReentrantLock();

  /** Kept so that the incoming arcs which it builds outlive one algorithm's run. */
  private final AtomicReference<@Nullable Graph> unweighted = new AtomicReference<>();

  Graph(VertexIds ids, boolean directed, Adjacency out, @Nullable Adjacency in) {
    this.ids = ids;
    this.directed = directed;
    this.out = out;
    this.in = new AtomicReference<>(directed ? in : out);
  }

  /** Returns a builder of a directed graph without weights. */
  public static GraphBuilder builder() {
    return new GraphBuilder();
  }

  /**
   * Returns a builder that already has this graph's direction, vertices and edges, for making a
   * copy with more.
   */
  public GraphBuilder toBuilder() {
    return GraphCopies.builderOf(this);
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return out.vertexCount();
  }

  /** Returns the number of edges, in which an undirected edge counts once. */
  public long edgeCount() {
    return directed ? out.arcCount() : (out.arcCount() + out.selfLoopCount()) / 2;
  }

  /** Returns whether edges have a direction. */
  public boolean isDirected() {
    return directed;
  }

  /** Returns whether weights are stored. If not, each reads as 1. */
  public boolean isWeighted() {
    return out.isWeighted();
  }

  /** Returns the mapping between vertices and ids. */
  public VertexIds ids() {
    return ids;
  }

  /** Returns a vertex's id. */
  public String id(int vertex) {
    return ids.text(vertex);
  }

  /**
   * Returns the vertex with the given id.
   *
   * @throws NoSuchElementException if there is none
   */
  public int vertex(String id) {
    return ids.find(id)
        .orElseThrow(() -> new NoSuchElementException("no vertex has the id '" + id + "'"));
  }

  /** As {@link #vertex(String)}, for an id that is an integer. */
  public int vertex(long id) {
    return vertex(Long.toString(id));
  }

  /** Returns the vertex with the given id, if there is one. */
  public OptionalInt findVertex(String id) {
    return ids.find(id);
  }

  /** As {@link #findVertex(String)}, for an id that is an integer. */
  public OptionalInt findVertex(long id) {
    return findVertex(Long.toString(id));
  }

  /** Returns the ids of some vertices, in their order. */
  public List<String> idsOf(IntStream vertices) {
    return vertices.mapToObj(this::id).toList();
  }

  /** Returns the ids of some vertices, in their order. */
  public List<String> idsOf(int[] vertices) {
    return idsOf(Arrays.stream(vertices));
  }

  /** Returns the ids that edges lead to from this id, which must exist: once each, in id order. */
  public List<String> successorIds(String id) {
    return idsOf(Arrays.stream(out.neighbors(vertex(id))).distinct());
  }

  /** As {@link #successorIds}, against the edges. It uses the {@linkplain #in incoming arcs}. */
  public List<String> predecessorIds(String id, Engine engine) {
    int vertex = vertex(id);
    return idsOf(Arrays.stream(in(engine).neighbors(vertex)).distinct());
  }

  /** Returns the arcs that leave each vertex. */
  public Adjacency out() {
    return out;
  }

  /**
   * Returns the arcs that enter each vertex. A directed graph builds them once, on first use, and
   * other threads that ask meanwhile wait.
   */
  public Adjacency in(Engine engine) {
    Adjacency known = in.get();
    return known != null ? known : transposeOnce(engine);
  }

  /** The builder needs no worker but itself, so those who wait for it can't hold it up. */
  private Adjacency transposeOnce(Engine engine) {
    try {
      while (!transposing.tryLock(10, TimeUnit.MILLISECONDS)) {
        engine.checkCancelled();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    try {
      if (in.get() == null) {
        in.compareAndSet(null, out.transposed(engine));
      }
      return requireNonNull(in.get());
    } finally {
      transposing.unlock();
    }
  }

  /** Returns whether {@link #in} costs nothing. */
  public boolean hasIn() {
    return in.get() != null;
  }

  /** Returns this graph with every edge turned round. The two share their memory. */
  public Graph reversed(Engine engine) {
    return directed ? new Graph(ids, true, in(engine), out) : this;
  }

  /** Visits the edges in id order, an undirected one from its lesser end alone. */
  public void forEachEdge(EdgeConsumer consumer) {
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      ArcPage page = out.page(vertex);
      for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
        if ((directed || vertex <= page.target(arc))
            && !consumer.accept(vertex, page.target(arc), page.weight(arc))) {
          return;
        }
      }
    }
  }

  /** Returns a graph with these vertices and other edges, whose weights are finite or absent. */
  public Graph withEdges(int[] sources, int[] targets, double @Nullable [] weights, Engine engine) {
    if (targets.length != sources.length
        || (weights != null
            && (weights.length != sources.length
                || !Arrays.stream(weights).allMatch(Double::isFinite)))) {
      throw new IllegalArgumentException(
          "each edge needs a source, a target and any weight finite");
    }
    ArcSource arcs =
        (edge, sink) -> {
          double weight = weights == null ? 1 : weights[edge] + 0.0;
          sink.add(sources[edge], targets[edge], weight);
          if (!directed && sources[edge] != targets[edge]) {
            sink.add(targets[edge], sources[edge], weight);
          }
        };
    return new Graph(
        ids,
        directed,
        Adjacency.of(vertexCount(), weights != null, sources.length, sources.length, arcs, engine),
        null);
  }

  /**
   * Returns this graph without direction. An edge and an opposite one of equal weight become one.
   */
  public Graph undirected(Engine engine) {
    if (!directed) {
      return this;
    }
    ArcSource union = new RowUnion(out, in(engine));
    return new Graph(
        ids,
        false,
        Adjacency.of(vertexCount(), isWeighted(), vertexCount(), 2 * out.arcCount(), union, engine),
        null);
  }

  /**
   * Returns the subgraph that these vertex numbers induce: they, and every edge between two of
   * them. Its vertices keep their ids, but are numbered afresh.
   */
  public Graph induced(int[] vertices, Engine engine) {
    return GraphCopies.induced(this, vertices, engine);
  }

  /** As {@link #induced}, for ids, which must exist. */
  public Graph inducedByIds(Collection<String> kept, Engine engine) {
    return induced(kept.stream().mapToInt(this::vertex).toArray(), engine);
  }

  /** Returns this graph without weights. The two share their memory. */
  public Graph unweighted() {
    if (!isWeighted()) {
      return this;
    }
    if (unweighted.get() == null) {
      unweighted.compareAndSet(null, new Graph(ids, directed, out.unweighted(), null));
    }
    Graph view = requireNonNull(unweighted.get());
    Adjacency back = in.get();
    if (back != null && !view.hasIn()) {
      view.in.compareAndSet(null, back.unweighted());
    }
    return view;
  }

  /**
   * Returns this graph with each group of repeated edges merged into one.
   *
   * @throws ArithmeticException if a sum of weights is too large for a double
   */
  public Graph deduplicated(WeightMerge merge, Engine engine) {
    return new Graph(ids, directed, Deduplication.of(out, merge, this::id, engine), null);
  }

  @Override
  public String toString() {
    return (directed ? "directed" : "undirected")
        + " graph of "
        + vertexCount()
        + " vertices and "
        + edgeCount()
        + " edges";
  }
}
