package io.graphws.algorithms.ranking;

import io.graphws.algorithms.internal.traversal.ArcBatch;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * PageRank without iterating, on an unweighted graph that has no cycle. In topological order each
 * vertex's rank is final before it is handed on, so one pass is exact. That costs less on one
 * thread than the few sweeps that many would need.
 */
final class AcyclicRanks {
  private static final int BATCH = 256;

  /** Sums of this many flows round by no more than {@link RankEstimate#LEAST_TRUSTED} in all. */
  private static final int SAFE_DEGREE = 4096;

  private static final double MOST_UNMEASURED = 5e-11;

  private final Adjacency out;
  private final PowerIteration power;
  private final Progress progress;
  private final Engine engine;

  AcyclicRanks(Graph graph, PowerIteration power, Progress progress, Engine engine) {
    this.out = graph.out();
    this.power = power;
    this.progress = progress;
    this.engine = engine;
  }

  /** Returns ranks at some scale, or null if there is a cycle. */
  double @Nullable [] find(Adjacency in) {
    if (out.selfLoopCount() > 0) {
      return null;
    }
    boolean ascend = allArcs(1);
    return ascend || allArcs(-1) ? inIdOrder(ascend) : byPeeling(in);
  }

  /**
   * Returns 0, or what rounding may have left in the long sums of hubs. If that is near the
   * tolerance, or more than a verifier would pass, it must be measured.
   */
  static double residual(Adjacency in, double tolerance, Engine engine) {
    int[] hubs = engine.range(0, in.vertexCount()).where(vertex -> in.degree(vertex) > SAFE_DEGREE);
    double rounding = Math.ulp(1.0) * Arrays.stream(hubs).map(in::degree).max().orElse(0);
    return rounding < Math.min(tolerance, MOST_UNMEASURED) ? rounding : RankEstimate.UNMEASURED;
  }

  /** Returns whether every arc leads to a higher vertex, or with −1 to a lower. */
  private boolean allArcs(int sign) {
    AtomicBoolean all = new AtomicBoolean(true);
    engine
        .range(0, out.vertexCount())
        .forEach(
            (from, until) -> {
              if (all.get() && hasArcAgainst(sign, from, until)) {
                all.set(false);
              }
            });
    return all.get();
  }

  private boolean hasArcAgainst(int sign, int from, int until) {
    int against = 0;
    for (int vertex = from; vertex < until; vertex++) {
      ArcPage page = out.page(vertex);
      if (page.size() > 0) {
        int start = out.start(vertex);
        int end = out.end(vertex);
        int nearest =
            page.target(sign > 0 ? Math.min(start, page.size() - 1) : Math.max(0, end - 1));
        against |= sign * (nearest - vertex) & (start - end);
      }
    }
    return against < 0;
  }

  private double[] inIdOrder(boolean ascend) {
    double[] ranks = power.teleportVector();
    for (int done = 0; done < ranks.length; done += BATCH) {
      engine.checkCancelled();
      for (int i = done, until = Math.min(ranks.length, done + BATCH); i < until; i++) {
        handOn(ascend ? i : ranks.length - 1 - i, ranks);
      }
    }
    progress.advance(1);
    return ranks;
  }

  private void handOn(int vertex, double[] ranks) {
    ArcPage page = out.page(vertex);
    double flow = ranks[vertex] * (power.damping / out.degree(vertex));
    for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
      ranks[page.target(arc)] += flow;
    }
  }

  private double @Nullable [] byPeeling(Adjacency in) {
    int count = out.vertexCount();
    int[] waiting = Vertices.ints(count, in::degree, engine);
    int[] order = new int[count + 1];
    int ready = 0;
    for (int vertex = 0; vertex < count; vertex++) {
      order[ready] = vertex;
      ready += (waiting[vertex] - 1) >>> 31;
    }
    double[] ranks = power.teleportVector();
    ArcBatch arcs = new ArcBatch(BATCH, ArcBatch.Detail.SOURCE);
    for (int done = 0, size; done < ready; done += size) {
      engine.checkCancelled();
      size = Math.min(BATCH, ready - done);
      arcs.start(out, order, done, size);
      for (int listed = arcs.next(); listed > 0; listed = arcs.next()) {
        for (int i = 0; i < listed; i++) {
          ranks[arcs.targets[i]] +=
              ranks[arcs.sources[i]] * (power.damping / out.degree(arcs.sources[i]));
        }
        for (int i = 0; i < listed; i++) {
          order[ready] = arcs.targets[i];
          ready += (--waiting[arcs.targets[i]] - 1) >>> 31;
        }
      }
    }
    progress.advance(1);
    return ready == count ? ranks : null;
  }
}
