package io.graphws.loaders.load;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.edges.GraphCopy;
import io.graphws.loaders.edges.Names;
import io.graphws.loaders.edges.Pieces;
import io.graphws.loaders.edges.tables.TableGraph;
import io.graphws.loaders.open.RemoteFile;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Findings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph across many machines, by the rules of {@link GraphLoader}. This one reads the start
 * of each table, and judges. The others read the rows, and keep the edges.
 */
public final class SplitLoad {
  private final String name;
  private final Piece.Options options;
  private final Cluster cluster;
  private final Engine engine;
  private final ReadOptions rules;
  private final LoadSteps steps;
  private final TableGraph tables;

  /** The file that decided the columns. It is set before any two are opened at once. */
  private @Nullable RemoteFile model;

  /**
   * How a graph was read.
   *
   * @param named the vertices with their names, if those were asked for
   * @param storesIntegers whether the files declare both ends to be integers
   */
  public record Result(Findings findings, @Nullable Load named, boolean storesIntegers) {}

  /** The machines, and the graph that they hold. */
  public interface Cluster extends Pieces {
    /** Returns how many bytes of a file make a piece, given those of all the files. */
    long pieceBytes(long total);

    /** Returns the most bytes that this machine may read itself. */
    long ownBytes();

    /** Holds the pieces' graphs in place of any others, and returns their reports in order. */
    List<Piece.Report> read(List<Piece> pieces);

    /** Puts the names that were read with them. */
    void gather(Names names);

    /** Holds a graph that was read here. */
    void hold(Graph graph);
  }

  /**
   * Takes what messages call the graph, and an engine that opens as many files at once as is wise.
   */
  public SplitLoad(String name, Piece.Options options, Cluster cluster, Engine engine) {
    this.name = name;
    this.options = options;
    this.cluster = cluster;
    this.engine = engine;
    this.rules = options.get();
    this.steps = new LoadSteps(name, rules);
    this.tables = new TableGraph(rules, steps.selection, steps.names, engine);
  }

  /**
   * Takes the graph's files, and those that {@code --vertex-file} and {@code --names} stand for.
   */
  public Result read(
      List<RemoteFile> given, List<RemoteFile> vertexFiles, List<RemoteFile> nameFiles)
      throws IOException {
    List<RemoteFile> files = steps.distinct(given, RemoteFile::source);
    long bytes = files.stream().mapToLong(RemoteFile::size).sum();
    List<Optional<SplitTable>> planned =
        FileOrder.read(
            files, tables, engine, file -> plan(file, files.size() > 1, cluster.pieceBytes(bytes)));
    int other = planned.indexOf(Optional.<SplitTable>empty());
    if (other >= 0) {
      return readHere(given, files.get(other), bytes);
    }
    List<SplitTable> split = planned.stream().map(Optional::orElseThrow).toList();
    List<Part> parts = readRows(split, vertexFiles);
    Findings whole = steps.whole;
    tables.conclude(whole);
    if (rules.vertexFile != null) {
      whole.note("vertices from " + rules.vertexFile);
    }
    if (cluster.isDirected() && !tables.assembly.isDirected()) {
      cluster.change(SplitLoad::asUndirected);
    }
    tables.settle(cluster, whole);
    steps.warnIfEmpty(cluster, parts, !tables.hasRows());
    if (rules.wantsOwnNames()) {
      cluster.gather(steps.names);
    }
    steps.refine(cluster, nameFiles.stream().map(RemoteFile::source).toList(), engine);
    Set<GraphFormat> formats = EnumSet.noneOf(GraphFormat.class);
    parts.forEach(part -> formats.add(part.format()));
    Load named = null;
    if (rules.names) {
      Graph vertices = cluster.vertices();
      named =
          new Load(vertices, steps.names.attachTo(vertices.ids(), whole), formats, false, whole);
    }
    UnusedOptions.warn(rules, formats, whole);
    return new Result(
        steps.sumUp(parts), named, split.stream().allMatch(SplitTable::storesIntegers));
  }

  private Optional<SplitTable> plan(RemoteFile file, boolean amongOthers, long pieceBytes)
      throws IOException {
    try (OpenTable start = OpenTable.of(file, amongOthers, tables, rules, engine)) {
      if (start == null) {
        return Optional.empty();
      }
      SplitTable table = new SplitTable(file, model, amongOthers, options, start);
      if (model == null && tables.hasColumns()) {
        model = file;
      }
      table.plan(pieceBytes, tables.assembly);
      return Optional.of(table);
    }
  }

  private List<Part> readRows(List<SplitTable> files, List<RemoteFile> vertexFiles)
      throws IOException {
    List<List<Piece.Report>> reports;
    boolean mended;
    do {
      List<List<Piece>> pieces = new ArrayList<>();
      files.forEach(file -> pieces.add(file.pieces()));
      pieces.add(vertexFiles.stream().<Piece>map(file -> new VertexPiece(file, options)).toList());
      reports = readGroups(pieces);
      mended = false;
      for (int i = 0; i < files.size(); i++) {
        mended |= files.get(i).mendCuts(reports.get(i));
      }
    } while (mended);
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      parts.add(files.get(i).conclude(reports.get(i), tables.assembly));
    }
    for (Piece.Report vertices : reports.get(files.size())) {
      vertices.rethrow();
      steps.whole.add(vertices.findings());
    }
    return parts;
  }

  /** Reads them all in one job, and returns their reports in the same groups. */
  private List<List<Piece.Report>> readGroups(List<List<Piece>> groups) {
    Iterator<Piece.Report> all =
        cluster.read(groups.stream().flatMap(List::stream).toList()).iterator();
    return groups.stream().map(group -> group.stream().map(piece -> all.next()).toList()).toList();
  }

  private static Graph asUndirected(Graph piece, Engine engine) {
    GraphBuilder builder = Graph.builder().directed(false);
    GraphCopy.into(builder, piece, false, piece::id);
    return builder.build(engine);
  }

  /** No other format can be cut into pieces that mean the same apart. */
  private Result readHere(List<RemoteFile> files, RemoteFile other, long bytes) throws IOException {
    if (bytes > cluster.ownBytes()) {
      throw new MalformedGraphException(
          other.name(),
          0,
          "this is no table of edges, so only the driver could read it, and it is over the"
              + " --driver-budget; graphws convert makes CSV or Parquet of it");
    }
    Load load =
        GraphLoader.load(name, files.stream().map(RemoteFile::source).toList(), rules, engine);
    cluster.hold(load.graph());
    return new Result(load.findings(), rules.names ? load : null, false);
  }
}
