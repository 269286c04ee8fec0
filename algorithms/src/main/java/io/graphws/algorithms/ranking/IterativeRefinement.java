package io.graphws.algorithms.ranking;

import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import java.util.function.BinaryOperator;

/**
 * Pull PageRank for unweighted graphs, as corrections to the ranks so far. A correction is rounded
 * to a float, for {@link Inflows}. The rounded value is what gets applied, so ranks and residual
 * stay exact in doubles.
 *
 * <p>It solves y = s·t + d·Pᵀy for the teleport vector t. Any scale s will do, and so dangling rank
 * needs no care. On a directed graph each correction is the residual, as in a plain iteration. On
 * an undirected one the system is symmetric in y/degree, and conjugate gradients need far fewer
 * passes.
 */
final class IterativeRefinement {
  private static final int BLOCK = 2048;

  private final Adjacency out;
  private final boolean conjugate;
  private final PowerIteration power;
  private final Engine engine;
  private final PerWorker<Inflows> inflows;
  private final PerWorker<float[]> scratch;

  /** For each unit of a vertex's degree, until the end. */
  private final double[] ranks;

  private final double[] residuals;

  /** The correction for each unit of a vertex's degree. */
  private final float[] direction;

  /** At least 1. Rounded above 2^24, so only for scaling the direction, where any would do. */
  private final float[] degrees;

  /** How much a whole step in that direction lowers each residual. */
  private final double[] effects;

  /** The curvature along the direction, and the rank that a whole step adds. */
  private record Gathered(double curvature, double added) {
    Gathered plus(Gathered other) {
      return new Gathered(curvature + other.curvature, added + other.added);
    }
  }

  /** The sum of the residuals, and of their squares over the degrees. */
  private record Moved(double excess, double energy) {
    Moved plus(Moved other) {
      return new Moved(excess + other.excess, energy + other.energy);
    }
  }

  IterativeRefinement(Graph graph, PowerIteration power, Engine engine) {
    int count = graph.vertexCount();
    Adjacency in = graph.in(engine);
    this.out = graph.out();
    this.conjugate = isConjugate(graph, power);
    this.power = power;
    this.engine = engine;
    this.ranks = new double[count];
    this.residuals = power.teleportVector();
    this.effects = new double[count];
    this.direction = new float[count];
    this.degrees = new float[count];
    this.scratch = engine.perWorker(() -> new float[BLOCK]);
    this.inflows = engine.perWorker(() -> new Inflows(in, direction));
  }

  static boolean isConjugate(Graph graph, PowerIteration power) {
    return !graph.isDirected() && !power.isPersonal();
  }

  /** Returns the ranks once they converge, or as they are after so many iterations. */
  RankEstimate run(double tolerance, int limit, Progress progress) {
    double energy = sum(this::start, Double::sum);
    double mass = 0;
    for (int iterations = 1; ; iterations++) {
      Gathered gathered = sum(this::gather, Gathered::plus);
      double step = conjugate ? energy / gathered.curvature : 1;
      mass += step * gathered.added;
      Moved moved = sum((from, until) -> move(step, from, until), Moved::plus);
      double momentum = conjugate ? moved.energy / energy : 0;
      double residual =
          sum((from, until) -> turn(moved.excess, momentum, from, until), Double::sum) / mass;
      energy = moved.energy;
      progress.advance(1);
      if (iterations == limit || !(residual >= Math.max(tolerance, RankEstimate.LEAST_TRUSTED))) {
        engine.range(0, ranks.length).forEach(this::timesDegrees);
        return RankEstimate.of(ranks, iterations, residual, tolerance, engine);
      }
    }
  }

  private <S> S sum(BlockSums.Pass<S> pass, BinaryOperator<S> plus) {
    return BlockSums.of(ranks.length, BLOCK, pass, plus, engine);
  }

  private double degree(int vertex) {
    return Math.max(1, out.degree(vertex));
  }

  /** Returns the energy. */
  private double start(int from, int until) {
    double energy = 0;
    for (int vertex = from; vertex < until; vertex++) {
      degrees[vertex] = (float) degree(vertex);
      double perArc = residuals[vertex] / degrees[vertex];
      direction[vertex] = (float) perArc;
      energy += perArc * residuals[vertex];
    }
    return energy;
  }

  private Gathered gather(int from, int until) {
    Inflows sums = inflows.get();
    double curvature = 0;
    double added = 0;
    for (int vertex = from; vertex < until; ) {
      for (int end = sums.read(vertex, until); vertex < end; vertex++) {
        double own = degree(vertex) * direction[vertex];
        double effect = own - power.damping * sums.of(vertex);
        effects[vertex] = effect;
        added += own;
        curvature += effect * direction[vertex];
      }
    }
    return new Gathered(curvature, added);
  }

  private Moved move(double step, int from, int until) {
    double excess = 0;
    double energy = 0;
    for (int vertex = from; vertex < until; vertex++) {
      double residual = residuals[vertex] - step * effects[vertex];
      ranks[vertex] += step * direction[vertex];
      residuals[vertex] = residual;
      excess += residual;
      energy += residual * residual / degrees[vertex];
    }
    return new Moved(excess, energy);
  }

  /** Sets the next direction. Returns the residual's norm at the scale that cancels its excess. */
  private double turn(double excess, double momentum, int from, int until) {
    float[] next = scratch.get();

    double norm = 0;
    for (int vertex = from; vertex < until; vertex++) {
      double balanced = residuals[vertex] - excess * power.teleport(vertex);
      norm += Math.abs(balanced);
      if (!conjugate) {
        residuals[vertex] = balanced;
      }
      next[vertex - from] =
          (float) (residuals[vertex] / degrees[vertex] + momentum * direction[vertex]);
    }
    // The other workers have read these lines. One tight copy takes them all back at once.
    System.arraycopy(next, 0, direction, from, until - from);
    return norm;
  }

  private void timesDegrees(int from, int until) {
    for (int vertex = from; vertex < until; vertex++) {
      ranks[vertex] *= degree(vertex);
    }
  }
}
