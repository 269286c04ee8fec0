package io.graphws.algorithms.reachability.live;

import io.graphws.algorithms.internal.traversal.Verdict;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.EdgeBuffer;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The graph and its labels at one moment. Only its {@link Draft} changes it, and once it has been
 * published any number of threads may ask it.
 */
public final class Version {
  /** A rebuild after fewer would cost each of them too much. */
  static final int FEW_CHANGES = 4096;

  final Generation generation;
  final Names names;
  final Rows out;
  final Rows in;
  final Labels labels;
  final @Nullable HubTree fromHub;
  final @Nullable HubTree toHub;

  boolean weighted;
  long changes;

  /** Whether a vertex may have landmarks that it no longer reaches or is reached from. */
  boolean stale;

  /** The steps that removals may still spend on keeping the landmarks from going stale. */
  long credit;

  /** Starts a generation. */
  public Version(Graph graph, Labelling first, Engine engine) {
    this.generation = new Generation(graph, first, engine);
    this.names = new Names(generation);
    this.out = new Rows(generation.out);
    this.in = new Rows(generation.in);
    this.labels = Labels.of(first, generation, engine);
    int hub = generation.position(first.hub());
    this.fromHub = hub < 0 ? null : HubTree.of(hub, out, new Effort(engine));
    this.toHub = hub < 0 ? null : HubTree.of(hub, in, new Effort(engine));
    this.weighted = graph.isWeighted();
    this.credit = maxCredit();
  }

  /** Forks the newest version. */
  Version(Version newest) {
    this.generation = newest.generation;
    this.names = new Names(newest.names);
    this.out = newest.out.fork();
    this.in = newest.in.fork();
    this.labels = newest.labels.fork();
    this.fromHub = newest.fromHub == null ? null : newest.fromHub.fork();
    this.toHub = newest.toHub == null ? null : newest.toHub.fork();
    this.weighted = newest.weighted;
    this.changes = newest.changes;
    this.stale = newest.stale;
    this.credit = newest.credit;
  }

  /**
   * Cutting a landmark off costs a few passes over the graph, and that may happen several times in
   * a row. With a hub to fall back on, it isn't worth one.
   */
  long maxCredit() {
    return fromHub == null ? 16 * generation.size : generation.size / 2;
  }

  /** Returns whether a new generation would save more memory or time than it costs. */
  public boolean isWorn() {
    boolean slow = generation.hasSearchedEnough() && (stale || changes >= FEW_CHANGES);
    return (slow || changes > FEW_CHANGES + generation.size / 8) && changes >= generation.retryAt;
  }

  /** Keeps it from being worn until its changes have doubled, so that few rebuilds are wasted. */
  public void postponeRebuild() {
    generation.retryAt = 2 * changes + FEW_CHANGES;
  }

  public boolean reaches(String source, String target) {
    int from = names.find(source);
    int to = names.find(target);
    return from != Vertices.NONE && to != Vertices.NONE && reaches(from, to);
  }

  private boolean reaches(int source, int target) {
    Verdict verdict = source == target ? Verdict.UNKNOWN : judge(source, target);
    return verdict == Verdict.UNKNOWN
        ? generation.search(this, source, target)
        : verdict == Verdict.YES;
  }

  /** The two vertices must differ. */
  Verdict judge(int source, int target) {
    if (labels.ranksAfter(source, target) || labels.landmarksExclude(source, target)) {
      return Verdict.NO;
    } else if (!stale && labels.haveLandmarkBetween(source, target)) {
      return Verdict.YES;
    }
    if (stale && fromHub != null && toHub != null) {
      if (toHub.contains(source) && fromHub.contains(target)) {
        return Verdict.YES;
      } else if ((fromHub.contains(source) && !fromHub.contains(target))
          || (toHub.contains(target) && !toHub.contains(source))) {
        return Verdict.NO;
      }
    }
    return Verdict.UNKNOWN;
  }

  /** Returns a shortest path of one or more edges, both ends included, or none. */
  public List<String> path(String source, String target) {
    if (!reaches(source, target)) {
      return List.of();
    }
    int start = names.find(source);
    int goal = names.find(target);
    Int2IntMap finders = new Int2IntOpenHashMap();
    IntArrayList queue = IntArrayList.of(start);
    for (int head = 0; !finders.containsKey(goal); head++) {
      Row row = out.of(queue.getInt(head));
      for (int arc = 0; arc < row.size; arc++) {
        int next = row.target(arc);
        if (!finders.containsKey(next) && (next == goal || judge(next, goal) != Verdict.NO)) {
          finders.put(next, queue.getInt(head));
          queue.add(next);
        }
      }
    }
    Deque<String> path = new ArrayDeque<>(List.of(target));
    for (int vertex = finders.get(goal); vertex != start; vertex = finders.get(vertex)) {
      path.addFirst(names.id(vertex));
    }
    path.addFirst(source);
    return List.copyOf(path);
  }

  public Graph toGraph(Engine engine) {
    if (changes == 0) {
      return generation.graph;
    }
    boolean directed = generation.graph.isDirected();
    GraphBuilder builder = Graph.builder().directed(directed);
    EdgeBuffer buffer = builder.newBuffer();
    int[] keys = new int[names.count()];
    for (int vertex = 0; vertex < keys.length; vertex++) {
      engine.checkCancelled();
      keys[vertex] = buffer.key(names.id(vertex));
      buffer.addVertex(keys[vertex]);
    }
    Effort effort = new Effort(engine);
    for (int vertex = 0; vertex < keys.length; vertex++) {
      Row row = effort.scan(out, vertex);
      for (int arc = 0; arc < row.size; arc++) {
        if (!directed && row.target(arc) < vertex) {
          continue; // its other end adds it
        }
        if (weighted) {
          buffer.addEdge(keys[vertex], keys[row.target(arc)], row.weight(arc));
        } else {
          buffer.addEdge(keys[vertex], keys[row.target(arc)]);
        }
      }
    }
    return builder.build(engine);
  }
}
