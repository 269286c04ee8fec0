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
import io.graphws.loaders.load.Graphalytics;
import io.graphws.loaders.load.Load;
import io.graphws.loaders.open.Source;
import io.graphws.loaders.open.Sources;
import io.graphws.loaders.options.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      if (source.file() != null) {
        inputs.addAll(Graphalytics.companions(source.file()));
      }
    }
    return inputs;
  }

  /** Returns the graph to work on, given the one that was read. The time counts as loading. */
  Graph prepare(Graph graph, Engine engine) {
    return graph;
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
    return load(invocation, reading.toReadOptions(weights));
  }

  final Summary load(Invocation invocation, ReadOptions options) {
    long start = System.nanoTime();
    try {
      Load load =
          GraphLoader.load(
              graphName(),
              sources(invocation.standardInput()),
              options,
              invocation.readingEngine());
      LoadedGraph loaded = load.described();
      loaded.warnings().forEach(invocation.output()::warn);
      lookup = new VertexLookup(load, graphName(), reading.numericIds);
      Graph graph = prepare(loaded.graph(), invocation.engine());
      Summary summary = invocation.summary(graph, options.carriesWeights, graphName());

      summary.loadedSince(start, loaded.description(), load.names());
      return summary;
    } catch (IOException e) {
      throw Failures.unreadable(graphName(), e);
    }
  }

  /** Finds the vertex that an option names. */
  final int vertex(String flag, String idOrName) {
    return requireNonNull(lookup).find(flag, idOrName);
  }

  /** Returns whether some text is the id or the name of a vertex. */
  final boolean isVertex(String idOrName) {
    return requireNonNull(lookup).knows(idOrName);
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
