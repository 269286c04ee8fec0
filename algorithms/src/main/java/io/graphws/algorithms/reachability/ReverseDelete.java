package io.graphws.algorithms.reachability;

import io.graphws.engine.Engine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Tries the edges of a strong graph in turn, and removes each without which it stays strong: the
 * root must still reach every vertex, and be reached by it.
 *
 * <p>A search for each edge would take quadratic time on a long, thin graph. But the order is known
 * beforehand, so it halves the edges again and again, as in Eppstein, <i>Offline Algorithms for
 * Dynamic Minimum Spanning Tree Problems</i>. While one stretch of them is tried no other changes,
 * and a {@link Sparsifier} shrinks the graph to about the size of that stretch. One worker may use
 * an instance for many graphs.
 */
final class ReverseDelete {
  private final BitSet needed = new BitSet();
  private final Sparsifier sparsifier;

  /** For each depth of halving, the graph and its reverse. */
  private final List<Flowgraph> forwards = new ArrayList<>();

  private final List<Flowgraph> backwards = new ArrayList<>();

  ReverseDelete(Engine engine) {
    this.sparsifier = new Sparsifier(needed, engine);
  }

  /** Returns the edges that stay, until the next call. Each arc must be the edge of its number. */
  BitSet needed(Flowgraph graph) {
    needed.clear();
    decide(graph, graph.reversed(), 0, graph.arcCount, 0);
    return needed;
  }

  /** Returns how many arcs it has read, which is a measure of its work. */
  long arcsRead() {
    return sparsifier.arcsRead;
  }

  private void decide(Flowgraph forward, Flowgraph backward, int from, int until, int depth) {
    if (depth == forwards.size()) {
      forwards.add(new Flowgraph());
      backwards.add(new Flowgraph());
    }
    Flowgraph ahead = forwards.get(depth);
    Flowgraph behind = backwards.get(depth);
    int undecided =
        sparsifier.shrink(forward, from, until, ahead)
            + sparsifier.shrink(backward, from, until, behind);
    if (undecided > 0) {
      int middle = (from + until) >>> 1;
      decide(ahead, behind, from, middle, depth + 1);
      decide(ahead, behind, middle, until, depth + 1);
    }
  }
}
