package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.vertices.Atomics;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What each component reaches, as intervals of a {@link TreeCover}: the compressed closure of
 * Agrawal, Borgida and Jagadish. Histories and hierarchies need few. A source's label is not kept,
 * since no other is made from it. Thread-safe once built.
 */
final class IntervalLabels {
  private static final int MAX_TAIL = 6;

  final TreeCover cover;
  final IntervalPages pages;
  private final Condensation condensation;
  private final Adjacency dag;

  /**
   * A label is a base and then a short tail. A component with one successor shares its base, and
   * copies only the tail. Each part is an address in the pages.
   */
  private final long[] bases;

  private final long[] tails;

  private final int[] counts;

  private IntervalLabels(Condensation condensation, TreeCover cover, long budget) {
    this.cover = cover;
    this.pages = new IntervalPages(budget);
    this.condensation = condensation;
    this.dag = condensation.dag;
    this.bases = new long[condensation.count];
    this.tails = new long[condensation.count];
    this.counts = new int[condensation.count];
  }

  /** Returns null as soon as it shows that bit rows would be faster, or the budget is spent. */
  static @Nullable IntervalLabels tryToBuild(
      Condensation condensation, long budget, String phase, Engine engine) {
    Adjacency dag = condensation.dag;
    int[] heights = TreeCover.heights(dag, engine);
    IntervalLabels labels =
        new IntervalLabels(condensation, new TreeCover(condensation, heights, engine), budget);
    Progress progress = engine.progress(phase, condensation.count);
    return new Labelling(labels, dag, progress, engine).run(heights) ? labels : null;
  }

  /**
   * Brings into cache the labels that some components' own are made from, so that the misses
   * overlap. It takes either the sources among them or the others.
   */
  void prefetch(
      int from, int until, IntUnaryOperator componentAt, boolean sources, IntervalUnion scratch) {
    long[] parts = scratch.intervals;
    int count = 0;
    for (int index = from; index < until; index++) {
      int component = componentAt.applyAsInt(index);
      if (cover.isSource(component) == sources) {
        count = listParts(component, parts, count);
      }
    }
    for (int i = 0; i < count; i++) {
      // A merge reads one stale word past its lists, which must not be negative.
      parts[i] = IntervalPages.size(parts[i]) == 0 ? 0 : pages.touch(parts[i]) & Long.MAX_VALUE;
    }
  }

  private int listParts(int component, long[] parts, int listed) {
    ArcPage arcs = dag.page(component);
    int count = listed;
    for (int arc = dag.start(component), end = dag.end(component);
        arc < end && count + 2 <= parts.length;
        arc++) {
      parts[count++] = tails[arcs.target(arc)];
      parts[count] = bases[arcs.target(arc)];
      count += dag.degree(component) > 1 ? 1 : 0;
    }
    return count;
  }

  long intervalsBelow(int component) {
    long intervals = 0;
    ArcPage arcs = dag.page(component);
    for (int arc = dag.start(component), end = dag.end(component); arc < end; arc++) {
      intervals +=
          IntervalPages.size(bases[arcs.target(arc)]) + IntervalPages.size(tails[arcs.target(arc)]);
    }
    return intervals;
  }

  /** Labels a component whose successors have their labels. Returns false if there is no room. */
  boolean label(int component, IntervalUnion union, IntervalPages.Writer writer) {
    if (cover.isSource(component)) {
      return true;
    }
    int successor = onlySuccessor(component);
    if (successor != Vertices.NONE && IntervalPages.size(tails[successor]) < MAX_TAIL) {
      union.clear();
      pages.extend(tails[successor], union);
      appendOwn(component, union);
      Atomics.setOpaque(bases, component, bases[successor]);
      counts[component] = counts[successor] + condensation.size(component);
      return store(writer.store(union), tails, component);
    }
    unite(component, union);
    counts[component] = union.positionCount();
    return store(writer.store(union), union.size < MAX_TAIL ? tails : bases, component);
  }

  /**
   * A repeat may store its own copy's address at the same moment. Either will do, but no mixture.
   */
  private static boolean store(long address, long[] addresses, int component) {
    if (address != IntervalPages.NO_ROOM) {
      Atomics.setOpaque(addresses, component, address);
    }
    return address != IntervalPages.NO_ROOM;
  }

  private int onlySuccessor(int component) {
    return dag.degree(component) == 1
        ? dag.page(component).target(dag.start(component))
        : Vertices.NONE;
  }

  private void addLabel(int component, IntervalUnion union) {
    pages.extend(bases[component], union);
    pages.extend(tails[component], union);
    union.endList();
  }

  private void appendOwn(int component, IntervalUnion union) {
    int position = cover.position(component);
    union.append(position, position + condensation.size(component));
  }

  private void unite(int component, IntervalUnion union) {
    union.clear();
    ArcPage arcs = dag.page(component);
    for (int arc = dag.start(component), end = dag.end(component); arc < end; arc++) {
      addLabel(arcs.target(arc), union);
    }
    union.merge();
    appendOwn(component, union);
  }

  /** Sets the union to all that a component reaches, its own vertices included. */
  void load(int component, IntervalUnion union) {
    if (cover.isSource(component)) {
      unite(component, union);
    } else {
      union.clear();
      addLabel(component, union);
    }
  }

  /** Gives the successors of a component that another of them reaches. */
  void forEachShortcut(int component, IntervalUnion union, IntConsumer successors) {
    union.clear();
    int[] all = dag.neighbors(component);
    for (int successor : all) {
      addLabel(successor, union);
      union.dropLastPosition();
    }
    union.merge();
    for (int successor : all) {
      if (union.contains(cover.position(successor) + condensation.size(successor) - 1)) {
        successors.accept(successor);
      }
    }
  }

  /** Returns the number of vertices that a component reaches, its own included. */
  int count(int component, IntervalUnion scratch) {
    if (!cover.isSource(component)) {
      return counts[component];
    } else if (dag.degree(component) == 1) {
      return condensation.size(component) + counts[onlySuccessor(component)];
    }
    unite(component, scratch);
    return scratch.positionCount();
  }
}
