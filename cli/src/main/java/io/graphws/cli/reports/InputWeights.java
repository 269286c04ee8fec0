package io.graphws.cli.reports;

import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Gives the edges of a result the weights that they had in the input. */
final class InputWeights {
  private InputWeights() {}

  /** An edge that stands for several has the least of their weights. */
  static Graph restore(Graph result, Graph input, Engine engine) {
    if (result.isWeighted()) {
      return result;
    } else if (result.equals(input.unweighted())) {
      return input;
    }
    int[] inInput = new int[result.vertexCount()];
    Arrays.setAll(inInput, vertex -> input.vertex(result.id(vertex)));
    IntArrayList sources = new IntArrayList();
    IntArrayList targets = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    result.forEachEdge(
        (source, target, unused) ->
            sources.add(source)
                && targets.add(target)
                && weights.add(weight(input.out(), inInput[source], inInput[target])));
    return result.withEdges(
        sources.toIntArray(), targets.toIntArray(), weights.toDoubleArray(), engine);
  }

  /** A spanning tree may follow an edge against its direction. */
  private static double weight(Adjacency arcs, int source, int target) {
    int arc = arcs.find(source, target);
    return arc >= 0
        ? arcs.page(source).weight(arc)
        : arcs.page(target).weight(arcs.find(target, source));
  }
}
