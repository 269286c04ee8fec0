package io.graphws.algorithms.reachability;

import static io.graphws.algorithms.internal.vertices.Vertices.NONE;

import io.graphws.algorithms.internal.vertices.Polling;
import io.graphws.engine.Engine;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Shrinks a {@link Flowgraph} in which only some edges are <i>open</i> to removal. Whichever of
 * those go, the root reaches all of the small graph exactly if it reaches all of the large one.
 *
 * <p>It runs Tarjan's search for strong components against the fixed arcs, from the ends of the
 * open ones. What that doesn't find can't matter. Each component comes after those that lead to it,
 * and joins a group of vertices that are always reached together:
 *
 * <ul>
 *   <li>the root's, if a fixed arc comes from that;
 *   <li>a new one, if an open arc enters it;
 *   <li>otherwise any that has the same {@link Origins}.
 * </ul>
 */
final class Sparsifier {
  private static final int ROOT = 0;
  private static final int UNVISITED = 0;

  /** The edge of an arc that can no longer go. It comes after every stretch. */
  private static final int FIXED = Integer.MAX_VALUE;

  private final BitSet needed;
  private final Engine engine;
  private final Origins origins = new Origins();
  private int[] openArcs = {};

  /** The search's path, and the vertices whose component is not yet complete. */
  private int[] path = {};

  private int[] waiting = {};
  private int waitingCount;

  /** The groups with a fixed arc into the component at hand. */
  private final IntArrayList feeders = new IntArrayList();

  /** Each vertex's fixed arcs in, as a linked list, and how far the search has followed that. */
  private int[] firstArcs = {};

  private int[] nextArcs = {};
  private int[] cursors = {};
  private boolean[] hasOpenArc = {};

  /** The least place in {@link #waiting}, from 1, that it leads to; then its group's complement. */
  private int[] states = {};

  /** For each group: the last component that it fed, and its number of arcs in. */
  private int[] lastFed = {};

  private int[] degrees = {};

  long arcsRead;

  /** Shares the set of edges that are known to stay, and adds to it. */
  Sparsifier(BitSet needed, Engine engine) {
    this.needed = needed;
    this.engine = engine;
  }

  /**
   * Fills in the small graph for a stretch of edges. Those before it have gone unless needed, and
   * those after it are still there. An edge that is the only way into a group is needed, and one
   * that the small graph lacks is of no use to it.
   *
   * @return how many edges are neither, which is 0 for a stretch of one
   */
  int shrink(Flowgraph graph, int from, int until, Flowgraph small) {
    small.reset(1, graph.arcCount);
    if (graph.arcCount == 0) {
      return 0;
    }
    reset(graph);
    int open = sortArcs(graph, from, until);
    for (int i = 0; i < open; i++) {
      int arc = openArcs[i];
      int head = group(graph.heads[arc], graph, small);
      int tail = head == ROOT ? ROOT : group(graph.tails[arc], graph, small);
      if (tail != head) {
        small.add(tail, head, graph.edges[arc]);
        degrees[head]++;
      }
    }
    return settle(small);
  }

  private void reset(Flowgraph graph) {
    int count = graph.vertexCount;
    if (states.length < count) {
      firstArcs = new int[count];
      cursors = new int[count];
      path = new int[count];
      waiting = new int[count];
      hasOpenArc = new boolean[count];
      states = new int[count];
      lastFed = new int[count];
      degrees = new int[count];
    }
    if (nextArcs.length < graph.arcCount) {
      nextArcs = new int[graph.arcCount];
      openArcs = new int[graph.arcCount];
    }
    Arrays.fill(firstArcs, 0, count, NONE);
    Arrays.fill(hasOpenArc, 0, count, false);
    Arrays.fill(states, 0, count, UNVISITED);
    states[ROOT] = ~ROOT;
    origins.clear();
    arcsRead += graph.arcCount;
  }

  /** Lists the fixed arcs and the open ones, and returns how many are open. */
  private int sortArcs(Flowgraph graph, int from, int until) {
    int open = 0;
    for (int arc = 0; arc < graph.arcCount; arc++) {
      Polling.poll(arc + 1, engine);
      int edge = graph.edges[arc];
      int head = graph.heads[arc];
      if (edge >= until || needed.get(edge)) {
        nextArcs[arc] = firstArcs[head];
        firstArcs[head] = arc;
      } else if (edge >= from) {
        openArcs[open++] = arc;
        hasOpenArc[head] = true;
      }
    }
    return open;
  }

  /** Returns a vertex's group, after finding those of all that lead to it by fixed arcs. */
  private int group(int vertex, Flowgraph graph, Flowgraph small) {
    if (states[vertex] == UNVISITED) {
      enter(vertex, 0);
      for (int depth = 0; depth >= 0; ) {
        depth = resume(depth, graph, small);
      }
    }
    return ~states[vertex];
  }

  private void enter(int vertex, int depth) {
    Polling.poll(vertex, engine);
    path[depth] = vertex;
    waiting[waitingCount++] = vertex;
    states[vertex] = waitingCount;
    cursors[vertex] = firstArcs[vertex];
  }

  /** Goes on with the deepest vertex until it enters another or is done, and returns the depth. */
  private int resume(int depth, Flowgraph graph, Flowgraph small) {
    int vertex = path[depth];
    for (int arc = cursors[vertex]; arc != NONE; arc = nextArcs[arc]) {
      int state = states[graph.tails[arc]];
      if (state == UNVISITED) {
        cursors[vertex] = arc; // to see where it led
        enter(graph.tails[arc], depth + 1);
        return depth + 1;
      } else if (state > 0 && state < states[vertex]) {
        states[vertex] = state;
      }
    }
    if (waiting[states[vertex] - 1] == vertex) {
      close(states[vertex] - 1, graph, small);
    }
    return depth - 1;
  }

  /** Gives a group to the component that is waiting from this place on. */
  private void close(int first, Flowgraph graph, Flowgraph small) {
    int component = waiting[first];
    boolean isEntered = false;
    boolean isRooted = false;
    feeders.clear();
    for (int place = first; place < waitingCount; place++) {
      int member = waiting[place];
      isEntered |= hasOpenArc[member];
      for (int arc = firstArcs[member]; arc != NONE; arc = nextArcs[arc]) {
        int feeder = ~states[graph.tails[arc]];
        isRooted |= feeder == ROOT;
        if (feeder > ROOT && lastFed[feeder] != component) {
          lastFed[feeder] = component;
          feeders.add(feeder);
        }
      }
    }
    int group =
        isRooted ? ROOT : isEntered ? small.vertexCount : origins.group(feeders, small.vertexCount);
    if (group == small.vertexCount) {
      addGroup(small);
    }
    while (waitingCount > first) {
      states[waiting[--waitingCount]] = ~group;
    }
  }

  private void addGroup(Flowgraph small) {
    int group = small.vertexCount++;
    lastFed[group] = NONE;
    degrees[group] = feeders.size();
    for (int i = 0; i < feeders.size(); i++) {
      small.add(feeders.getInt(i), group, FIXED);
    }
  }

  private int settle(Flowgraph small) {
    int undecided = 0;
    for (int arc = 0; arc < small.arcCount; arc++) {
      int edge = small.edges[arc];
      if (edge != FIXED && degrees[small.heads[arc]] == 1) {
        needed.set(edge);
      } else if (edge != FIXED) {
        undecided++;
      }
    }
    return undecided;
  }
}
