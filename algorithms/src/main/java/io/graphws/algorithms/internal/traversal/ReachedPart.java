package io.graphws.algorithms.internal.traversal;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.CsrImport;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The little that some sources reach, copied into a directed graph of its own. An algorithm whose
 * answer depends on nothing else can run on that, and then costs only what it visits. The vertices
 * are numbered afresh but stay in order, so ties are broken as in the whole graph.
 */
public final class ReachedPart {
  public static final int ANY_DEPTH = Integer.MAX_VALUE;

  private final int[] vertices;
  private final Graph graph;
  private final boolean complete;

  private ReachedPart(int[] vertices, Graph graph, boolean complete) {
    this.vertices = vertices;
    this.graph = graph;
    this.complete = complete;
  }

  /** Returns all that the sources reach, without weights, or null if that is over the budget. */
  public static @Nullable ReachedPart of(
      Graph whole, int[] sources, SparseBudget budget, Engine engine) {
    return of(whole.unweighted(), sources, ANY_DEPTH, Vertices.NONE, budget, engine);
  }

  /**
   * Returns what the sources reach in so many hops, or null if that is over the budget. The
   * farthest vertices have no arcs in it, and nor has the {@code end}, if there is one.
   */
  public static @Nullable ReachedPart of(
      Graph whole, int[] sources, int maxDepth, int end, SparseBudget budget, Engine engine) {
    engine.checkCancelled();
    if (budget.isSpent()) {
      return null;
    }
    Adjacency out = whole.out();
    IntSet seen = new IntOpenHashSet(sources);
    IntArrayList queue = new IntArrayList(seen);
    IntArrayList expanded = new IntArrayList();
    int head = 0;
    for (int depth = 0; depth < maxDepth && head < queue.size(); depth++) {
      for (int levelEnd = queue.size(); head < levelEnd; head++) {
        int vertex = queue.getInt(head);
        if (vertex != end) {
          if (!budget.affords(vertex)) {
            return null;
          }
          expanded.add(vertex);
          expand(vertex, out, seen, queue);
        }
      }
    }
    int[] vertices = sorted(queue);
    Graph part = copy(out, vertices, sorted(expanded), engine);
    return new ReachedPart(vertices, part, head == vertices.length);
  }

  private static void expand(int vertex, Adjacency out, IntSet seen, IntArrayList queue) {
    ArcPage page = out.page(vertex);
    for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
      if (seen.add(page.target(arc))) {
        queue.add(page.target(arc));
      }
    }
  }

  private static int[] sorted(IntArrayList list) {
    int[] array = list.toIntArray();
    Arrays.sort(array);
    return array;
  }

  private static Graph copy(Adjacency out, int[] vertices, int[] expanded, Engine engine) {
    int[] degrees = new int[vertices.length];
    int arcs = 0;
    for (int vertex : expanded) {
      degrees[Arrays.binarySearch(vertices, vertex)] = out.degree(vertex);
      arcs += out.degree(vertex);
    }
    IntBuffer targets = IntBuffer.allocate(arcs);
    DoubleBuffer weights = DoubleBuffer.allocate(out.isWeighted() ? arcs : 0);
    for (int vertex : expanded) {
      engine.checkCancelled();
      ArcPage page = out.page(vertex);
      for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
        targets.put(Arrays.binarySearch(vertices, page.target(arc)));
        if (out.isWeighted()) {
          weights.put(page.weight(arc));
        }
      }
    }
    CsrImport rows = new CsrImport(degrees, arcs, out.isWeighted(), engine);
    rows.targets(targets.flip());
    if (out.isWeighted()) {
      rows.weights(weights.flip());
    }
    return rows.build(true);
  }

  public Graph graph() {
    return graph;
  }

  /** Returns whether a greater depth would add nothing. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns the part's numbers for those of the whole graph's vertices that it has. */
  public int[] inPart(int... wholeVertices) {
    IntArrayList found = new IntArrayList();
    for (int vertex : wholeVertices) {
      int place = Arrays.binarySearch(vertices, vertex);
      if (place >= 0) {
        found.add(place);
      }
    }
    return found.toIntArray();
  }

  /** Returns the whole graph's number for one of the part's vertices. */
  public int inWhole(int vertex) {
    return vertices[vertex];
  }

  public int[] inWhole(IntStream partVertices) {
    return partVertices.map(this::inWhole).toArray();
  }
}
