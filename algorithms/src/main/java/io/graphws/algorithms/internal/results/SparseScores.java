package io.graphws.algorithms.internal.results;

import io.graphws.algorithms.Scores;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The scores of a few vertices, and one for all the rest. Takes over its map, which nothing may
 * change afterwards.
 */
public final class SparseScores implements Scores {
  private final Graph graph;
  private final Int2DoubleMap scores;
  private final double rest;

  public SparseScores(Graph graph, Int2DoubleMap scores, double rest) {
    this.graph = graph;
    this.scores = scores;
    this.rest = rest;
  }

  @Override
  public double get(int vertex) {
    return scores.getOrDefault(Vertices.checkIndex(graph, vertex), rest);
  }

  @Override
  public double get(String id) {
    return get(graph.vertex(id));
  }

  @Override
  public DoubleStream values() {
    return IntStream.range(0, graph.vertexCount()).mapToDouble(this::get);
  }

  @Override
  public int[] top(int count) {
    int[] few = scores.keySet().toIntArray();
    Arrays.sort(few);
    return TopK.topOfFew(graph.vertexCount(), few, count, this::get);
  }

  @Override
  public String toString() {
    return Listing.ofValues(graph, this::get);
  }
}
