package io.graphws.algorithms.ranking;

import static java.util.Objects.requireNonNull;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.InvalidWeightException;
import io.graphws.algorithms.Verified;
import io.graphws.algorithms.internal.preconditions.MemoryEstimates;
import io.graphws.algorithms.internal.results.ArrayScores;
import io.graphws.algorithms.internal.vertices.GivenVertices;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Graph;
import java.lang.invoke.VarHandle;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * PageRank in doubles, by pull iterations that each take linear time. Without weights a large graph
 * needs fewer of them than the power method: one for an acyclic graph, conjugate gradients for an
 * undirected one, and Gauss–Seidel sweeps for the rest.
 *
 * <p>Ranks sum to 1. A repeated edge counts each time. The rank of a dangling vertex, one with no
 * outgoing weight, follows the teleport vector. It stops when one more plain iteration would change
 * the ranks by less than the tolerance in L1 norm. Results are bit-identical on any engine, except
 * by {@link Method#PUSH}.
 */
public final class PageRank implements Algorithm<Ranks> {
  /** How the ranks are found. */
  public enum Method {
    /** Each vertex reads from its predecessors, in range loops. */
    PULL,
    /**
     * Each vertex adds to its successors, on the engine's queue. An iteration is a round of pushes.
     * From a few seeds whose rank stays near them, it visits nothing else.
     */
    PUSH;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final int UNTIL_CONVERGED = -1;
  private static final int LOW_LIMIT = 64;

  /** A smaller graph has too few blocks for waves, and no time to save. */
  private static final int LEAST_FOR_SHORTCUT = 2048;

  // Set only on a copy that no caller has seen yet.
  double damping = 0.85;
  double tolerance = 1e-9;
  int maxIterations = 1000;
  int exactIterations = UNTIL_CONVERGED;
  boolean weighted;
  Teleport teleport = Teleport.ANYWHERE;
  private Method method = Method.PULL;

  private PageRank() {}

  /** Returns damping 0.85, tolerance 1e-9, at most 1,000 iterations and no weights. */
  public static PageRank defaults() {
    return new PageRank();
  }

  private PageRank with(Consumer<PageRank> change) {
    PageRank copy = new PageRank();
    copy.damping = damping;
    copy.tolerance = tolerance;
    copy.maxIterations = maxIterations;
    copy.exactIterations = exactIterations;
    copy.weighted = weighted;
    copy.teleport = teleport;
    copy.method = method;
    change.accept(copy);
    require(
        copy.method == Method.PULL || !copy.isExact(),
        "an exact number of synchronous iterations needs the pull method");
    VarHandle.releaseFence(); // as for final fields, so that a racy hand-over is safe
    return copy;
  }

  /** Sets the chance of following an edge rather than teleporting: at least 0, and below 1. */
  public PageRank damping(double chance) {
    require(chance >= 0 && chance < 1, "damping must be at least 0 and below 1, not " + chance);
    return with(copy -> copy.damping = chance);
  }

  /** Sets the residual below which the ranks count as converged. */
  public PageRank tolerance(double residual) {
    require(residual > 0, "tolerance must be above 0, not " + residual);
    return with(copy -> copy.tolerance = residual);
  }

  /** Sets when to return the ranks so far, unconverged. */
  public PageRank maxIterations(int count) {
    require(count >= 1, "max iterations must be at least 1, not " + count);
    return with(copy -> copy.maxIterations = count);
  }

  /** Runs exactly this many synchronous iterations from the uniform vector, converged or not. */
  public PageRank iterations(int count) {
    require(count >= 0, "iterations must not be negative: " + count);
    return with(copy -> copy.exactIterations = count);
  }

  /** Sets whether an edge is followed in proportion to its weight, which must not be negative. */
  public PageRank weighted(boolean usesWeights) {
    return with(copy -> copy.weighted = usesWeights);
  }

  /**
   * Personalises the ranks: teleports go to these vertex numbers, in equal shares, instead of to
   * all. They are not ids: for those, see {@link #fromIds}.
   */
  public PageRank from(int... vertices) {
    return teleporting(Teleport.alike(GivenVertices.ofNumbers(vertices)));
  }

  /** As {@link #from}, for the vertices with these ids, which {@link #run} looks up. */
  public PageRank fromIds(String... ids) {
    return teleporting(Teleport.alike(GivenVertices.ofIds(ids)));
  }

  /** As {@link #fromIds(String...)}, for ids that are integers. */
  public PageRank fromIds(long... ids) {
    return teleporting(Teleport.alike(GivenVertices.ofIds(ids)));
  }

  /**
   * In place of {@link #from}: teleports go to these vertex numbers in proportion to the weights at
   * the same positions. The weights of a repeated vertex add up.
   *
   * @throws InvalidWeightException if a weight is negative or not finite, or none is above 0
   */
  public PageRank teleport(int[] vertices, double[] weights) {
    return teleporting(Teleport.weighted(GivenVertices.ofNumbers(vertices), weights));
  }

  /** As {@link #teleport}, for weights by id. {@link #run} looks the ids up. */
  public PageRank teleportIds(Map<String, ? extends Number> weights) {
    return teleporting(
        Teleport.weighted(
            GivenVertices.ofIds(weights.keySet().toArray(String[]::new)),
            weights.values().stream().mapToDouble(Number::doubleValue).toArray()));
  }

  private PageRank teleporting(Teleport chosen) {
    return with(copy -> copy.teleport = chosen);
  }

  /** Sets the method. The default is {@link Method#PULL}. */
  public PageRank method(Method chosen) {
    return with(copy -> copy.method = requireNonNull(chosen));
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  boolean isExact() {
    return exactIterations != UNTIL_CONVERGED;
  }

  @Override
  public Ranks run(Graph graph, Engine engine) {
    Ranks local = method == Method.PUSH ? new SparsePush(graph, this, engine).run() : null;
    return local != null ? local : overAllVertices(graph, engine);
  }

  private Ranks overAllVertices(Graph graph, Engine engine) {
    PowerIteration power = new PowerIteration(graph, this, engine);
    int limit = isExact() ? exactIterations : maxIterations;
    Progress progress = engine.progress("iterating", isExact() ? limit : 0);
    RankEstimate estimate = estimate(graph, power, progress, engine);
    double[] ranks = estimate.ranks();
    if (estimate.residual() < tolerance) {
      return new Ranks(
          new ArrayScores(graph, ranks), estimate.iterations(), estimate.residual(), true);
    }
    double[] next = new double[ranks.length];
    for (int iterations = estimate.iterations(); ; iterations++) {
      double residual = power.step(ranks, next);
      if (iterations >= limit || (!isExact() && residual < tolerance)) {
        return new Ranks(new ArrayScores(graph, ranks), iterations, residual, residual < tolerance);
      }
      double[] previous = ranks;
      ranks = next;
      next = previous;
      progress.advance(1);
    }
  }

  private RankEstimate estimate(
      Graph graph, PowerIteration power, Progress progress, Engine engine) {
    if (method == Method.PUSH) {
      return new ResidualPush(graph, power, engine).run(tolerance, maxIterations, progress);
    }
    if (isExact() || power.weighted || graph.vertexCount() == 0) {
      return new RankEstimate(
          isExact() ? power.uniform() : power.teleportVector(), 0, RankEstimate.UNMEASURED);
    }
    boolean takesShortcut =
        graph.vertexCount() >= LEAST_FOR_SHORTCUT
            && !IterativeRefinement.isConjugate(graph, power)
            && !mayCutShort();
    RankEstimate quick = takesShortcut ? byShortcut(graph, power, progress, engine) : null;
    return quick != null
        ? quick
        : new IterativeRefinement(graph, power, engine).run(tolerance, maxIterations, progress);
  }

  /** Returns null unless it converges, since only plain iterations mean anything half-way. */
  private @Nullable RankEstimate byShortcut(
      Graph graph, PowerIteration power, Progress progress, Engine engine) {
    double[] exact =
        graph.isDirected()
            ? new AcyclicRanks(graph, power, progress, engine).find(graph.in(engine))
            : null;
    return exact != null
        ? RankEstimate.of(
            exact, 1, AcyclicRanks.residual(graph.in(engine), tolerance, engine), tolerance, engine)
        : new GaussSeidel(graph, power, progress, engine).run(tolerance, maxIterations);
  }

  /** Returns whether the limit is so low that it must be meant to give the ranks so far. */
  private boolean mayCutShort() {
    return maxIterations < LOW_LIMIT && 2 * Math.pow(damping, maxIterations - 1) >= tolerance;
  }

  @Override
  public long memoryEstimate(Graph graph, Engine engine) {
    return MemoryEstimates.reverse(graph)
        + MemoryEstimates.of(graph, teleport.weights == null ? 48 : 56, 0);
  }

  @Override
  public Verified verify(Graph graph, Ranks result, Engine engine) {
    return PageRankVerifier.verify(graph, this, result, engine);
  }
}
