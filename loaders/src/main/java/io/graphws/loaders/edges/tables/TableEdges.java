package io.graphws.loaders.edges.tables;

import io.graphws.graphs.EdgeBuffer;
import io.graphws.loaders.IdSpelling;
import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.edges.EdgeWeights;
import io.graphws.loaders.edges.MissingValues;
import io.graphws.loaders.edges.Names;
import io.graphws.loaders.edges.RowFilter;
import io.graphws.loaders.edges.Selection;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Counted;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.Sighting;
import io.graphws.loaders.rows.Table;
import io.graphws.loaders.rows.TableScan;
import io.graphws.loaders.syntax.Numbers;
import java.io.IOException;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one table's edges, and keeps what the whole graph is later judged by. */
public final class TableEdges {
  final Columns columns;
  final Findings findings;
  final MissingValues missing;
  final boolean mayBeOurs;

  /** What goes before the ids of each end, if the two are different kinds of thing. */
  final String sourcePrefix;

  final String targetPrefix;

  final RowTally tally = new RowTally();
  boolean directed;

  private final ReadOptions options;

  TableEdges(Heading heading, Input input, @Nullable Columns first) throws IOException {
    this.options = input.options;
    this.findings = input.findings;
    String konect = Comments.konectKind(heading.comments());
    if (heading.delimiter() != Heading.NOT_TEXT && (heading.width() > 0 || first == null)) {
      findings.note(
          separatorName(heading.delimiter())
              + "-separated edge list"
              + (konect.isEmpty() ? "" : " (KONECT " + konect + ")"));
    }
    this.columns = new Columns(heading, input, first);
    this.mayBeOurs = columns.layout.mayBeOurs();
    this.missing = new MissingValues(options, !mayBeOurs);
    this.directed = !heading.saysUndirected() && !konect.equals("bip") && !konect.equals("sym");
    Columns named = first != null ? first : columns;
    String[] prefixes = konect.equals("bip") ? new String[] {"L", "R"} : new String[] {"", ""};
    this.sourcePrefix =
        options.bipartite
            ? EndColumns.nameOf(named.ends.source(), named.layout.heading) + ":"
            : prefixes[0];
    this.targetPrefix =
        options.bipartite
            ? EndColumns.nameOf(named.ends.target(), named.layout.heading) + ":"
            : prefixes[1];
    if (!sourcePrefix.isEmpty()) {
      findings.note("the two sides prefixed " + sourcePrefix + " and " + targetPrefix);
    }
    if (options.bipartite && sourcePrefix.equals(targetPrefix)) {
      throw findings.misused("--bipartite needs two columns with different names");
    }
  }

  private static String separatorName(char delimiter) {
    return switch (delimiter) {
      case Heading.BLANKS -> "space";
      case '\t' -> "tab";
      case ',' -> "comma";
      case ';' -> "semicolon";
      default -> "'" + delimiter + "'";
    };
  }

  /**
   * Returns whether rows of integers may pass unseen. Not if one may be missing; nor in a
   * hierarchy, unless the edges will show whether 0 has a row of its own.
   */
  boolean allowsPlainEdges() {
    for (String spelling : options.missing) {
      if (Numbers.isInteger(spelling)) {
        return false;
      }
    }
    EndColumns ends = columns.ends;
    return !ends.isHierarchy()
        || (ends.source().contains(ends.ownColumn()) && !Boolean.FALSE.equals(options.directed));
  }

  void read(Table table, Input input, Assembly assembly, Names names) throws IOException {
    Queue<RowEdges> workers = new ConcurrentLinkedQueue<>();
    Map<Sighting, Long> firstLines =
        scan(table, input)
            .inParallel(
                () -> {
                  RowEdges worker =
                      new RowEdges(this, options, assembly.builder.newBuffer(), names);
                  workers.add(worker);
                  return worker;
                });
    for (RowEdges worker : workers) {
      tally.add(worker.finish());
    }
    judge(firstLines, assembly.selection);
  }

  /** Returns the columns that the ids come from. */
  public Stream<Integer> endColumns() {
    return Stream.concat(columns.ends.source().stream(), columns.ends.target().stream());
  }

  /** Prepares to read the columns that are used. */
  public TableScan scan(Table table, Input input) {
    return new TableScan(table, input, columns.used());
  }

  /** Reads about so many more lines on this thread, and returns whether any may be left. */
  public boolean readSome(TableScan scan, long lines, EdgeBuffer edges, Names names)
      throws IOException {
    RowEdges worker = new RowEdges(this, options, edges, names);
    boolean more = scan.some(worker, lines);
    tally.add(worker.finish());
    return more;
  }

  /** Returns what the rows have shown so far. Those read elsewhere are to be added to it. */
  public RowTally tally() {
    return tally;
  }

  /** Judges the table once all its rows are tallied, given where each sighting was first. */
  public void judge(Map<Sighting, Long> firstLines, Selection selection) throws IOException {
    findings.count(Counted.MISSING_ENDS, tally.missingEnds);
    findings.count(Counted.REPEATED_HEADERS, tally.repeatedHeaders);
    for (RowFilter.Counts counts : tally.filtered) {
      selection.add(
          counts, columns.relation < 0 ? "" : columns.layout.heading.nameOf(columns.relation));
    }
    if (tally.partsWithColons.cardinality() > 1 && options.ids != IdSpelling.EXACT) {
      findings.warn(
          Warning.Kind.IDS,
          "several parts of an id have colons of their own, so two ids may have been joined into the same text; --exact-ids accepts that");
    }
    judgeDirection(firstLines);
    judgeWeights(firstLines);
    judgeRows(firstLines);
  }

  private void judgeDirection(Map<Sighting, Long> first) throws IOException {
    Long without = first.get(Sighting.UNDIRECTED);
    Long with = first.get(Sighting.DIRECTED);
    if (without != null && with != null && options.directed == null) {
      throw findings.malformed(
          Math.max(without, with),
          "the type column mixes directed and undirected edges; choose --directed or --undirected");
    }
    if (without != null && with != null && Boolean.TRUE.equals(options.directed)) {
      findings.warn(
          Warning.Kind.DIRECTION,
          "undirected rows, as on "
              + findings.place(without)
              + ", were read from source to target only");
    }
    directed &= without == null;
    if (directed
        && options.directed == null
        && Comments.sayUndirected(columns.layout.heading.comments())) {
      findings.warn(
          Warning.Kind.DIRECTION,
          "a comment calls the graph undirected, but it was read as directed; use --undirected, or --directed to confirm");
    }
  }

  private void judgeWeights(Map<Sighting, Long> first) throws IOException {
    Long thousands = first.get(Sighting.POINT_OR_THOUSANDS);
    Long point = first.getOrDefault(Sighting.DECIMAL_POINT, thousands);
    Long comma = first.get(Sighting.DECIMAL_COMMA);
    if (point != null && comma != null && !findings.forgivesWeights()) {
      throw findings.malformed(
          Math.max(point, comma),
          "weights have both points and commas, so one of them may mark thousands; --decimal=point or --decimal=comma decides");
    }
    if (comma != null) {
      findings.note("decimal commas");
    }
    Long without = first.get(Sighting.NO_WEIGHT);
    if (without != null) {
      EdgeWeights.warnOfMissing(without, findings);
    }
    if (first.containsKey(Sighting.ROUNDED_WEIGHT)
        && !findings.hasWarnedOf(Warning.Kind.ROUNDING)) {
      EdgeWeights.warnOfRounding(findings);
    }
    Heading heading = columns.layout.heading;
    if (thousands != null
        && !first.containsKey(Sighting.DECIMAL_POINT)
        && heading.delimiter() == ';') {
      String example =
          heading.values(columns.weight).stream()
              .filter(weight -> weight.contains("."))
              .sorted()
              .findFirst()
              .orElse("1.200");
      findings.warn(
          Warning.Kind.WEIGHTS,
          "a weight such as "
              + example
              + " may be "
              + example.replace(".", "")
              + ", but points were read as decimal, from "
              + findings.place(thousands)
              + " on; use --decimal=comma, or --decimal=point to confirm");
    }
  }

  private void judgeRows(Map<Sighting, Long> first) {
    Long ragged = first.get(Sighting.RAGGED);
    if (ragged != null) {
      findings.warn(
          Warning.Kind.COLUMNS,
          "rows differ in their number of fields, as on "
              + findings.place(ragged)
              + "; each was read as one edge (a list of neighbours needs --format=adjacency)");
    }
    Long total = first.get(Sighting.TOTAL);
    if (total != null && options.exclude.isEmpty() && options.ids != IdSpelling.EXACT) {
      findings.warn(
          Warning.Kind.CONTENT,
          findings.place(total)
              + " looks like a row of totals, but was read as a vertex; use --exclude, or --exact-ids to confirm");
    }
  }
}
