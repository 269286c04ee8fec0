package io.graphws.algorithms.paths;

import io.graphws.algorithms.internal.vertices.Polling;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The A* search for a best path to the target: the shortest, then the one with fewest edges, then
 * the first in id order. It measures <i>slack</i>, which is how much longer a path is than its
 * start's {@link Remainders} promise. A search costs only what it visits.
 */
final class PathSearch {
  /** Says whether to give up, given the least slack and edges that the path can still have. */
  interface Patience {
    boolean isSpent(double slack, int hops, long settled);
  }

  /**
   * How a search ended.
   *
   * @param path none if it gave up, and then the slack and hops are lower bounds
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or shared
  record Outcome(int[] path, double slack, int hops, long settled) {}

  private static final Outcome NO_PATH = new Outcome(new int[0], 0, 0, 0);

  /** Among equals, fewer hops so far come first, so a vertex follows all that lead to it best. */
  private record Label(double slack, int leastHops, int hops, int vertex)
      implements Comparable<Label> {
    @Override
    public int compareTo(Label other) {
      int order = Double.compare(slack, other.slack);
      order = order != 0 ? order : Integer.compare(leastHops, other.leastHops);
      return order != 0 ? order : Integer.compare(hops, other.hops);
    }
  }

  private static final byte UNSEEN = 0;
  private static final byte WAITING = 1;
  private static final byte SETTLED = 2;
  private static final byte TRACED = 3;

  private final Adjacency out;
  private final Remainders remainders;
  private final Engine engine;

  /** The slot of each vertex that has been met, or null if every vertex is its own. */
  private final @Nullable Int2IntMap slots;

  private byte[] states;
  private double[] slacks;
  private int[] hops;
  private final IntArrayList seen = new IntArrayList();
  private final PriorityQueue<Label> waiting = new PriorityQueue<>();

  /** How many vertices all its searches have settled. */
  long work;

  private PathSearch(
      Adjacency out, Remainders remainders, @Nullable Int2IntMap slots, Engine engine) {
    this.out = out;
    this.remainders = remainders;
    this.slots = slots;
    this.engine = engine;
    this.states = new byte[slots == null ? out.vertexCount() : 0];
    this.slacks = new double[states.length];
    this.hops = new int[states.length];
  }

  static PathSearch dense(Adjacency out, Remainders remainders, Engine engine) {
    return new PathSearch(out, remainders, null, engine);
  }

  /** Returns one that is slower, but takes memory only for the vertices that it meets. */
  static PathSearch sparse(Adjacency out, Remainders remainders, Engine engine) {
    return new PathSearch(out, remainders, new Int2IntOpenHashMap(), engine);
  }

  /** Returns a vertex's place in the arrays, which it may replace. */
  private int slot(int vertex) {
    return slots == null ? vertex : hashedSlot(vertex, slots);
  }

  private int hashedSlot(int vertex, Int2IntMap known) {
    int slot = known.getOrDefault(vertex, known.size());
    known.put(vertex, slot);
    if (slot == states.length) {
      states = Arrays.copyOf(states, 2 * slot + 16);
      slacks = Arrays.copyOf(slacks, states.length);
      hops = Arrays.copyOf(hops, states.length);
    }
    return slot;
  }

  /** Searches from a vertex. If there is no path, the outcome has none and nothing settled. */
  Outcome run(int start, IntPredicate barred, Patience patience) {
    waiting.clear();
    while (!seen.isEmpty()) {
      states[seen.popInt()] = UNSEEN;
    }
    offer(start, slot(start), 0, 0);
    for (long settled = 0; !waiting.isEmpty(); ) {
      engine.checkCancelled();
      Label next = waiting.remove();
      int slot = slot(next.vertex);
      if (states[slot] == WAITING) {
        states[slot] = SETTLED;
        work++;
        settled++;
        if (next.vertex == remainders.target()) {
          return new Outcome(trace(start), next.slack, next.hops, settled);
        } else if (patience.isSpent(next.slack, next.leastHops, settled)) {
          return new Outcome(new int[0], next.slack, next.leastHops, settled);
        }
        relax(next.vertex, slot, barred);
      }
    }
    return NO_PATH;
  }

  private void relax(int vertex, int from, IntPredicate barred) {
    ArcPage page = out.page(vertex);
    for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
      int next = page.target(arc);
      int slot = slot(next);
      if (states[slot] != SETTLED && remainders.canArrive(next) && !barred.test(next)) {
        offer(next, slot, slacks[from] + slackOf(vertex, page, arc), hops[from] + 1);
      }
    }
  }

  private double slackOf(int vertex, ArcPage page, int arc) {
    return remainders.slack(vertex, page.target(arc), page.weight(arc));
  }

  private void offer(int vertex, int slot, double slack, int edges) {
    if (states[slot] == UNSEEN) {
      states[slot] = WAITING;
      seen.add(slot);
    } else if (slack > slacks[slot] || (slack == slacks[slot] && edges >= hops[slot])) {
      return;
    }
    slacks[slot] = slack;
    hops[slot] = edges;
    waiting.add(new Label(slack, edges + remainders.hops().applyAsInt(vertex), edges, vertex));
  }

  /** Goes depth first, in id order, along the arcs that reach a vertex as well as any does. */
  private int[] trace(int start) {
    IntArrayList path = IntArrayList.of(start);
    IntArrayList nextArcs = IntArrayList.of(out.start(start));
    while (path.topInt() != remainders.target()) {
      int vertex = path.topInt();
      Polling.poll(vertex, engine);
      int arc = nextArcs.popInt();
      if (arc == out.end(vertex)) {
        path.popInt();
        continue;
      }
      nextArcs.push(arc + 1);
      int next = out.page(vertex).target(arc);
      int from = slot(vertex);
      int slot = slot(next);
      if (states[slot] == SETTLED
          && hops[slot] == hops[from] + 1
          && slacks[slot] == slacks[from] + slackOf(vertex, out.page(vertex), arc)) {
        states[slot] = TRACED;
        path.push(next);
        nextArcs.push(out.start(next));
      }
    }
    return path.toIntArray();
  }
}
