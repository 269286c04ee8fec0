package io.graphws.algorithms.trees;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.preconditions.MemoryEstimates;
import io.graphws.algorithms.internal.results.ArrayCounts;
import io.graphws.algorithms.internal.results.SparseCounts;
import io.graphws.algorithms.internal.traversal.ReachedPart;
import io.graphws.algorithms.internal.traversal.SparseBudget;
import io.graphws.algorithms.internal.vertices.GivenVertices;
import io.graphws.algorithms.internal.vertices.Polling;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;

/**
 * What each vertex cuts off from a root. One vertex <i>dominates</i> another if every path from the
 * root to the second passes the first. This is the simple form of Lengauer and Tarjan, <i>A Fast
 * Algorithm for Finding Dominators in a Flowgraph</i>, in O(m log n) time.
 *
 * <ol>
 *   <li><b>Number</b> the vertices in the order that a depth-first search finds them.
 *   <li><b>Semidominators</b>, from the last number down. A vertex's is the earliest vertex with a
 *       path to it through later vertices alone. Compressing the paths of the tree makes this fast.
 *   <li><b>Dominators.</b> A vertex's nearest is its semidominator, unless a vertex on the tree
 *       path between the two has an earlier one. Then it shares that vertex's dominator.
 *   <li><b>Retained</b> counts add up the dominator tree, from the last number down.
 * </ol>
 *
 * <p>{@code Preorder} and {@code LengauerTarjan} have the first three steps. They are sequential,
 * and run on one thread. In an undirected graph the dominators, besides the root, are cut vertices.
 * Self-loops, repeated edges and weights make no difference. For what every path <i>to</i> a vertex
 * passes, run it on {@link Graph#reversed}. A root that reaches little costs only that much.
 */
public final class Dominators implements Algorithm<DominatorTree> {
  private final GivenVertices root;

  private Dominators(GivenVertices root) {
    this.root = root;
  }

  /** Starts from this vertex number, which is not an id: for that, see {@link #fromId}. */
  public static Dominators from(int root) {
    return new Dominators(GivenVertices.ofNumbers(root));
  }

  /** Starts from the vertex with this id, which {@link #run} looks up. */
  public static Dominators fromId(String id) {
    return new Dominators(GivenVertices.ofIds(id));
  }

  /** As {@link #fromId(String)}, for an id that is an integer. */
  public static Dominators fromId(long id) {
    return new Dominators(GivenVertices.ofIds(id));
  }

  @Override
  public DominatorTree run(Graph graph, Engine engine) {
    int[] start = root.in(graph);
    ReachedPart part =
        ReachedPart.of(graph, start, new SparseBudget(graph.out(), 1, engine), engine);
    if (part == null) {
      return find(graph, start[0], engine);
    }
    DominatorTree small = find(part.graph(), part.inPart(start)[0], engine);
    Forest tree = small.tree();
    int[] vertices = part.inWhole(tree.vertices());
    int[] parents = part.inWhole(tree.vertices().map(v -> tree.isRoot(v) ? v : tree.parent(v)));
    return new DominatorTree(
        new Forest(graph, vertices, parents), new SparseCounts(graph, vertices, small.retained()));
  }

  private static DominatorTree find(Graph graph, int root, Engine engine) {
    Preorder preorder = new Preorder(graph.out(), root, engine);
    int[] dominators = new LengauerTarjan(preorder).dominators(engine);
    int[] sizes = new int[dominators.length];
    for (int number = sizes.length - 1; number > 0; number--) {
      Polling.poll(number, engine);
      sizes[dominators[number]] += ++sizes[number];
    }
    sizes[0]++;
    int[] parents = Vertices.filled(graph.vertexCount(), Vertices.NONE, engine);
    int[] retained = new int[parents.length];
    engine
        .range(0, sizes.length)
        .forEachIndex(
            number -> {
              parents[preorder.vertices[number]] = preorder.vertices[dominators[number]];
              retained[preorder.vertices[number]] = sizes[number];
            });
    return new DominatorTree(
        new Forest(graph, parents), new ArrayCounts(graph, vertex -> retained[vertex]));
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return MemoryEstimates.of(graph, 40, 8);
  }

  @Override
  public Verified verify(Graph graph, DominatorTree result, Engine engine) {
    return DominatorsVerifier.verify(graph, root.in(graph)[0], result, engine);
  }
}
