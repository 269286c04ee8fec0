package io.graphws.algorithms.communities;

import io.graphws.engine.Engine;
import java.util.Random;

/**
 * Leiden's first phase: moves each vertex to its best community, and looks again at its neighbours.
 */
final class LocalMoves extends SubRounds {
  /** A gain must exceed this share of the vertex's strength, or it may be mere rounding. */
  private static final double NOISE = 1e-12;

  /** Neighbours that move at once can undo each other's gains, so this is what ends it at worst. */
  private static final int MAX_PASSES = 32;

  LocalMoves(Network network, int[] communities, Engine engine) {
    super(network, communities, communities, network.strengthsOf(communities, engine), engine);
  }

  /** Stops after a pass that gains no more than the tolerance, and returns the expected gain. */
  double run(double tolerance, Random random) {
    double total = 0;
    double gain = Double.POSITIVE_INFINITY;
    for (int passes = 0; passes < MAX_PASSES && gain > tolerance; passes++) {
      gain = pass(random);
      total += gain;
    }
    return total;
  }

  @Override
  double consider(int vertex, NeighborWeights sums) {
    settled[vertex] = true;
    sums.restart(network.links.degree(vertex));
    sums.addRow(network.links, vertex, groups);
    int own = groups[vertex];
    long strength = network.strengths[vertex];
    double staying = network.gain(sums.weightOf(own), strength, strengths[own] - strength);
    int best = own;
    double most = staying + NOISE * Network.toShare(strength);
    if (most < 0 && strengths[vertex] == 0) { // nobody else can choose this empty community
      best = vertex;
      most = 0;
    }
    for (int i = 0; i < sums.size(); i++) {
      double gain = network.gain(sums.weight(i), strength, strengths[sums.group(i)]);
      if (gain > most) {
        best = sums.group(i);
        most = gain;
      }
    }
    if (best == own) {
      return 0;
    }
    choose(vertex, best);
    unsettleNeighbors(vertex, best);
    return most - staying;
  }

  /** A neighbour of this sub-round is reading its flag, so the vertex looks again in its place. */
  private void unsettleNeighbors(int vertex, int community) {
    int[] targets = network.links.targets(vertex);
    for (int arc = network.links.start(vertex), end = network.links.end(vertex); arc < end; arc++) {
      int other = targets[arc];
      if (isUp(other)) {
        settled[vertex] = false;
      } else if (settled[other] && groups[other] != community) {
        settled[other] = false;
      }
    }
  }
}
