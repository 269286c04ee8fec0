package io.graphws.cli;

import io.graphws.algorithms.Partition;
import io.graphws.algorithms.components.Components;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Weak or strong components, each labelled by its least id.",
      "",
      "Example: graphws components --strong graph.csv",
      ""
    })
final class ComponentsCommand extends Analysis {
  @Option(
      names = "--strong",
      description = "Group the vertices that reach each other along edge direction.")
  boolean strong;

  @Override
  Drawing drawing() {
    return Drawing.GROUPS;
  }

  @Override
  Graph prepare(Graph graph, Engine engine) {
    return strong ? withReverse(graph, engine) : withReverseIfRepeated(graph, engine);
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    return new Job<>(
        strong ? Components.strong() : Components.weak(), partition -> present(partition, graph));
  }

  private Report present(Partition partition, Graph graph) {
    int[] sizes = partition.sizes();
    int largest = Arrays.stream(sizes).max().orElse(0);
    String kind = strong ? "strong component" : "component";
    return new Report(
            Text.count(sizes.length, kind, kind + "s")
                + ", the largest of "
                + Text.count(largest, "vertex", "vertices"))
        .with("components", sizes.length)
        .with("largest", largest)
        .groups(graph, "component", partition);
  }
}
