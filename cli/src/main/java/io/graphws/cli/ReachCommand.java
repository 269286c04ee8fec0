package io.graphws.cli;

import static java.util.Objects.requireNonNull;

import io.graphws.algorithms.reachability.Reach;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.VertexPairs;
import io.graphws.loaders.table.RowSink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Whether one vertex reaches another, and by which path.",
      "",
      "Example: graphws reach --from=app --to=log graph.csv",
      ""
    })
final class ReachCommand extends Analysis {

  @Option(names = "--from", paramLabel = "ID", description = "The source of one pair.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "ID", description = "Its target.")
  @Nullable String to;

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description = "Many pairs, laid out as an edge list.")
  @Nullable String pairs;

  @Override
  void checkUsage() {
    super.checkUsage();
    require(
        pairs == null ? from != null && to != null : from == null && to == null,
        "give either --from and --to, or --pairs");
  }

  @Override
  List<Path> inputs() {
    return pairs == null
        ? super.inputs()
        : Stream.concat(super.inputs().stream(), Stream.of(Path.of(pairs))).toList();
  }

  @Override
  Graph prepare(Graph graph, Engine engine) {
    return withReverse(graph, engine);
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    if (pairs == null) {
      return job(
          graph,
          new int[] {vertex(graph, "--from", requireNonNull(from))},
          new int[] {vertex(graph, "--to", requireNonNull(to))});
    }
    try {
      VertexPairs asked = VertexPairs.read(Path.of(pairs), graph.ids(), engine);
      return job(graph, asked.sources(), asked.targets());
    } catch (IOException e) {
      throw Failures.unreadable(pairs, e);
    }
  }

  private static Job<?> job(Graph graph, int[] sources, int[] targets) {
    return new Job<>(
        Reach.pairs(sources, targets),
        answers -> {
          long reachable = IntStream.range(0, sources.length).filter(answers::reaches).count();
          List<String> path =
              sources.length != 1
                  ? List.of()
                  : Arrays.stream(answers.index().path(sources[0], targets[0]))
                      .mapToObj(graph::id)
                      .toList();
          String headline =
              sources.length != 1
                  ? Text.grouped(reachable)
                      + " of "
                      + Text.count(sources.length, "pair", "pairs")
                      + " reachable"
                  : path.isEmpty()
                      ? graph.id(sources[0]) + " does not reach " + graph.id(targets[0])
                      : String.join(" -> ", path);
          Consumer<RowSink> rows =
              sink -> {
                int i = 0;
                while (i < sources.length
                    && sink.vertex(sources[i])
                        .vertex(targets[i])
                        .bool(answers.reaches(i))
                        .endRow()) {
                  i++;
                }
              };
          return new Report(headline)
              .with("queries", sources.length)
              .with("reachable", reachable)
              .with("path", path.isEmpty() ? null : path)
              .table(new Table(List.of("source", "target", "reachable"), sources.length, rows));
        });
  }
}
