package io.graphws.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The result of {@link SparkGraph#pageRank}.
 *
 * @param table the columns vertex and rank
 * @param iterations the passes over the edges that produced it
 * @param residual how much one more would change it, in L1 norm
 * @param converged whether that is below the tolerance
 */
public record SparkRanks(Dataset<Row> table, int iterations, double residual, boolean converged) {}
