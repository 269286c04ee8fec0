package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.algorithms.reachability.live.Labelling;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import java.util.Arrays;

/** Exact landmarks and ranks, by vertex, for a {@link LiveReach} to start from. */
final class FreshLabelling implements Labelling {
  /** A strong component is worth a hub if it has one in this many of the vertices. */
  private static final int HUB_SHARE = 256;

  private final Condensation condensation;
  private final int[] landmarks;
  private final long[] bits;
  private final int[] order;
  private final int[] secondRanks;
  private final int hub;

  FreshLabelling(Graph graph, Engine engine) {
    this.condensation = Condensation.of(graph, engine).byLevel(engine);
    engine.progress("indexing", 0);
    Layers layers = Layers.ofOrdered(condensation.dag, engine);
    this.landmarks = layers.bestConnected(WORDS * Long.SIZE, engine);
    this.bits = layers.landmarkBits(landmarks, 2 * WORDS, engine);
    // By the longest path to a sink, with ties the other way round, so that the orders differ most.
    int[] heights = layers.heights(engine);
    this.secondRanks = Vertices.inverse(Vertices.sortedBy(heights, engine), engine);
    this.order = Vertices.sortedBy(condensation.componentOf, engine);
    this.hub = chooseHub(graph.out(), graph.in(engine));
  }

  private int chooseHub(Adjacency out, Adjacency in) {
    int largest = Vertices.NONE;
    int size = Math.max(1, out.vertexCount() / HUB_SHARE);
    for (int component = 0; component < condensation.count; component++) {
      if (condensation.size(component) > size) {
        largest = component;
        size = condensation.size(component);
      }
    }
    int best = Vertices.NONE;
    int most = 0;
    for (int index = 0; largest != Vertices.NONE && index < size; index++) {
      int member = condensation.member(largest, index);
      int degree = Math.min(out.degree(member), in.degree(member));
      best = degree > most ? member : best;
      most = Math.max(most, degree);
    }
    return best;
  }

  @Override
  public int[] order() {
    return order;
  }

  @Override
  public int[] landmarks() {
    return Arrays.stream(landmarks)
        .map(component -> component < 0 ? component : condensation.member(component, 0))
        .toArray();
  }

  @Override
  public int hub() {
    return hub;
  }

  @Override
  public long below(int vertex, int word) {
    return bits[2 * WORDS * condensation.componentOf[vertex] + word];
  }

  @Override
  public long above(int vertex, int word) {
    return bits[2 * WORDS * condensation.componentOf[vertex] + WORDS + word];
  }

  @Override
  public int rank(int vertex, int order) {
    int component = condensation.componentOf[vertex];
    return order == 0 ? component : -secondRanks[component];
  }
}
