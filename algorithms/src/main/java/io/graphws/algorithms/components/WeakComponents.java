package io.graphws.algorithms.components;

import io.graphws.algorithms.internal.vertices.UnionFind;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.IntRange;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Union-find with neighbour sampling, as in Afforest. Two arcs from each vertex nearly always
 * assemble the largest component, whose other arcs can then be skipped.
 */
final class WeakComponents {
  private static final int VOTERS = 1024;
  private static final int CAPACITY = 256;

  private final Adjacency out;

  /** A directed graph's incoming arcs, if they are at hand. */
  private final @Nullable Adjacency in;

  private final UnionFind sets;
  private final int[] parents;

  /** A set's root, and its share of some evenly spread vertices. */
  private record Vote(int root, double share) {}

  private WeakComponents(Adjacency out, @Nullable Adjacency in, Engine engine) {
    this.out = out;
    this.in = in;
    // Rows are sorted, so the first arc can be linked with no search and no CAS.
    this.parents =
        engine
            .range(0, out.vertexCount())
            .map(
                int[]::new,
                (from, until, least, at) -> {
                  for (int vertex = from; vertex < until; vertex++) {
                    least[vertex] =
                        out.degree(vertex) == 0
                            ? vertex
                            : Math.min(vertex, out.page(vertex).target(out.start(vertex)));
                  }
                });
    this.sets = new UnionFind(parents);
  }

  static int[] labels(Graph graph, Engine engine) {
    boolean bothEnds = graph.hasIn(); // read once: another thread may be building them
    Adjacency in = bothEnds && graph.isDirected() ? graph.in(engine) : null;
    return new WeakComponents(graph.out(), in, engine).run(bothEnds, engine);
  }

  /** An arc may be skipped only if its other end has it too, and doesn't skip it. */
  private int[] run(boolean bothEnds, Engine engine) {
    IntRange all = engine.range(0, parents.length);
    Progress progress = engine.progress("linking", parents.length);
    PerWorker<Linker> linkers = engine.perWorker(Linker::new);
    Vote vote = vote(sets.flatten(engine));
    if (bothEnds && vote.share() < 0.5) {
      all.forEach((from, until) -> linkers.get().linkLastArcs(from, until));
      vote = vote(sets.flatten(engine));
    }
    int skipped = bothEnds && vote.share() >= 0.25 ? vote.root() : Vertices.NONE;
    boolean downwardOnly = bothEnds && in == null && skipped == Vertices.NONE;
    long unions =
        all.count(
            (from, until) -> {
              progress.advance(until - from);
              Linker linker = linkers.get();
              long made = linker.linkRows(out, from, until, skipped, downwardOnly);
              return in == null || skipped == Vertices.NONE
                  ? made
                  : made + linker.linkRows(in, from, until, skipped, false);
            });
    return unions == 0 ? parents : sets.flatten(engine);
  }

  private static Vote vote(int[] roots) {
    Int2IntOpenHashMap votes = new Int2IntOpenHashMap();
    int leader = Vertices.NONE;
    int voters = 0;
    for (int vertex = 0; vertex < roots.length; vertex += 1 + roots.length / VOTERS, voters++) {
      if (votes.addTo(roots[vertex], 1) >= votes.get(leader)) {
        leader = roots[vertex];
      }
    }
    return new Vote(leader, votes.get(leader) / (1.0 + voters));
  }

  /**
   * Collects pairs, and sifts them in stages whose cache misses overlap, as those of a union can't.
   */
  private final class Linker {
    private final int[] firsts = new int[CAPACITY];
    private final int[] seconds = new int[CAPACITY];

    void linkLastArcs(int from, int until) {
      int size = 0;
      for (int vertex = from; vertex < until; vertex++) {
        if (out.degree(vertex) > 0) {
          firsts[size] = vertex;
          seconds[size++] = out.page(vertex).target(out.end(vertex) - 1);
        }
        if (size == CAPACITY) {
          link(size);
          size = 0;
        }
      }
      link(size);
    }

    /** Returns the number of unions that it made. */
    long linkRows(Adjacency rows, int from, int until, int skipped, boolean downwardOnly) {
      long unions = 0;
      int size = 0;
      int always = downwardOnly ? 0 : -1;
      int linked = downwardOnly ? 1 : 0; // a first arc that leads down was the first link
      for (int vertex = from; vertex < until; vertex++) {
        if (parents[vertex] == skipped) {
          continue;
        }
        ArcPage page = rows.page(vertex);
        for (int arc = rows.start(vertex) + linked, end = rows.end(vertex); arc < end; arc++) {
          firsts[size] = vertex;
          seconds[size] = page.target(arc);
          size += (always | (page.target(arc) - vertex)) >>> 31;
          if (size == CAPACITY) {
            unions += link(size);
            size = 0;
          }
        }
      }
      return unions + link(size);
    }

    private int link(int size) {
      int apart = climb(climb(climb(size)));
      int unions = 0;
      for (int i = 0; i < apart; i++) {
        unions += sets.union(firsts[i], seconds[i]) ? 1 : 0;
      }
      return unions;
    }

    /** Replaces each pair by its parents, and keeps those that still differ. */
    private int climb(int size) {
      int kept = 0;
      for (int i = 0; i < size; i++) {
        int first = parents[firsts[i]];
        int second = parents[seconds[i]];
        firsts[kept] = first;
        seconds[kept] = second;
        kept += -(first ^ second) >>> 31;
      }
      return kept;
    }
  }
}
