package io.graphws.algorithms.ranking;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Pull PageRank for unweighted graphs. It solves y = s·t + d·Pᵀy, for the teleport vector t.
 *
 * <ol>
 *   <li><b>Sweep</b> in {@link Waves}, so that each vertex sees the new values of earlier ones.
 *   <li><b>Rescale.</b> After each sweep, s becomes what the ranks lose by teleporting and
 *       dangling. That removes the slowest error, which is in their sum.
 *   <li><b>Refine.</b> Sweeps work in floats, which give six digits. One more pass adds those to
 *       the ranks and finds the residuals, both in doubles. If need be, sweeps then solve for the
 *       rest.
 * </ol>
 */
final class GaussSeidel {
  /** The share of an error that floats can't be relied on to remove. */
  private static final double FLOAT_REACH = 2e-7;

  /** A sweep leaves a residual of about its change times its rate, and seldom more than this. */
  private static final double MOST_LEFT = 0.55;

  /** Sweeps are given up if they fall this far behind what plain iterations are sure of. */
  private static final double HOPELESS = 100;

  private final Adjacency out;
  private final Adjacency in;
  private final PowerIteration power;
  private final Engine engine;
  private final Progress progress;
  private final Waves waves;
  private final PerWorker<Inflows> inflows;
  private final int vertices;
  private final double[] ranks;

  /** What the ranks so far leave unexplained. These sum to zero. */
  private final double[] residuals;

  /** The correction that each vertex sends along an arc. */
  private final float[] flows;

  /** The new flows of each block in a wave. */
  private final float[][] fresh;

  /** Out-degrees, with −1 for none, so that sweeps need neither a branch nor a conversion. */
  private final float[] degrees;

  /**
   * How much of a change comes back by self-loops, in all. Waiting for it would slow every sweep.
   */
  private final float @Nullable [] echoes;

  private double scale;
  private boolean refining;
  private int sweeps;

  /** How much a sweep changed the corrections, their sum, and the part of that which is lost. */
  private record Swept(double change, double mass, double loss) {
    Swept plus(Swept other) {
      return new Swept(change + other.change, mass + other.mass, loss + other.loss);
    }
  }

  GaussSeidel(Graph graph, PowerIteration power, Progress progress, Engine engine) {
    this.out = graph.out();
    this.in = graph.in(engine);
    this.power = power;
    this.engine = engine;
    this.progress = progress;
    this.waves = new Waves(graph);
    this.vertices = graph.vertexCount();
    this.ranks = new double[vertices];
    this.residuals = new double[vertices];
    this.flows = new float[vertices];
    this.fresh = new float[waves.width][waves.blockSize];
    this.degrees = new float[vertices];
    this.echoes = out.selfLoopCount() == 0 ? null : echoes(out, power.damping, engine);
    this.inflows = engine.perWorker(() -> new Inflows(in, flows));
  }

  private static float[] echoes(Adjacency out, double damping, Engine engine) {
    float[] echoes = new float[out.vertexCount()];
    Vertices.forEach(
        echoes.length,
        vertex -> {
          if (out.hasArc(vertex, vertex)) {
            double kept =
                damping
                    * Arrays.stream(out.neighbors(vertex))
                        .filter(target -> target == vertex)
                        .count();
            echoes[vertex] = (float) (kept / (out.degree(vertex) - kept));
          }
        },
        engine);
    return echoes;
  }

  /** Returns null unless it converges within so many sweeps. */
  @Nullable RankEstimate run(double tolerance, int limit) {
    double goal = Math.max(tolerance, RankEstimate.LEAST_TRUSTED);
    engine.range(0, vertices).forEach(this::startAtTeleports);
    scale = engine.range(0, vertices).sum(this::loss);
    Norms left = new Norms(1, 0);
    while (sweepUntil(Math.max(goal, FLOAT_REACH * left.error()), left, limit)) {
      scale = engine.range(0, vertices).sum(this::loss);
      left = BlockSums.of(vertices, waves.blockSize, this::apply, Norms::plus, engine);
      double residual = left.error() / left.mass();
      if (!(left.mass() > 0)) {
        return null; // echoes amplify rounding, with damping next to 1
      } else if (residual < goal) {
        return RankEstimate.of(ranks, sweeps, residual, tolerance, engine);
      }
      Arrays.fill(flows, 0);
      scale = 0;
      refining = true;
    }
    return null;
  }

  private void startAtTeleports(int from, int until) {
    for (int vertex = from; vertex < until; vertex++) {
      int degree = out.degree(vertex);
      degrees[vertex] = degree - ((degree - 1) >>> 31);
      flows[vertex] = (float) (power.teleport(vertex) / atLeastOne(degree));
    }
  }

  /** Returns what the corrections lose. Sweeps round this, but the residuals need it exact. */
  private double loss(int from, int until) {
    double loss = 0;
    for (int vertex = from; vertex < until; vertex++) {
      int degree = out.degree(vertex);
      loss += flows[vertex] * (atLeastOne(degree) - power.damping * degree);
    }
    return loss;
  }

  /** Returns whether the residual is likely to be below a goal, given that of the ranks so far. */
  private boolean sweepUntil(double goal, Norms left, int limit) {
    double before = 0;
    for (double bound = HOPELESS * left.error(); sweeps < limit; bound *= power.damping) {
      Swept swept = sweep();
      scale = swept.loss;
      double change = swept.change / (left.mass() + swept.mass);
      if (change == 0 || change * Math.min(MOST_LEFT, change / before) < goal) {
        return true;
      } else if (!(change < bound)) {
        return false;
      }
      before = change;
    }
    return false;
  }

  private Swept sweep() {
    Swept[] blocks = new Swept[waves.blocks];
    for (int wave = 0; wave < waves.count; wave++) {
      waves.forEachBlock(wave, (block, place) -> blocks[block] = update(block, place), engine);
      waves.forEachBlock(wave, this::publish, engine);
    }
    sweeps++;
    progress.advance(1);
    Swept all = blocks[0];
    for (int block = 1; block < blocks.length; block++) {
      all = all.plus(blocks[block]);
    }
    return all;
  }

  /** Leaves the new flows in {@link #fresh}, since other workers are reading the old. */
  private Swept update(int block, int place) {
    int from = block * waves.blockSize;
    int until = from + Math.min(waves.blockSize, vertices - from);
    Inflows sums = inflows.get();
    float[] next = fresh[place];
    boolean isEven = !refining && !power.isPersonal();
    double even = scale / vertices;
    float change = 0;
    double mass = 0;
    double signedMass = 0;
    for (int vertex = from; vertex < until; ) {
      for (int end = sums.read(vertex, until); vertex < end; vertex++) {
        double own = isEven ? even : scale * power.teleport(vertex) + residuals[vertex];
        float degree = Math.abs(degrees[vertex]);
        float flow = (float) (own + power.damping * sums.of(vertex)) / degree;
        if (echoes != null) {
          flow += (flow - flows[vertex]) * echoes[vertex];
        }
        next[vertex - from] = flow;
        change += Math.abs(flow - flows[vertex]) * degree;
        mass += flow * degree;
        signedMass += flow * degrees[vertex];
      }
    }
    return new Swept(change, mass, mass - power.damping * (mass + signedMass) / 2);
  }

  /** With no branch: which vertices dangle can't be predicted. */
  private static int atLeastOne(int degree) {
    return degree + ((degree - 1) >>> 31);
  }

  private void publish(int block, int place) {
    int from = block * waves.blockSize;
    System.arraycopy(fresh[place], 0, flows, from, Math.min(waves.blockSize, vertices - from));
  }

  /** Adds the corrections to the ranks, and returns the norms of the residuals and the ranks. */
  private Norms apply(int from, int until) {
    Inflows sums = inflows.get();
    double norm = 0;
    double mass = 0;
    for (int vertex = from; vertex < until; ) {
      for (int end = sums.read(vertex, until); vertex < end; vertex++) {
        double added = (double) flows[vertex] * atLeastOne(out.degree(vertex));
        ranks[vertex] += added;
        residuals[vertex] +=
            scale * power.teleport(vertex) + power.damping * sums.of(vertex) - added;
        norm += Math.abs(residuals[vertex]);
        mass += ranks[vertex];
      }
    }
    return new Norms(norm, mass);
  }
}
