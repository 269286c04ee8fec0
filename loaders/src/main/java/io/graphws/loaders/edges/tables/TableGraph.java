package io.graphws.loaders.edges.tables;

import io.graphws.engine.Engine;
import io.graphws.loaders.IdSpelling;
import io.graphws.loaders.ReadOptionException;
import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.edges.MissingValues;
import io.graphws.loaders.edges.Names;
import io.graphws.loaders.edges.OnePiece;
import io.graphws.loaders.edges.Pieces;
import io.graphws.loaders.edges.Selection;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Counted;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.Table;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * The one graph that all the tables of a load make. The first that has columns decides which are
 * the ends, and the others, which may then be read at once, match theirs by name.
 */
public final class TableGraph {
  /** Fewer rows than this may all lack an end by chance. */
  private static final int FEW_ROWS = 5;

  public final Assembly assembly;

  private final ReadOptions options;
  private final Names names;
  private final Engine engine;

  /** By name, so that nothing depends on which finished first. */
  private final Map<String, TableEdges> tables = new ConcurrentSkipListMap<>();

  private volatile @Nullable TableEdges first;

  public TableGraph(ReadOptions options, Selection selection, Names names, Engine engine) {
    this.assembly = new Assembly(options, selection, names, engine);
    this.options = options;
    this.names = names;
    this.engine = engine;
  }

  /** Returns whether the columns are decided, so that tables may be read from several threads. */
  public boolean hasColumns() {
    return first != null;
  }

  public boolean hasRows() {
    return !tables.isEmpty();
  }

  /** Returns the header that later tables are expected to have too. */
  public List<String> header() {
    TableEdges model = first;
    return model == null || !model.columns.layout.headed
        ? List.of()
        : model.columns.layout.heading.names().subList(0, model.columns.layout.width);
  }

  /** Returns the columns of the source, the target and any weight, as a graph would take them. */
  public static List<Integer> columnsOf(Heading heading, Input input) throws IOException {
    Columns columns = new Columns(heading, input, null);
    List<Integer> chosen =
        List.of(columns.ends.source().get(0), columns.ends.target().get(0), columns.weight);
    return columns.weight < 0 ? chosen.subList(0, 2) : chosen;
  }

  public void read(Table table, Input input) throws IOException {
    open(table.heading(), input).read(table, input, assembly, names);
  }

  /** Decides a table's columns, and counts it among the graph's. Its rows are still to be read. */
  public TableEdges open(Heading heading, Input input) throws IOException {
    TableEdges model = first;
    TableEdges edges;
    try {
      edges = new TableEdges(heading, input, model == null ? null : model.columns);
    } catch (ReadOptionException e) {
      if (model == null) {
        throw e;
      }
      // The options fitted the first file, so it is this one that is at fault.
      throw input.findings.malformed(
          0,
          "its columns don't match those of "
              + model.columns.file
              + " ("
              + model.columns.layout.describe()
              + ")");
    }
    if (model == null && heading.width() > 0) {
      first = edges;
    }
    Lookalikes.checkFirstRows(edges.columns, options, input.findings);
    if (!heading.sample().isEmpty()) {
      tables.put(input.source.name(), edges);
    }
    return edges;
  }

  /** Judges the tables together once all are read, and has the assembly {@link #settle} them. */
  public void conclude(Findings findings) throws IOException {
    if (tables.isEmpty()) {
      return;
    }
    for (TableEdges table : tables.values()) {
      requireAgreement(table, firstByName());
    }
    if (!firstByName().directed) {
      assembly.declareDirected(false);
    }
    assembly.rework(
        graph -> {
          OnePiece whole = new OnePiece(graph, engine);
          settle(whole, findings);
          return whole.graph();
        });
  }

  private TableEdges firstByName() {
    return tables.values().iterator().next();
  }

  private void requireAgreement(TableEdges table, TableEdges model) throws IOException {
    if (table.directed != model.directed && options.directed == null) {
      throw table.findings.malformed(
          0,
          "it and "
              + model.columns.file
              + " differ on whether edges are directed; choose --directed or --undirected");
    }
    if ((table.columns.weight < 0) != (model.columns.weight < 0)
        && !table.findings.forgivesWeights()) {
      TableEdges without = table.columns.weight < 0 ? table : model;
      throw without.findings.malformed(
          0,
          "it has no weights, but "
              + (table.columns.weight < 0 ? model : table).columns.file
              + " has");
    }
  }

  /** Applies the rules that need all the ids. */
  public void settle(Pieces graph, Findings findings) {
    if (tables.isEmpty()) {
      return;
    }
    TableEdges model = firstByName();
    if (options.header == null && !model.columns.layout.headed && tables.size() == 1) {
      Lookalikes.checkFirstEdge(graph, model.columns.layout, model.findings);
    }
    if (graph.edgeCount() == 0
        && model.findings.counted(Counted.MISSING_ENDS) >= FEW_ROWS
        && options.where.isEmpty()) {
      findings.warn(
          Warning.Kind.COLUMNS,
          "no row has both ends; --source-column and --target-column choose other columns");
    }
    RepeatedHeader.resolve(graph, model, options, findings);
    EndColumns ends = model.columns.ends;
    boolean markersLeftOut = false;
    if (MissingValues.guessesMarkers(options) && ends.isHierarchy()) {
      Set<String> withRows = new HashSet<>();
      tables.values().forEach(table -> withRows.addAll(table.tally.shortIdsWithRows));
      boolean rowsAreSources = graph.isDirected() && ends.source().contains(ends.ownColumn());
      markersLeftOut =
          new MissingMarkers(graph, findings).resolveHierarchy(withRows, rowsAreSources);
    } else if (MissingValues.guessesMarkers(options)) {
      new MissingMarkers(graph, findings).warn();
    }
    if (options.ids == IdSpelling.GUESSED) {
      if (hasColumnOfPointZero(markersLeftOut)) {
        new Spellings(graph, findings).dropPointZero();
      }
      // A format with typed columns has already said which of them lost digits.
      boolean roundingIsNews =
          tables.values().stream()
              .noneMatch(table -> table.findings.hasWarnedOf(Warning.Kind.ROUNDING));
      new Spellings(graph, findings).warn(options.split == null, roundingIsNews);
    }
    if (!options.bipartite) {
      IdSpaces.keepApart(graph, model.columns, findings);
    }
  }

  /**
   * An empty cell makes pandas write a column of integers as 1.0, 2.0. So it is that if some column
   * is all N.0, some other has none, and none has both; but a marker that was left out doesn't
   * count.
   */
  private boolean hasColumnOfPointZero(boolean markersLeftOut) {
    boolean pointZero = false;
    boolean plain = false;
    boolean mayBeOurs = true;
    for (TableEdges table : tables.values()) {
      for (int end = 0; end < 2; end++) {
        if (table.tally.sawPointZero[end] && table.tally.sawOther[end] && !markersLeftOut) {
          return false;
        }
        pointZero |= table.tally.sawPointZero[end];
        plain |= table.tally.sawOther[end] && !table.tally.sawPointZero[end];
      }
      mayBeOurs &= table.mayBeOurs && table.findings.counted(Counted.MISSING_ENDS) == 0;
    }
    return pointZero && plain && !mayBeOurs;
  }
}
