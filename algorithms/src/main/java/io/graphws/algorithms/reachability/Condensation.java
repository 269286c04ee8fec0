package io.graphws.algorithms.reachability;

import io.graphws.algorithms.Partition;
import io.graphws.algorithms.components.Components;
import io.graphws.algorithms.internal.traversal.WitnessPath;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.ArcSource;
import io.graphws.graphs.Graph;
import io.graphws.graphs.WeightMerge;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The acyclic graph of a graph's strong components. Every arc leads to a greater number. */
final class Condensation {
  private static final int SAMPLES = 16;
  private static final int SHORT_SEARCH = 64;

  final int count;
  final int[] componentOf;

  /** The arcs between components, without repeats. */
  final Adjacency dag;

  final Graph graph;

  /** The vertices by component, and where each component's begin: null if each is alone. */
  private final int[] members;

  private final int @Nullable [] starts;

  private Condensation(Graph graph, int[] componentOf, Adjacency dag, Engine engine) {
    this.graph = graph;
    this.count = dag.vertexCount();
    this.componentOf = componentOf;
    this.dag = dag;
    if (count == componentOf.length) {
      this.members = Vertices.inverse(componentOf, engine);
      this.starts = null;
    } else {
      this.members = Vertices.sortedBy(componentOf, engine);
      this.starts = new int[count + 1];
      for (int i = 0; i < members.length; i++) {
        starts[componentOf[members[i]] + 1] = i + 1;
      }
    }
  }

  /** Takes the quicker way for this engine, so no result may depend on the numbering. */
  static Condensation of(Graph graph, Engine engine) {
    // Finding components in parallel takes incoming arcs, and about twice the work.
    return of(graph, engine.threads() > (graph.hasIn() ? 1 : 2), engine);
  }

  /** Numbers the components alike on every machine. */
  static Condensation reproducible(Graph graph, Engine engine) {
    return of(graph, true, engine);
  }

  /** Numbers the components in reverse postorder, which keeps a path's vertices close together. */
  private static Condensation of(Graph graph, boolean mayShare, Engine engine) {
    if (!graph.isDirected() || (mayShare && hasManyShortCycles(graph.out()))) {
      return ofComponents(graph, engine);
    }
    int[] componentOf = new int[graph.vertexCount()];
    int count = StrongOrder.number(graph, componentOf, engine);
    Adjacency dag = contract(graph.out(), componentOf, count, engine);
    return new Condensation(graph, componentOf, dag, engine);
  }

  /** Then the condensation is much smaller than the graph. A few brief searches can tell. */
  private static boolean hasManyShortCycles(Adjacency out) {
    int onCycles = 0;
    for (int sample = 0; sample < SAMPLES && out.vertexCount() > 0; sample++) {
      int vertex = (int) ((long) out.vertexCount() * sample / SAMPLES);
      int[] entered = {0};
      int[] cycle = WitnessPath.path(out, vertex, vertex, next -> entered[0]++ < SHORT_SEARCH);
      onCycles += cycle.length > 2 ? 1 : 0;
    }
    return 2 * onCycles > SAMPLES;
  }

  /** Finds the components in parallel, which leaves only them to be put in order on one thread. */
  private static Condensation ofComponents(Graph graph, Engine engine) {
    int size = graph.vertexCount();
    Partition partition = Components.strong().run(graph, engine);
    int[] leaders = engine.range(0, size).where(vertex -> partition.label(vertex) == vertex);
    int[] numbers = Vertices.placesIn(leaders, size, engine);
    int[] groups = Vertices.ints(size, vertex -> numbers[partition.label(vertex)], engine);
    Adjacency unordered = contract(graph.out(), groups, leaders.length, engine);
    if (unordered.arcCount() == 0) {
      return new Condensation(graph, groups, unordered, engine);
    }
    int[] positions = new int[leaders.length];
    StrongOrder.finish(unordered, positions, 0, engine);
    return new Condensation(
        graph,
        Vertices.ints(size, vertex -> positions[groups[vertex]], engine),
        contract(unordered, positions, leaders.length, engine),
        engine);
  }

  /** Returns the same components, numbered by their longest path from a source. */
  Condensation byLevel(Engine engine) {
    int[] levels = Layers.levels(dag, engine);
    int[] positions = Vertices.inverse(Vertices.sortedBy(levels, engine), engine);
    int[] renumbered = new int[componentOf.length];
    Arrays.setAll(renumbered, vertex -> positions[componentOf[vertex]]);
    return new Condensation(graph, renumbered, contract(dag, positions, count, engine), engine);
  }

  static Adjacency contract(Adjacency rows, int[] groupOf, int groups, Engine engine) {
    ArcSource between =
        (vertex, sink) -> {
          ArcPage page = rows.page(vertex);
          for (int arc = rows.start(vertex), end = rows.end(vertex); arc < end; arc++) {
            if (groupOf[page.target(arc)] != groupOf[vertex]) {
              sink.add(groupOf[vertex], groupOf[page.target(arc)]);
            }
          }
        };
    return Adjacency.of(groups, false, groupOf.length, rows.arcCount(), between, engine)
        .deduplicated(WeightMerge.MIN, engine);
  }

  int size(int component) {
    return starts == null ? 1 : starts[component + 1] - starts[component];
  }

  /** Returns a component's members in id order. */
  int member(int component, int index) {
    return members[starts == null ? component : starts[component] + index];
  }

  /** Returns whether a path of one or more edges leads from the vertex to itself. */
  boolean isOnCycle(int vertex) {
    return size(componentOf[vertex]) > 1
        || (graph.out().selfLoopCount() > 0 && graph.out().hasArc(vertex, vertex));
  }

  /** Returns whether no component has a second vertex. */
  boolean isTrivial() {
    return starts == null;
  }
}
