package io.graphws.algorithms.reachability;

import io.graphws.algorithms.PairConsumer;
import io.graphws.algorithms.internal.vertices.Polling;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.LoopOptions;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Thins each strong component until no edge can go. It starts from a tree out of the least member
 * and a tree into it, which keep the component strong, and drops each edge that has a detour. The
 * order in which it tries them decides which stay.
 */
final class MinimalStrongSubgraphs {
  private final Condensation condensation;
  private final SpanningArcs outward;
  private final SpanningArcs inward;

  /** Vertices that hang from one neighbour in both trees. No detour can lead through them. */
  private final boolean[] pendant;

  MinimalStrongSubgraphs(Condensation condensation, Engine engine) {
    Graph graph = condensation.graph;
    this.condensation = condensation;
    this.outward = new SpanningArcs(graph.out(), condensation, engine);
    this.inward =
        graph.isDirected() ? new SpanningArcs(graph.in(engine), condensation, engine) : outward;
    this.pendant = new boolean[graph.vertexCount()];
    markPendants(engine);
    if (!graph.isDirected()) {
      return; // every vertex is pendant
    }
    int[] places = new int[pendant.length];
    Progress progress = engine.progress("thinning cycles", graph.vertexCount());
    PerWorker<ReverseDelete> deletions = engine.perWorker(() -> new ReverseDelete(engine));
    engine
        .range(0, condensation.count)
        .with(LoopOptions.defaults().maxBatch(64))
        .forEach(
            (from, until) -> {
              for (int component = from; component < until; component++) {
                if (!pendant[condensation.member(component, 0)]) {
                  thin(component, places, deletions.get());
                }
                progress.advance(condensation.size(component));
              }
            });
  }

  private void markPendants(Engine engine) {
    Arrays.fill(pendant, true);
    for (int vertex = 0; vertex < pendant.length; vertex++) {
      if (outward.parents[vertex] != inward.parents[vertex]) {
        unmarkAncestors(vertex, engine);
      }
    }
  }

  private void unmarkAncestors(int start, Engine engine) {
    IntArrayList stack = IntArrayList.of(start);
    while (!stack.isEmpty()) {
      int vertex = stack.popInt();
      if (vertex != Vertices.NONE && pendant[vertex]) {
        Polling.poll(vertex, engine);
        pendant[vertex] = false;
        stack.push(outward.parents[vertex]);
        stack.push(inward.parents[vertex]);
      }
    }
  }

  void forEachEdge(PairConsumer consumer, Engine engine) {
    for (int vertex = 0; vertex < pendant.length; vertex++) {
      Polling.poll(vertex, engine);
      int from = outward.parents[vertex];
      int to = inward.parents[vertex];
      if (from != Vertices.NONE) {
        consumer.accept(from, vertex);
      }
      if (to != Vertices.NONE && outward.parents[to] != vertex && condensation.graph.isDirected()) {
        consumer.accept(vertex, to);
      }
    }
  }

  private void thin(int component, int[] places, ReverseDelete deletion) {
    IntArrayList members = new IntArrayList();
    for (int i = 0; i < condensation.size(component); i++) {
      int vertex = condensation.member(component, i);
      if (!pendant[vertex]) {
        places[vertex] = members.size();
        members.add(vertex);
      }
    }
    Flowgraph trees = bothTrees(members, places);
    BitSet needed = deletion.needed(trees);
    for (int edge = needed.nextClearBit(0);
        edge < trees.arcCount;
        edge = needed.nextClearBit(edge + 1)) {
      int source = members.getInt(trees.tails[edge]);
      int target = members.getInt(trees.heads[edge]);
      outward.drop(target, source);
      inward.drop(source, target);
    }
  }

  /** Lists each member's edge in and its edge out, unless an earlier member has listed it. */
  private Flowgraph bothTrees(IntArrayList members, int[] places) {
    Flowgraph trees = new Flowgraph();
    trees.reset(members.size(), Math.multiplyExact(2, members.size() - 1));
    for (int place = 1; place < members.size(); place++) {
      int vertex = members.getInt(place);
      int from = outward.parents[vertex];
      int to = inward.parents[vertex];
      if (from > vertex || inward.parents[from] != vertex) {
        trees.add(places[from], place, trees.arcCount);
      }
      if (to > vertex || outward.parents[to] != vertex) {
        trees.add(place, places[to], trees.arcCount);
      }
    }
    return trees;
  }
}
