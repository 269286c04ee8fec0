package io.graphws.spark;

import io.graphws.algorithms.ranking.PageRank;
import java.util.List;

/**
 * The settings of {@link SparkGraph#pageRank}, which mean what they do on one machine.
 *
 * @param damping the chance of following an edge
 * @param tolerance the residual below which the ranks count as converged
 * @param maxIterations when to return the ranks so far
 * @param exact whether to run exactly {@code maxIterations} from the uniform vector
 * @param sources the ids that teleports go to, or none for all
 */
public record RankOptions(
    double damping, double tolerance, int maxIterations, boolean exact, List<String> sources) {
  /** Checks the values. */
  public RankOptions {
    PageRank checked = PageRank.defaults().damping(damping).tolerance(tolerance);
    if (exact) {
      checked.iterations(maxIterations);
    } else {
      checked.maxIterations(maxIterations);
    }
    sources = List.copyOf(sources);
  }

  /** Returns damping 0.85, tolerance 1e-9 and at most 1,000 iterations. */
  public static RankOptions defaults() {
    return new RankOptions(0.85, 1e-9, 1000, false, List.of());
  }
}
