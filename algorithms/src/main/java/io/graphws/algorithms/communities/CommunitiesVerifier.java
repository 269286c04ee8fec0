package io.graphws.algorithms.communities;

import io.graphws.algorithms.Partition;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.WrongResultException;
import io.graphws.algorithms.internal.verify.Verification;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Checks what is promised of communities. That no others are better is not among that. */
final class CommunitiesVerifier {
  private CommunitiesVerifier() {}

  static Verified checkModularity(Graph graph, double resolution, Communities result) {
    Partition partition = result.partition();
    double[] ends = new double[graph.vertexCount()];
    double[] inside = new double[graph.vertexCount()];
    graph.forEachEdge(
        (source, target, weight) -> {
          ends[partition.label(source)] += weight;
          ends[partition.label(target)] += weight;
          inside[partition.label(source)] +=
              partition.label(source) == partition.label(target) ? 2 * weight : 0;
          return true;
        });
    double total = Arrays.stream(ends).sum();
    double modularity =
        total == 0
            ? 0
            : IntStream.range(0, ends.length)
                .mapToDouble(
                    label -> inside[label] / total - resolution * Math.pow(ends[label] / total, 2))
                .sum();
    if (!(Math.abs(modularity - result.modularity()) < 1e-9 * Math.max(1, Math.abs(modularity)))) {
      throw new WrongResultException(
          "the modularity is " + modularity + ", not " + result.modularity());
    }
    return Verified.FULLY;
  }

  static void checkConnected(Graph graph, Partition partition, Engine engine) {
    List<Adjacency> arcs = Vertices.bothWays(graph, engine);
    BitSet seen = new BitSet();
    IntArrayList stack = new IntArrayList();
    for (int least = 0; least < graph.vertexCount(); least = seen.nextClearBit(least)) {
      if (partition.label(least) != least) {
        throw Verification.wrong(
            graph, least, "is not connected to the least vertex of its community");
      }
      seen.set(least);
      for (stack.push(least); !stack.isEmpty(); ) {
        int vertex = stack.popInt();
        for (Adjacency rows : arcs) {
          for (int other : rows.neighbors(vertex)) {
            if (partition.label(other) == least && !seen.get(other)) {
              seen.set(other);
              stack.push(other);
            }
          }
        }
      }
    }
  }

  static void checkPropagation(Graph graph, int iterations, Partition partition, Engine engine) {
    int[] labels = Vertices.identity(graph.vertexCount());
    for (int i = 0; i < iterations; i++) {
      int[] before = labels.clone();
      Arrays.setAll(
          labels,
          vertex -> {
            engine.checkCancelled();
            TreeMap<Integer, Double> votes = new TreeMap<>();
            for (Adjacency rows : Vertices.bothWays(graph, engine)) {
              for (int arc = rows.start(vertex); arc < rows.end(vertex); arc++) {
                votes.merge(
                    before[rows.page(vertex).target(arc)],
                    rows.page(vertex).weight(arc),
                    Double::sum);
              }
            }
            return votes.isEmpty()
                ? before[vertex]
                : Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
          });
    }
    for (int vertex = 0; vertex < labels.length; vertex++) {
      if (partition.label(vertex) != labels[vertex]) {
        throw Verification.wrong(
            graph, vertex, "should have the label '" + graph.id(labels[vertex]) + "'");
      }
    }
  }
}
