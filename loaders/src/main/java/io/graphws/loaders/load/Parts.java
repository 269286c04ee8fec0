package io.graphws.loaders.load;

import io.graphws.engine.Engine;
import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.edges.WeightFilter;
import io.graphws.loaders.edges.tables.MatrixEdges;
import io.graphws.loaders.edges.tables.TableGraph;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.open.Source;
import io.graphws.loaders.open.ZipParts;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.rows.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** Opens each file, tells its format, and sends it to the reader of that. */
final class Parts {
  /** A graph in these may be cut into files at any line, so its parts are assembled together. */
  private static final Set<GraphFormat> LINE_BY_LINE =
      Set.of(GraphFormat.ADJACENCY, GraphFormat.NTRIPLES);

  private final ReadOptions options;
  private final Engine engine;
  private final LongConsumer progress;
  private final TableGraph tables;
  private final Supplier<Assembly> newAssembly;
  private final Map<GraphFormat, Assembly> shared = new ConcurrentHashMap<>();

  Parts(
      ReadOptions options,
      Engine engine,
      LongConsumer progress,
      TableGraph tables,
      Supplier<Assembly> newAssembly) {
    this.options = options;
    this.engine = engine;
    this.progress = progress;
    this.tables = tables;
    this.newAssembly = newAssembly;
  }

  List<Part> read(List<Source> sources) throws IOException {
    return read(sources, false);
  }

  private List<Part> read(List<Source> sources, boolean zipped) throws IOException {
    List<Part> parts = new ArrayList<>();
    if (sources.size() > 1 && sources.stream().anyMatch(Source::isPipe)) {
      for (Source source : sources) { // only the caller may wait for one
        parts.addAll(read(source, zipped, true));
      }
      return parts;
    }
    for (List<Part> ofOne :
        FileOrder.read(sources, tables, engine, file -> read(file, zipped, sources.size() > 1))) {
      parts.addAll(ofOne);
    }
    return parts;
  }

  /** Says that a file is one of several, and refuses one that only describes them. */
  static void joinOthers(Input input, TableGraph tables) throws IOException {
    if (ZipParts.isProse(input.source.name())) {
      throw input.findings.malformed(
          0, "this is no part of a graph; a glob such as 'FOLDER/*.csv' leaves it out");
    }
    input.joinOthers(tables.header());
  }

  private List<Part> read(Source source, boolean zipped, boolean amongOthers) throws IOException {
    try (Input input = Input.open(source, options, engine, progress)) {
      if (amongOthers) {
        joinOthers(input, tables);
      }
      if (!ZipParts.recognizes(input.bytes())) {
        return List.of(read(input, FormatGuess.of(input)));
      }
      try (ZipParts zip = ZipParts.open(input)) {
        if (zip.isWorkbook()) {
          return List.of(read(input, GraphFormat.XLSX));
        } else if (zipped) {
          throw input.findings.malformed(
              0, "this is an archive inside an archive; unpack the outer one first");
        }
        List<Part> parts = new ArrayList<>(read(zip.parts(), true));
        parts.add(new Part(input.findings, GraphFormat.CSV, null));
        return parts;
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Part read(Input input, GraphFormat format) throws IOException {
    Part part = Tables.isTable(format) ? readTable(input, format) : readGraph(input, format);
    input.describe();
    return part;
  }

  private Part readTable(Input input, GraphFormat format) throws IOException {

    try (Table table = Tables.open(input, format)) {
      if (Tables.isMatrix(table, options)) {
        Assembly assembly = newAssembly.get();
        MatrixEdges.read(table, input, assembly);
        WeightFilter.apply(input, assembly);
        return new Part(input.findings, GraphFormat.MATRIX, assembly);
      }
      tables.read(table, input);
    }
    List<Source> vertices = Graphalytics.siblings(input, format, tables.assembly);
    if (!vertices.isEmpty()) {
      SideFiles.readVertices(
          vertices, tables.assembly.builder.newBuffer(), options, input.findings, engine);
    }
    return new Part(input.findings, format, tables.assembly);
  }

  private Part readGraph(Input input, GraphFormat format) throws IOException {
    boolean aboutColumns =
        options.choosesEnds()
            || options.header != null
            || (options.delimiter != null && format != GraphFormat.ADJACENCY);
    if (aboutColumns) {
      throw input.findings.misused(
          "the options for columns, headers and delimiters are for edge lists, and this is "
              + format
              + "; --format=csv overrides that");
    }
    Assembly assembly =
        LINE_BY_LINE.contains(format)
            ? shared.computeIfAbsent(format, unused -> newAssembly.get())
            : newAssembly.get();
    GraphReaders.read(format, input, assembly);
    if (!GraphReaders.hasAttributes(format)) {
      WeightFilter.apply(input, assembly);
    }
    return new Part(input.findings, format, assembly);
  }
}
