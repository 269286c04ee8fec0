package io.graphws.loaders;

import static java.util.Objects.requireNonNull;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.formats.lines.NumberedWriters;
import io.graphws.loaders.formats.markup.MarkupWriters;
import io.graphws.loaders.formats.snapshot.SnapshotWriter;
import io.graphws.loaders.open.Compression;
import io.graphws.loaders.open.Interrupts;
import io.graphws.loaders.table.EdgeListWriter;
import io.graphws.loaders.table.EdgeTableWriter;
import io.graphws.loaders.table.TableFormat;
import io.graphws.loaders.write.FormatWriter;
import io.graphws.loaders.write.Groups;
import io.graphws.loaders.write.OutputFile;
import io.graphws.loaders.write.Writing;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes a graph in the format that an extension names. The same graph gives the same bytes. */
public final class GraphWriter {
  private final GraphFormat kind;
  private final FormatWriter format;
  private final boolean spreadsheet;
  private final @Nullable Groups groups;
  private final @Nullable UnaryOperator<String> names;

  private GraphWriter(GraphFormat kind, FormatWriter format) {
    this(kind, format, false, null, null);
  }

  private GraphWriter(
      GraphFormat kind,
      FormatWriter format,
      boolean spreadsheet,
      @Nullable Groups groups,
      @Nullable UnaryOperator<String> names) {
    this.kind = kind;
    this.format = format;
    this.spreadsheet = spreadsheet;
    this.groups = groups;
    this.names = names;
  }

  /**
   * Returns the writer for a file name, looking beneath an extension for compression. The name of a
   * format, such as {@code "graphml"}, will do too. Any other name without an extension gives CSV.
   *
   * @throws IllegalArgumentException if the extension names no format
   */
  public static GraphWriter forName(String name) {
    String extension = Compression.innerExtension(name);
    // "graph" and "edges" are likelier to be files than formats.
    boolean isFormat =
        name.matches("(?i)tsv|w?el|parquet|jsonl|ndjson|mtx|metis|graphml|dot|gv|gws");
    GraphWriter writer = forExtension(isFormat ? name.toLowerCase(Locale.ROOT) : extension);
    if (writer == null) {
      throw new IllegalArgumentException(
          name
              + ": the extension must be .csv, .tsv, .jsonl, .parquet, .txt, .el, .wel, .mtx, .graph, .graphml, .dot or .gws");
    }
    return writer;
  }

  private static @Nullable GraphWriter forExtension(String extension) {
    return switch (extension) {
      case "csv", "" -> edgeList(',', EdgeListWriter.Weights.IF_STORED);
      case "tsv" -> edgeList('\t', EdgeListWriter.Weights.IF_STORED);
      case "txt", "edges", "edgelist" -> edgeList(' ', EdgeListWriter.Weights.IF_STORED);
      case "el" -> edgeList(' ', EdgeListWriter.Weights.NEVER);
      case "wel" -> edgeList(' ', EdgeListWriter.Weights.ALWAYS);
      case "parquet" ->
          new GraphWriter(GraphFormat.PARQUET, new EdgeTableWriter(TableFormat.PARQUET));
      case "jsonl", "ndjson" ->
          new GraphWriter(GraphFormat.JSONL, new EdgeTableWriter(TableFormat.JSON_LINES));
      case "mtx" -> new GraphWriter(GraphFormat.MTX, NumberedWriters::matrixMarket);
      case "graph", "metis" -> new GraphWriter(GraphFormat.METIS, NumberedWriters::metis);
      case "graphml" -> new GraphWriter(GraphFormat.GRAPHML, MarkupWriters::graphml);
      case "dot", "gv" -> new GraphWriter(GraphFormat.DOT, MarkupWriters::dot);
      case "gws" -> new GraphWriter(GraphFormat.GWS, SnapshotWriter::write);
      default -> null;
    };
  }

  private static GraphWriter edgeList(char delimiter, EdgeListWriter.Weights weights) {
    return new GraphWriter(GraphFormat.CSV, new EdgeListWriter(delimiter, weights));
  }

  /** Returns whether a file name's extension is that of a format which holds no tables. */
  public static boolean isGraphOnly(String name) {
    return Set.of("el", "wel", "mtx", "graph", "metis", "graphml", "dot", "gv", "gml", "gws")
        .contains(Compression.innerExtension(name));
  }

  /** Sets whether CSV and TSV put an apostrophe before an id that a spreadsheet would run. */
  public GraphWriter spreadsheet(boolean disarmFormulas) {
    return new GraphWriter(kind, format, disarmFormulas, groups, names);
  }

  /** Returns whether the format can show {@link #groups}, as GraphML and DOT can. */
  public boolean holdsGroups() {
    return kind == GraphFormat.GRAPHML || kind == GraphFormat.DOT;
  }

  /**
   * Gives each vertex an attribute: the id of the vertex that labels its group. DOT also colours
   * it.
   */
  public GraphWriter groups(String attribute, IntUnaryOperator labels) {
    if (!holdsGroups() || !attribute.matches("[a-z]+") || attribute.equals("weight")) {
      throw new IllegalArgumentException(
          "groups need GraphML or DOT, and a lower-case name of their own");
    }
    return new GraphWriter(kind, format, spreadsheet, new Groups(attribute, labels), names);
  }

  /**
   * Gives each vertex the attribute {@code label}, which viewers show in place of its id.
   *
   * @throws IllegalArgumentException unless the format is one that {@link #holdsGroups}
   */
  public GraphWriter names(UnaryOperator<String> nameOfId) {
    if (!holdsGroups()) {
      throw new IllegalArgumentException("names need GraphML or DOT");
    }
    return new GraphWriter(kind, format, spreadsheet, groups, nameOfId);
  }

  /**
   * Writes a file, whole or not at all and compressed if its name says so, and returns what the
   * format had to leave out.
   *
   * @throws IllegalArgumentException if the file's extension is that of another format, other than
   *     an edge list
   */
  public List<String> write(Graph graph, Path file, Engine engine) throws IOException {
    GraphWriter named = forExtension(Compression.innerExtension(file.toString()));
    if (named != null && named.kind != kind && named.kind != GraphFormat.CSV) {
      throw new IllegalArgumentException(
          file
              + " is named as "
              + named.kind
              + ", but this writer writes "
              + kind
              + "; give forName the file's name");
    }
    return OutputFile.write(file, engine, out -> emit(graph, out, engine));
  }

  /** Writes to a stream, which stays open, and returns what the format had to leave out. */
  public List<String> write(Graph graph, OutputStream out, Engine engine) throws IOException {
    try {
      return emit(graph, out, engine);
    } catch (UncheckedIOException e) {
      throw Interrupts.unlessCancelled(requireNonNull(e.getCause()));
    }
  }

  private List<String> emit(Graph graph, OutputStream out, Engine engine) {
    Writing writing = new Writing(graph, out, spreadsheet, groups, names, engine);
    format.write(writing);
    writing.out.flush();
    return writing.warnings();
  }
}
