package io.graphws.algorithms.communities;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import java.util.Random;

/**
 * Leiden's second phase: rebuilds each community from single vertices into connected parts. A
 * vertex that is still alone may join a neighbour's part, and then neither of them moves again. So
 * a part always has the vertex whose number it bears.
 */
final class Refinement extends SubRounds {
  Refinement(Network network, int[] communities, Engine engine) {
    super(
        network,
        Vertices.identity(network.size(), engine),
        communities,
        network.strengths.clone(),
        engine);
  }

  /** Returns each vertex's part. */
  int[] run(Random random) {
    pass(random);
    return groups;
  }

  @Override
  double consider(int vertex, NeighborWeights sums) {
    sums.restart(network.links.degree(vertex));
    sums.addInside(network.links, vertex, groups, communities);
    int best = Vertices.NONE;
    double most = 0;
    for (int i = 0; i < sums.size(); i++) {
      int part = sums.group(i);
      double gain = network.gain(sums.weight(i), network.strengths[vertex], strengths[part]);
      if (gain > most
          && part != vertex
          && (!isUp(part) || settled[part])) { // or its vertex may be leaving it now
        best = part;
        most = gain;
      }
    }
    if (best != Vertices.NONE) {
      choose(vertex, best);
      settled[best] = true;
    }
    return most;
  }
}
