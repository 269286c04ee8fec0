package io.graphws.algorithms.ranking;

import io.graphws.algorithms.Scores;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.Verifying;
import io.graphws.algorithms.internal.Vertices;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Checks some vertices by the definition: v has the share σ(s,v)·σ(v,t)/σ(s,t) of the paths from s
 * to t if it lies on a shortest one. That takes a search from v and one from each source, and no
 * accumulation of dependencies. Path counts are kept as logarithms.
 */
final class BetweennessVerifier {
  private static final double AFFORDABLE_STEPS = 2e8;
  private static final int MAX_KEPT = 1 << 22;

  private final int[] depths;
  private final double[] logPaths;

  private BetweennessVerifier(Graph graph, int source, Engine engine) {
    depths = new int[graph.vertexCount()];
    logPaths = new double[depths.length];
    Arrays.fill(depths, Vertices.NONE);
    Arrays.fill(logPaths, Double.NEGATIVE_INFINITY);
    depths[source] = 0;
    logPaths[source] = 0;
    for (int vertex :
        Verifying.search(List.of(graph.out()), new int[] {source}, new BitSet(), engine)) {
      for (int next : graph.out().neighbors(vertex)) {
        if (depths[next] == Vertices.NONE || depths[next] == depths[vertex] + 1) {
          depths[next] = depths[vertex] + 1;
          double greater = Math.max(logPaths[next], logPaths[vertex]);
          logPaths[next] =
              greater + Math.log1p(Math.exp(Math.min(logPaths[next], logPaths[vertex]) - greater));
        }
      }
    }
  }

  static Verified verify(Graph graph, int[] sources, double scale, Scores result, Engine engine) {
    int count = graph.vertexCount();
    double affordable =
        Math.min(AFFORDABLE_STEPS / (1.0 + sources.length), MAX_KEPT) / (1.0 + count);
    int[] checked = result.top((int) Math.max(4, affordable));
    List<BetweennessVerifier> fromChecked =
        Arrays.stream(checked)
            .mapToObj(vertex -> new BetweennessVerifier(graph, vertex, engine))
            .toList();
    double[] expected = result.values().toArray();
    Arrays.stream(checked).forEach(vertex -> expected[vertex] = 0);
    for (int source : sources) {
      BetweennessVerifier fromSource = new BetweennessVerifier(graph, source, engine);
      for (int i = 0; i < checked.length; i++) {
        expected[checked[i]] += scale * fromSource.shareThrough(checked[i], fromChecked.get(i));
      }
    }
    Verifying.compare(graph, "betweenness", vertex -> expected[vertex], result::get, 1e-8);
    return Verifying.coverage(checked.length, count);
  }

  private double shareThrough(int vertex, BetweennessVerifier onward) {
    double share = 0;
    for (int target = 0; depths[vertex] > 0 && target < depths.length; target++) {
      if (onward.depths[target] > 0 && depths[vertex] + onward.depths[target] == depths[target]) {
        share += Math.exp(logPaths[vertex] + onward.logPaths[target] - logPaths[target]);
      }
    }
    return share;
  }
}
