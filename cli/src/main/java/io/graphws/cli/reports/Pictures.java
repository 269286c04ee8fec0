package io.graphws.cli.reports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import io.graphws.algorithms.Partition;
import io.graphws.cli.terminal.Text;
import io.graphws.engine.Engine;
import io.graphws.frontend.ExitException;
import io.graphws.frontend.ExitStatus;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import io.graphws.loaders.open.Compression;
import io.graphws.pictures.Picture;
import io.graphws.pictures.PictureBuilder;
import io.graphws.pictures.PictureFormat;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a report's graph. That may number its vertices anew, so ids tie it to the input. */
final class Pictures {
  private Pictures() {}

  static String draw(
      Report report, Summary summary, String file, Engine engine, Consumer<String> warnings) {
    Graph drawn = requireNonNull(report.drawn).get();
    requireDrawable(drawn, file);
    // Without its folder, which says nothing to those who are sent the picture.
    String title = summary.command + " " + new File(summary.origin).getName();
    PictureBuilder picture =
        new PictureBuilder(title, drawn)
            .labels(summary::label)
            .marks(ids(summary.graph, report.sources), ids(summary.graph, report.targets));
    if (report.groups != null) {
      picture.groups(report.groups::label);
    }
    if (report.merged != null) {
      Map<String, List<String>> members = members(summary.graph, report.merged);
      picture.members(id -> requireNonNull(members.get(id)));
    }
    Graph weighted = summary.weighted;
    if (weighted != null) {
      picture.weights((source, target) -> weights(weighted, source, target));
    }
    PictureFormat format =
        switch (Compression.innerExtension(file)) {
          case "svg" -> PictureFormat.SVG;
          case "mmd" -> PictureFormat.MERMAID;
          default -> PictureFormat.HTML;
        };
    return format.write(picture.build(engine), engine, warnings);
  }

  /** Returns the ids in each part, by the id of its label. */
  private static Map<String, List<String>> members(Graph graph, Partition parts) {
    return IntStream.range(0, graph.vertexCount())
        .boxed()
        .collect(groupingBy(vertex -> graph.id(parts.label(vertex)), mapping(graph::id, toList())));
  }

  /** Returns the weights of the input's edges between two ids. */
  private static DoubleStream weights(Graph graph, String sourceId, String targetId) {
    Adjacency out = graph.out();
    int source = graph.vertex(sourceId);
    int target = graph.vertex(targetId);
    // A spanning tree may follow an edge against its direction.
    return out.hasArc(source, target) ? weights(out, source, target) : weights(out, target, source);
  }

  private static DoubleStream weights(Adjacency out, int source, int target) {
    ArcPage page = out.page(source);
    return IntStream.range(out.start(source), out.end(source))
        .filter(arc -> page.target(arc) == target)
        .mapToDouble(page::weight);
  }

  private static void requireDrawable(Graph graph, String file) {
    if (graph.vertexCount() > Picture.MAX_VERTICES || graph.edgeCount() > Picture.MAX_EDGES) {
      throw new ExitException(
          ExitStatus.USAGE,
          "-o "
              + file
              + ": a picture holds up to "
              + size(Picture.MAX_VERTICES, Picture.MAX_EDGES)
              + ", and this has "
              + size(graph.vertexCount(), graph.edgeCount()),
          "'graphws subgraph' picks a part to draw, with --from, --to and --max-depth",
          null);
    }
  }

  private static String size(long vertices, long edges) {
    return Text.count(vertices, "vertex", "vertices")
        + " and "
        + Text.count(edges, "edge", "edges");
  }

  private static Set<String> ids(Graph graph, int[] vertices) {
    return Arrays.stream(vertices).mapToObj(graph::id).collect(Collectors.toSet());
  }
}
