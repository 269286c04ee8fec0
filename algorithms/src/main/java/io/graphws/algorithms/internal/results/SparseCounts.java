package io.graphws.algorithms.internal.results;

import io.graphws.algorithms.Counts;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The counts of a few vertices, and 0 for the rest. */
public final class SparseCounts implements Counts {
  private final Graph graph;
  private final int[] members;
  private final Counts byPlace;

  /** Takes over the ascending vertices, and a count for each place among them. */
  public SparseCounts(Graph graph, int[] members, Counts byPlace) {
    this.graph = graph;
    this.members = members;
    this.byPlace = byPlace;
  }

  @Override
  public long get(int vertex) {
    int place = Arrays.binarySearch(members, Vertices.checkIndex(graph, vertex));
    return place < 0 ? 0 : byPlace.get(place);
  }

  @Override
  public long get(String id) {
    return get(graph.vertex(id));
  }

  @Override
  public LongStream values() {
    return IntStream.range(0, graph.vertexCount()).mapToLong(this::get);
  }

  @Override
  public int[] top(int count) {
    return TopK.topOfFew(graph.vertexCount(), members, count, vertex -> (double) get(vertex));
  }

  @Override
  public String toString() {
    return Listing.ofValues(graph, this::get);
  }
}
