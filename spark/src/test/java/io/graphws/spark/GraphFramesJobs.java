package io.graphws.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.graphframes.GraphFrame;

/**
 * The benchmark's jobs in GraphFrames, each from tables that are cached. It has no weighted search.
 */
final class GraphFramesJobs {
  private final GraphFrame graph;

  /** It measures the way to a landmark, not from one. */
  private final GraphFrame reversed;

  GraphFramesJobs(Dataset<Row> edges) {
    graph = GraphFrame.fromEdges(edges.toDF("src", "dst")).cache();
    reversed = GraphFrame.apply(graph.vertices(), edges.toDF("dst", "src")).cache();
    for (GraphFrame frame : List.of(graph, reversed)) {
      frame.vertices().count();
      frame.edges().count();
    }
  }

  double components(String algorithm) {
    var job = graph.connectedComponents().setAlgorithm(algorithm);
    job.setUseLocalCheckpoints(true);
    return distinctLabels(job.run());
  }

  double strongComponents() {
    var job = graph.stronglyConnectedComponents();
    job.maxIter(Integer.MAX_VALUE);
    return distinctLabels(job.run());
  }

  private static double distinctLabels(Dataset<Row> labels) {
    return labels.select("component").distinct().count();
  }

  double greatestRank(int iterations) {
    Dataset<Row> ranks =
        graph.pageRank().resetProbability(0.15).maxIter(iterations).run().vertices();
    return ranks.selectExpr("max(pagerank) / count(*)").first().getDouble(0);
  }

  /** Takes an aggregate of the column depth. */
  double depths(long source, String algorithm, String aggregate) {
    var job = reversed.shortestPaths().landmarks(new ArrayList<>(List.of(source)));
    job.setAlgorithm(algorithm);
    job.setUseLocalCheckpoints(true);
    return job.run()
        .selectExpr("explode(map_values(distances)) AS depth")
        .selectExpr(aggregate)
        .first()
        .getLong(0);
  }
}
