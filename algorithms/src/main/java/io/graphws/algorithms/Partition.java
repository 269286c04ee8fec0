package io.graphws.algorithms;

import io.graphws.graphs.Graph;
import java.util.Arrays;

/** A division of a graph's vertices into groups, each labelled by one vertex. */
public final class Partition {
  private final Graph graph;
  private final int[] labels;

  private Partition(Graph graph, int[] labels) {
    this.graph = graph;
    this.labels = labels;
  }

  /** Takes over each vertex's label, which the caller must not change afterwards. */
  public static Partition wrap(Graph graph, int[] labels) {
    return new Partition(graph, labels);
  }

  /** Returns the vertex that labels this vertex's group. */
  public int label(int vertex) {
    return labels[vertex];
  }

  /** Returns the id that labels the group of the vertex with this id, which must exist. */
  public String label(String id) {
    return graph.id(labels[graph.vertex(id)]);
  }

  /** Returns the size of each group, in the order of their labels. It takes linear time. */
  public int[] sizes() {
    int[] sizes = new int[labels.length];
    for (int label : labels) {
      sizes[label]++;
    }
    return Arrays.stream(sizes).filter(size -> size > 0).toArray();
  }
}
