package io.graphws.cli.commands;

import io.graphws.algorithms.trees.MinimumForest;
import io.graphws.cli.reports.Drawing;
import io.graphws.cli.reports.Report;
import io.graphws.cli.terminal.Text;
import io.graphws.engine.Engine;
import io.graphws.engine.pool.Job;
import io.graphws.graphs.Graph;
import picocli.CommandLine.Command;

@Command(
    description = {
      "A minimum spanning forest, with direction ignored.",
      "",
      "Example: graphws mst -o cheapest.dot roads.csv",
      ""
    })
final class MstCommand extends Analysis {
  @Override
  boolean usesWeights() {
    return true;
  }

  @Override
  Drawing drawing() {
    return Drawing.EDGES;
  }

  @Override
  IncomingArcs incomingArcs() {
    return IncomingArcs.NEEDED;
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    return new Job<>(
        MinimumForest.defaults(),
        forest -> {
          double[] total = {0};
          forest.forEachEdge(
              (source, target, weight) -> {
                total[0] += weight;
                return true;
              });
          Report report =
              new Report(
                      Text.count(forest.edgeCount(), "edge", "edges")
                          + " of total weight "
                          + Text.exact(total[0]))
                  .with("treeEdges", forest.edgeCount())
                  .with("weight", total[0])
                  .edges(forest);
          return Double.isFinite(total[0])
              ? report
              : report.warn(
                  "the edges are right, but their total weight is more than a double can hold");
        });
  }
}
