package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.traversal.Tarjan;
import io.graphws.algorithms.internal.traversal.Traversal;
import io.graphws.algorithms.internal.vertices.Polling;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparators;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds what many sources all reach, for {@link CommonReach}. A sweep down the acyclic graph of the
 * strong components carries a bit for each of 64 sources, and ends as soon as they can meet in no
 * new place. The places where they met then count as one source, in the next round.
 *
 * <p>Sources that are close in a spanning forest are swept together, so most sweeps are short.
 */
final class MeetingSweep {
  private final Adjacency dag;
  private final Engine engine;

  /** For each component, the sources that are known to reach it. */
  private final long[] bits;

  /** Every arc leads to a lesser number. */
  private final IntHeapPriorityQueue waiting =
      new IntHeapPriorityQueue(IntComparators.OPPOSITE_COMPARATOR);

  /** Those that wait, and perhaps some that have been swept and have no bits again. */
  private final IntArrayList found = new IntArrayList();

  private final IntArrayList meetings = new IntArrayList();
  private long all;

  /** How many components it has swept, which is a measure of its work. */
  long swept;

  MeetingSweep(Adjacency dag, Engine engine) {
    this.dag = dag;
    this.engine = engine;
    this.bits = new long[dag.vertexCount()];
  }

  /** Returns the vertices that every source is or reaches. */
  static BitSet common(Graph graph, int[] sources, Engine engine) {
    BitSet reached = Traversal.reached(graph, sources, engine);
    int count = graph.vertexCount();
    int[] states = Vertices.ints(count, v -> reached.get(v) ? Tarjan.UNVISITED : ~0, engine);
    int components = Tarjan.number(graph.out(), states, 1, engine); // nothing leads to the rest, 0
    int[] componentOf = Vertices.ints(count, vertex -> ~states[vertex], engine);
    Adjacency dag = Condensation.contract(graph.out(), componentOf, components, engine);
    BitSet starts = new BitSet();
    Arrays.stream(sources).forEach(source -> starts.set(componentOf[source]));
    BitSet met = new BitSet();
    Arrays.stream(new MeetingSweep(dag, engine).meetAll(starts.stream().toArray()))
        .forEach(met::set);
    return Traversal.reached(
        graph, engine.range(0, count).where(vertex -> met.get(componentOf[vertex])), engine);
  }

  /** Returns components that reach just what all of these do. */
  int[] meetAll(int[] components) {
    int[] places = preorder();
    int[] sorted = components.clone();
    IntArrays.radixSort(Arrays.stream(sorted).map(one -> places[one]).toArray(), sorted);
    List<int[]> round = Arrays.stream(sorted).mapToObj(one -> new int[] {one}).toList();
    while (round.size() > 1) {
      List<int[]> next = new ArrayList<>();
      for (int first = 0; first < round.size(); first += Long.SIZE) {
        int[] met = meet(round.subList(first, Math.min(round.size(), first + Long.SIZE)));
        if (met.length == 0) {
          return met;
        }
        next.add(met);
      }
      round = next;
    }
    return round.get(0);
  }

  /** Returns each component's place in the forest in which its last successor is its parent. */
  private int[] preorder() {
    int[] parents =
        Vertices.ints(
            bits.length,
            one -> dag.degree(one) == 0 ? Vertices.NONE : dag.page(one).target(dag.end(one) - 1),
            engine);
    int[] sizes = new int[bits.length];
    int[] places = new int[bits.length];
    int total = 0;
    for (int one = bits.length - 1; one >= 0; one--) { // first within the parent's subtree
      Polling.poll(one, engine);
      sizes[one]++;
      if (parents[one] == Vertices.NONE) {
        places[one] = total;
        total += sizes[one];
      } else {
        places[one] = 1 + sizes[parents[one]];
        sizes[parents[one]] += sizes[one];
      }
    }
    for (int one = 0; one < bits.length; one++) {
      Polling.poll(one, engine);
      places[one] += parents[one] == Vertices.NONE ? 0 : places[parents[one]];
    }
    return places;
  }

  private int[] meet(List<int[]> sources) {
    all = -1L >>> (Long.SIZE - sources.size());
    meetings.clear();
    for (int source = 0; source < sources.size(); source++) {
      for (int component : sources.get(source)) {
        reach(component, 1L << source, true);
      }
    }
    while (mayMeetAgain()) {
      // So many steps pay for the next test.
      for (int steps = waiting.size(); steps > 0; steps--) {
        sweep(waiting.dequeueInt());
      }
    }
    while (!found.isEmpty()) {
      bits[found.popInt()] = 0;
    }
    waiting.clear();
    return meetings.toIntArray();
  }

  private void sweep(int component) {
    Polling.poll((int) swept++, engine);
    long sources = bits[component];
    bits[component] = 0;
    ArcPage page = dag.page(component);
    for (int arc = dag.start(component), end = dag.end(component); arc < end; arc++) {
      reach(page.target(arc), sources, sources != all);
    }
  }

  private void reach(int component, long sources, boolean isAboveMeetings) {
    long before = bits[component];
    bits[component] |= sources;
    if (before == 0) {
      waiting.enqueue(component);
      found.add(component);
    }
    if (isAboveMeetings && before != all && bits[component] == all) {
      meetings.add(component);
    }
  }

  /** A new meeting takes every source, by ways that pass no earlier one. */
  private boolean mayMeetAgain() {
    long searching = 0;
    int kept = 0;
    for (int i = 0; i < found.size(); i++) {
      int component = found.getInt(i);
      if (bits[component] != 0) {
        found.set(kept++, component);
        searching |= bits[component] == all ? 0 : bits[component];
      }
    }
    found.size(kept);
    return searching == all;
  }
}
