package io.graphws.loaders.edges.tables;

import io.graphws.graphs.Graph;
import io.graphws.loaders.edges.Pieces;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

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

  /** Counts the edges at each of some ids. */
  static long[] degrees(Pieces graph, List<String> ids) {
    List<String> ends = List.copyOf(ids);
    return graph.ask(
        (piece, engine) -> degrees(piece, ends),
        (some, others) ->
            IntStream.range(0, some.length).mapToLong(at -> some[at] + others[at]).toArray());
  }

  private static long[] degrees(Graph piece, List<String> ids) {
    long[] degrees = new long[piece.vertexCount()];
    piece.forEachEdge(
        (source, target, weight) -> {
          degrees[source]++;
          degrees[target]++;
          return true;
        });
    return ids.stream()
        .map(piece.ids()::find)
        .mapToLong(vertex -> vertex.isPresent() ? degrees[vertex.getAsInt()] : 0)
        .toArray();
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
