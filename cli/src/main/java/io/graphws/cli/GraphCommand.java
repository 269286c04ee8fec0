package io.graphws.cli;

import io.graphws.graphs.Graph;
import io.graphws.graphs.WeightMerge;
import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.GraphReader;
import io.graphws.loaders.LoadedGraph;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.spi.ReadOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Stack;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a graph, and its options for doing so. */
abstract class GraphCommand extends Subcommand {
  @Parameters(paramLabel = "GRAPH", description = "A graph file, or - for standard input.")
  String graphFile;

  @Option(
      names = "--directed",
      order = READING,
      description = "Read edges as directed: the default, unless the file says otherwise.")
  boolean directed;

  @Option(names = "--undirected", order = READING, description = "Read edges as undirected.")
  boolean undirected;

  @Option(
      names = "--format",
      order = READING,
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: by content and extension.")
  @Nullable GraphFormat format;

  @Option(
      names = "--source-column",
      order = READING,
      paramLabel = "COLUMN",
      description = "A name, or a position from 1.")
  @Nullable String sourceColumn;

  @Option(
      names = "--target-column",
      order = READING,
      paramLabel = "COLUMN",
      description = "A name, or a position from 1.")
  @Nullable String targetColumn;

  @Option(
      names = "--weight-column",
      order = READING,
      paramLabel = "COLUMN",
      description = "A name, a position from 1, or an edge attribute.")
  @Nullable String weightColumn;

  @Option(names = "--header", order = READING, description = "The first row names the columns.")
  boolean header;

  @Option(names = "--no-header", order = READING, description = "The first row is an edge.")
  boolean noHeader;

  @Option(
      names = "--delimiter",
      order = READING,
      paramLabel = "CHAR",
      description = "A character, or tab, space, comma, semicolon or pipe.")
  @Nullable String delimiter;

  @Option(
      names = "--encoding",
      order = READING,
      paramLabel = "NAME",
      description = "Such as UTF-16 or windows-1251.")
  @Nullable String encoding;

  @Option(
      names = "--vertex-file",
      order = READING,
      paramLabel = "FILE",
      description = "Ids to include even when they have no edge.")
  @Nullable String vertexFile;

  @Option(
      names = "--dedupe",
      order = READING,
      arity = "0..1",
      paramLabel = "min|max|sum",
      preprocessor = BareDedupe.class,
      description = "Merge repeated edges; their weights by min unless told.")
  @Nullable WeightMerge dedupe;

  @Option(
      names = "--skip-bad-lines",
      order = READING,
      description = "Go on past malformed rows, and say where they were.")
  boolean skipBadLines;

  @Option(
      names = "--labels",
      order = READING,
      description = "Name vertices by their labels (Pajek, GraphML, GML, DOT).")
  boolean labels;

  private boolean hasUnusedLabels;

  /** Keeps {@code --dedupe graph.csv} from taking the file for its value. */
  static final class BareDedupe implements CommandLine.IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> arguments,
        CommandLine.Model.CommandSpec command,
        CommandLine.Model.ArgSpec option,
        Map<String, Object> info) {
      boolean hasValue =
          !" ".equals(info.get("separator"))
              || (!arguments.isEmpty() && arguments.peek().matches("min|max|sum"));
      if (!hasValue) {
        arguments.push("min");
      }
      return false;
    }
  }

  @Override
  void checkUsage() {
    require(!(directed && undirected), "choose one of --directed and --undirected");
    require(!(header && noHeader), "choose one of --header and --no-header");
    configure(GraphReader.of(Path.of(graphFile)));
  }

  @Override
  List<Path> inputs() {
    List<Path> inputs =
        new ArrayList<>(List.of(Path.of(graphFile.equals("-") ? "/dev/stdin" : graphFile)));
    if (vertexFile != null) {
      inputs.add(Path.of(vertexFile));
    }
    return inputs;
  }

  final String graphName() {
    return graphFile.equals("-") ? "standard input" : graphFile;
  }

  final LoadedGraph load(Invocation invocation, WeightUse weights) {
    GraphReader reader =
        graphFile.equals("-")
            ? GraphReader.of(invocation.terminal().in, graphName())
            : GraphReader.of(Path.of(graphFile));
    try {
      LoadedGraph loaded = configure(reader).weights(weights).load(invocation.engine());
      loaded.warnings().forEach(invocation.output()::warn);
      hasUnusedLabels = loaded.description().contains("--labels");
      return loaded;
    } catch (IOException e) {
      throw Failures.unreadable(graphName(), e);
    }
  }

  private GraphReader configure(GraphReader reader) {
    if (directed || undirected) {
      reader.directed(directed);
    }
    if (header || noHeader) {
      reader.header(header);
    }
    if (format != null) {
      reader.format(format);
    }
    if (sourceColumn != null) {
      reader.sourceColumn(sourceColumn);
    }
    if (targetColumn != null) {
      reader.targetColumn(targetColumn);
    }
    if (weightColumn != null) {
      reader.weightColumn(weightColumn);
    }
    if (delimiter != null) {
      reader.delimiter(ReadOptions.delimiterNamed(delimiter));
    }
    if (encoding != null) {
      reader.encoding(parseEncoding(encoding));
    }
    if (vertexFile != null) {
      reader.vertexFile(Path.of(vertexFile));
    }
    if (dedupe != null) {
      reader.dedupe(dedupe);
    }
    return reader.skipBadLines(skipBadLines).labels(labels);
  }

  private static Charset parseEncoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw ExitException.usage(
          "--encoding: no encoding '"
              + name
              + "'"
              + Suggestions.among(name, Charset.availableCharsets().keySet().stream()));
    }
  }

  /** Finds the vertex that an option names. */
  final int vertex(Graph graph, String flag, String id) {
    OptionalInt vertex = graph.ids().find(id);
    if (vertex.isEmpty()) {
      String suggestion =
          graph.ids().isNumeric()
              ? ""
              : Suggestions.among(id, IntStream.range(0, graph.vertexCount()).mapToObj(graph::id));
      throw ExitException.usage(
          flag
              + ": "
              + graphName()
              + " has no vertex '"
              + id
              + "'"
              + suggestion
              + (hasUnusedLabels ? "; --labels names vertices by their labels" : ""));
    }
    return vertex.getAsInt();
  }

  final int[] vertices(Graph graph, String flag, List<String> ids) {
    int[] vertices = new int[ids.size()];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = vertex(graph, flag, ids.get(i));
    }
    return vertices;
  }
}
