package io.graphws.cli.commands;

import static java.util.Objects.requireNonNull;

import io.graphws.algorithms.internal.results.Arrows;
import io.graphws.cli.reports.Summary;
import io.graphws.cli.running.Failures;
import io.graphws.engine.Engine;
import io.graphws.frontend.ReadingOptions;
import io.graphws.frontend.VertexLookup;
import io.graphws.graphs.Graph;
import io.graphws.loaders.LoadedGraph;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.load.GraphLoader;
import io.graphws.loaders.load.Load;
import io.graphws.loaders.open.Source;
import io.graphws.loaders.open.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that reads a graph. */
abstract class GraphCommand extends Subcommand {
  static final String STANDARD_INPUT = "standard input";

  @Parameters(
      paramLabel = "GRAPH",
      arity = "1..*",
      description = "Files, folders or quoted globs that make one graph, or - for standard input.")
  List<String> graphFiles = new ArrayList<>();

  @Mixin final ReadingOptions reading = new ReadingOptions();

  private @Nullable VertexLookup lookup;

  @Override
  void checkUsage() {
    reading.check();
  }

  @Override
  List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(reading.files());
    for (Source source : sources(InputStream.nullInputStream())) {
      inputs.add(source.file() != null ? source.file() : Path.of("/dev/stdin"));
    }
    return inputs;
  }

  /** Returns the graph to work on, given the one that was read. The time counts as loading. */
  Graph prepare(Graph graph, Engine engine) {
    return graph;
  }

  /** Whether the output shows any weights, even if the command makes no use of them. */
  boolean showsWeights() {
    return false;
  }

  final String graphName() {
    String first = graphFiles.get(0).equals("-") ? STANDARD_INPUT : graphFiles.get(0);
    return graphFiles.size() == 1 ? first : first + " and " + (graphFiles.size() - 1) + " more";
  }

  private List<Source> sources(InputStream standardInput) {
    List<Source> sources = new ArrayList<>();
    for (String name : graphFiles) {
      try {
        sources.addAll(
            name.equals("-")
                ? List.of(Source.of(standardInput, STANDARD_INPUT))
                : Sources.matching(name));
      } catch (IOException e) {
        throw Failures.unreadable(name, e);
      }
    }
    return sources;
  }

  /** Reads the graph, and starts the summary that holds it. */
  final Summary load(Invocation invocation, WeightUse weights) {
    long start = System.nanoTime();
    try {
      Load load = read(invocation, weights);
      LoadedGraph loaded = load.described();
      loaded.warnings().forEach(invocation.output()::warn);
      lookup = new VertexLookup(load, graphName(), reading.numericIds);
      Summary summary =
          invocation.summary(prepare(loaded.graph(), invocation.engine()), graphName());
      summary.loadedSince(start, loaded.description(), load.names());
      return summary;
    } catch (IOException e) {
      throw Failures.unreadable(graphName(), e);
    }
  }

  private Load read(Invocation invocation, WeightUse weights) throws IOException {
    Engine engine = invocation.readingEngine();
    if (weights != WeightUse.IGNORE || !showsWeights()) {
      return GraphLoader.load(
          graphName(), sources(invocation.standardInput()), reading.toReadOptions(weights), engine);
    }
    List<Path> files = new ArrayList<>(reading.files());
    sources(InputStream.nullInputStream()).stream()
        .map(Source::file)
        .filter(Objects::nonNull)
        .forEach(files::add);
    return new ShownWeights(
            (options, in) -> GraphLoader.load(graphName(), sources(in), options, engine),
            reading::toReadOptions,
            invocation.output()::warn)
        .load(
            files,
            graphFiles.contains("-") ? invocation.standardInput() : InputStream.nullInputStream());
  }

  /** Finds the vertex that an option names. */
  final int vertex(String flag, String idOrName) {
    return requireNonNull(lookup).find(flag, idOrName);
  }

  /** Returns what a person should call a vertex. */
  final String label(int vertex) {
    return requireNonNull(lookup).label(vertex);
  }

  /** Returns a path as a person reads it. */
  final String arrows(int[] path) {
    return Arrows.along(path, this::label);
  }

  final String describeCycle(int[] cycle) {
    return "the graph has a cycle: " + arrows(cycle);
  }

  final int[] vertices(String flag, List<String> ids) {
    int[] vertices = new int[ids.size()];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = vertex(flag, ids.get(i));
    }
    return vertices;
  }
}
