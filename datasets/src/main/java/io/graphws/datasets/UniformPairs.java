package io.graphws.datasets;

import io.graphws.engine.Engine;
import io.graphws.graphs.VertexIds;

/**
 * The first few of all pairs in a shuffled order, so they are distinct however dense the graph.
 *
 * @param ordered whether a pair and its reverse are two, rather than one that faces either way
 */
record UniformPairs(int vertices, long edges, boolean ordered) implements Family {
  UniformPairs {
    Family.check("vertices", vertices, 0, VertexIds.MAX_VERTICES);
    Family.check("edges", edges, 0, count(vertices, ordered));
  }

  private static long count(int vertices, boolean ordered) {
    return (ordered ? 2 : 1) * Family.pairs(vertices);
  }

  @Override
  public Drawing prepare(long seed, Engine engine) {
    FeistelPermutation pairs = new FeistelPermutation(count(vertices, ordered), seed, 0);
    return new Drawing(
        edges,
        (item, sink) -> {
          // Pair number p joins vertex p mod n to the one 1 + p / n further round a circle.
          long pair = pairs.apply(item);
          int near = (int) (pair % vertices);
          int far = (int) ((near + 1 + pair / vertices) % vertices);
          boolean forward = ordered || new SplitMix64(seed, item).next() < 0;
          sink.add(forward ? near : far, forward ? far : near);
        });
  }
}
