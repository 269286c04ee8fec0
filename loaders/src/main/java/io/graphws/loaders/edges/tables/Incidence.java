package io.graphws.loaders.edges.tables;

import io.graphws.graphs.Graph;
import io.graphws.loaders.edges.Pieces;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/** Counts the edges at a few vertices, with one pass and no transpose. */
final class Incidence {
  private Incidence() {}

  /** Counts the edges with an end among some ids. */
  static long count(Pieces graph, Collection<String> ids) {
    List<String> ends = List.copyOf(ids);
    return graph.ask((piece, engine) -> count(piece, ends), Long::sum);
  }

  private static long count(Graph piece, List<String> ids) {
    BitSet chosen = new BitSet();
    ids.forEach(id -> piece.ids().find(id).ifPresent(chosen::set));
    long[] count = {0};
    piece.forEachEdge(
        (source, target, weight) -> {
          count[0] += chosen.get(source) || chosen.get(target) ? 1 : 0;
          return true;
        });
    return count[0];
  }

  /** Counts the arcs from one id to another. Either may be no vertex. */
  static long between(Pieces graph, String source, String target) {
    return graph.ask((piece, engine) -> between(piece, source, target), Long::sum);
  }

  private static long between(Graph piece, String source, String target) {
    int from = piece.ids().find(source).orElse(-1);
    int to = piece.ids().find(target).orElse(-1);
    return from < 0 || to < 0 || !piece.out().hasArc(from, to)
        ? 0
        : Arrays.stream(piece.out().neighbors(from)).filter(other -> other == to).count();
  }
}
