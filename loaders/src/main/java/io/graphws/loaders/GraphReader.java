package io.graphws.loaders;

import static java.util.Objects.requireNonNull;

import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Graph;
import io.graphws.graphs.WeightMerge;
import io.graphws.loaders.delimited.Graphalytics;
import io.graphws.loaders.delimited.VertexList;
import io.graphws.loaders.io.Lookahead;
import io.graphws.loaders.io.ProgressStream;
import io.graphws.loaders.snapshot.SnapshotReader;
import io.graphws.loaders.spi.ReadOptions;
import io.graphws.loaders.spi.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph from a file or a stream, recognising its compression, encoding and format. The
 * setters override a guess, and return this reader.
 *
 * <pre>{@code
 * Graph graph = GraphReader.of(Path.of("graph.csv")).read(engine);
 * }</pre>
 */
public final class GraphReader {
  private final String name;
  private final @Nullable Path file;
  private final @Nullable InputStream stream;
  private final ReadOptions options = new ReadOptions();

  private GraphReader(String name, @Nullable Path file, @Nullable InputStream stream) {
    this.name = name;
    this.file = file;
    this.stream = stream;
  }

  /** Returns a reader of a file. */
  public static GraphReader of(Path file) {
    return new GraphReader(file.toString(), file, null);
  }

  /**
   * Returns a reader of a stream, which reading closes.
   *
   * @param name what messages call it; an extension helps to tell the format
   */
  public static GraphReader of(InputStream stream, String name) {
    return new GraphReader(name, null, stream);
  }

  /** Sets the format. By default the content and the extension decide. */
  public GraphReader format(GraphFormat format) {
    options.format = format;
    return this;
  }

  /**
   * Sets whether edges have a direction. By default they do, unless the file declares otherwise.
   */
  public GraphReader directed(boolean directed) {
    options.directed = directed;
    return this;
  }

  /** Sets the column of sources, by name or by position from 1. */
  public GraphReader sourceColumn(String column) {
    options.sourceColumn = column;
    return this;
  }

  /** Sets the column of targets, by name or by position from 1. */
  public GraphReader targetColumn(String column) {
    options.targetColumn = column;
    return this;
  }

  /** Sets the column of weights, by name or by position from 1; or the edge attribute, by name. */
  public GraphReader weightColumn(String column) {
    options.weightColumn = column;
    return this;
  }

  /** Sets whether weights are loaded. The default is {@link WeightUse#IF_PRESENT}. */
  public GraphReader weights(WeightUse use) {
    options.weights = use;
    return this;
  }

  /** Sets whether the first row names the columns. */
  public GraphReader header(boolean present) {
    options.header = present;
    return this;
  }

  /** Sets the ASCII character between fields. A space stands for any run of spaces and tabs. */
  public GraphReader delimiter(char delimiter) {
    if (delimiter == 0
        || delimiter > 127
        || delimiter == '"'
        || delimiter == '\n'
        || delimiter == '\r') {
      throw new IllegalArgumentException(
          "a delimiter must be an ASCII character other than a quote or a line end");
    }
    options.delimiter = delimiter;
    return this;
  }

  /** Sets the text encoding. */
  public GraphReader encoding(Charset charset) {
    options.encoding = charset;
    return this;
  }

  /** Adds the ids in a file's first column as vertices, even if they have no edge. */
  public GraphReader vertexFile(Path ids) {
    options.vertexFile = ids;
    return this;
  }

  /** Sets whether vertices are named by their labels in Pajek, GraphML, GML and DOT. */
  public GraphReader labels(boolean asIds) {
    options.labels = asIds;
    return this;
  }

  /** Merges repeated edges. */
  public GraphReader dedupe(WeightMerge merge) {
    options.dedupe = merge;
    return this;
  }

  /** Sets whether malformed rows are skipped with a warning, rather than refused. */
  public GraphReader skipBadLines(boolean skip) {
    options.skipBadLines = skip;
    return this;
  }

  /** Returns the graph of {@link #load}, without its warnings. */
  public Graph read(Engine engine) throws IOException {
    return load(engine).graph();
  }

  /**
   * Reads the graph.
   *
   * @throws MalformedGraphException if the content is at fault
   * @throws ReadOptionException if the options are
   * @throws GraphTooLargeException if the heap is too small
   */
  public LoadedGraph load(Engine engine) throws IOException {
    long size = file != null && Files.isRegularFile(file) ? Files.size(file) : 0;
    Progress progress = engine.progress("reading", size);
    ProgressStream bytes =
        new ProgressStream(stream != null ? stream : Reading.open(requireNonNull(file)), progress);
    try (bytes) {
      return load(bytes, engine);
    } catch (OutOfMemoryError e) {
      // What was read filled the heap, and building takes as much again as the edges do.
      double growth = Math.max(1, size / (1.0 + bytes.position()));
      throw new GraphTooLargeException(
          name, (long) (2.5 * growth * Runtime.getRuntime().maxMemory()));
    }
  }

  private LoadedGraph load(InputStream bytes, Engine engine) throws IOException {
    Reading reading = new Reading(name, file, options, engine);
    try (Lookahead input = reading.decompress(bytes)) {
      parse(input, reading);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (options.vertexFile != null) {
      VertexList.read(options.vertexFile, reading);
    }
    return reading.finish();
  }

  private void parse(Lookahead bytes, Reading reading) throws IOException {
    GraphFormat format = options.format;
    if (format == null && (SnapshotReader.recognizes(bytes) || reading.extension().equals("gws"))) {
      format = GraphFormat.GWS;
    }
    Lookahead input = format == GraphFormat.GWS ? bytes : reading.decode(bytes);
    format = format != null ? format : FormatGuess.of(input, reading);
    boolean aboutColumns =
        options.sourceColumn != null
            || options.targetColumn != null
            || options.header != null
            || (options.delimiter != null && format != GraphFormat.ADJACENCY);
    if (aboutColumns && format != GraphFormat.CSV) {
      throw reading.misused(
          "the options for columns, headers and delimiters are for edge lists, and this is "
              + format
              + "; --format=csv overrides that");
    }
    format.read(input, reading);
    if (format == GraphFormat.CSV && file != null && reading.extension().equals("e")) {
      Graphalytics.readSiblings(file, reading);
    }
  }
}
