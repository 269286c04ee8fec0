package io.graphws.algorithms.reachability.live;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.ArcSource;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/** What the versions between two rebuilds share. */
final class Generation {
  /** Fresh labels would hardly shorten a search of fewer steps. */
  private static final int SHORT_SEARCH = 64;

  /** A rebuild takes about as long as this many steps of search, for each vertex and arc. */
  private static final int REBUILD_STEPS = 6;

  final Graph graph;

  /** The number of vertices and arcs that it began with. */
  final long size;

  /**
   * The graph's vertex for each of ours, and the other way. Ours are in topological order, so that
   * what one update or search touches lies together.
   */
  final int[] order;

  private final int[] positions;
  final Adjacency out;
  final Adjacency in;
  final Landmarks landmarks;

  /** As many as have ever run at once. Each takes two bits a vertex. */
  private final Queue<PrunedSearch> idleSearches = new ConcurrentLinkedQueue<>();

  private final AtomicLong searched = new AtomicLong();
  private volatile boolean searchedEnough;

  /** After a rebuild has failed, the number of changes that the next one waits for. */
  volatile long retryAt;

  Generation(Graph graph, Labelling first, Engine engine) {
    this.graph = graph;
    this.size = graph.vertexCount() + graph.out().arcCount();
    this.order = first.order();
    this.positions = Vertices.inverse(order, engine);
    this.out = renumbered(graph.out(), positions, engine);
    this.in = graph.isDirected() ? out.transposed(engine) : out;
    this.landmarks =
        new Landmarks(Arrays.stream(first.landmarks()).map(this::position).toArray(), out, in);
  }

  private static Adjacency renumbered(Adjacency rows, int[] positions, Engine engine) {
    ArcSource arcs =
        (vertex, sink) -> {
          ArcPage page = rows.page(vertex);
          for (int arc = rows.start(vertex), end = rows.end(vertex); arc < end; arc++) {
            sink.add(positions[vertex], positions[page.target(arc)], page.weight(arc));
          }
        };
    int count = rows.vertexCount();
    return Adjacency.of(count, rows.isWeighted(), count, rows.arcCount(), arcs, engine);
  }

  /** Returns our number for one of the graph's vertices. A negative number stays as it is. */
  int position(int vertex) {
    return vertex < 0 ? vertex : positions[vertex];
  }

  boolean search(Version version, int source, int target) {
    PrunedSearch search = idleSearches.poll();
    search = search != null ? search : new PrunedSearch();
    boolean found = search.connects(version, source, target);
    if (search.steps() > SHORT_SEARCH
        && !searchedEnough
        && searched.addAndGet(search.steps()) > REBUILD_STEPS * (size + Version.FEW_CHANGES)) {
      searchedEnough = true;
    }
    idleSearches.add(search);
    return found;
  }

  /** Returns whether searches have cost as much as a rebuild, which can then at most double it. */
  boolean hasSearchedEnough() {
    return searchedEnough;
  }
}
