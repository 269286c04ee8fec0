package io.graphws.algorithms.reachability;

import io.graphws.graphs.Graph;
import java.util.StringJoiner;

/** A graph that must be acyclic has a cycle. */
public final class CycleException extends IllegalArgumentException {
  private static final int SHOWN = 20;

  private final int[] cycle;

  CycleException(Graph graph, int[] cycle) {
    super(describe(graph, cycle));
    this.cycle = cycle;
  }

  /** Returns the vertices along the cycle, with the first again at the end. */
  public int[] cycle() {
    return cycle.clone();
  }

  private static String describe(Graph graph, int[] cycle) {
    StringJoiner text = new StringJoiner(" -> ", "the graph has a cycle: ", "");
    boolean shortened = cycle.length > SHOWN;
    for (int i = 0; i < cycle.length; i++) {
      if (!shortened || i < SHOWN / 2 || i >= cycle.length - 3) {
        text.add(graph.id(cycle[i]));
      } else if (i == SHOWN / 2) {
        text.add("...");
      }
    }
    return text + (shortened ? " (" + (cycle.length - 1) + " edges)" : "");
  }
}
