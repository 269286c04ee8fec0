package io.graphws.algorithms.ranking;

import io.graphws.algorithms.Scores;

/**
 * The result of {@link PageRank}.
 *
 * @param scores each vertex's rank; they sum to 1
 * @param iterations the passes over the edges that produced them
 * @param residual how much one more plain iteration would change them, in L1 norm
 * @param converged whether the residual is below the tolerance
 */
public record Ranks(Scores scores, int iterations, double residual, boolean converged) {}
