package io.graphws.loaders.edges.tables;

import io.graphws.graphs.EdgeBuffer;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.edges.MissingValues;
import io.graphws.loaders.edges.Names;
import io.graphws.loaders.edges.RowFilter;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.rows.ColumnNames;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.PlainEdges;
import io.graphws.loaders.rows.Row;
import io.graphws.loaders.rows.RowConsumer;
import io.graphws.loaders.rows.RowScan;
import io.graphws.loaders.rows.Sighting;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.WeightParser;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a table's rows into edges. One for each worker. */
final class RowEdges implements RowConsumer {
  private static final int ABSENT = ColumnNames.ABSENT;

  private final EndCells sources;
  private final EndCells targets;
  private final @Nullable RowFilter filter;
  private final RowTally tally = new RowTally();
  private final Columns columns;
  private final Findings findings;
  private final RowShape shape;
  private final Names names;
  private final MissingValues missing;
  private final boolean keepVertices;
  private final boolean requiresWeights;
  private final int source;
  private final int target;
  private final int ownColumn;
  private final boolean verbatim;
  private final boolean naming;
  private final EdgeBuffer edges;
  private final EdgeBatch batch;
  private final WeightParser weights;
  private final @Nullable PlainEdges plainEdges;

  /** The columns that are used, if any is a partition's; or else null. */
  private final @Nullable BitSet joinedColumns;

  private final Row joined = new Row();

  RowEdges(TableEdges table, ReadOptions options, EdgeBuffer edges, Names names) {
    this.columns = table.columns;
    Heading heading = columns.layout.heading;
    EndColumns ends = columns.ends;
    boolean commaIsDecimal = heading.delimiter() == ';';
    this.shape = new RowShape(columns, options);
    this.findings = table.findings;
    this.names = names;
    this.missing = table.missing;
    this.keepVertices = options.keepVertices;
    this.requiresWeights = options.weights == WeightUse.REQUIRED;
    this.source = ends.source().get(0);
    this.target = ends.target().get(0);
    this.ownColumn = ends.ownColumn();
    this.sources = new EndCells(ends.source(), heading, table.sourcePrefix, null, options, missing);
    this.targets =
        new EndCells(ends.target(), heading, table.targetPrefix, options.split, options, missing);
    this.verbatim = sources.isVerbatim() && targets.isVerbatim();
    this.naming = columns.sourceName != ABSENT || columns.targetName != ABSENT;
    this.edges = edges;
    this.batch = new EdgeBatch(edges, columns.weight != ABSENT);
    this.weights = new WeightParser(options.decimal, commaIsDecimal);
    boolean filters = columns.conditions.length > 0 || columns.relation != ABSENT;
    this.filter =
        filters
            ? new RowFilter(options, columns.conditions, columns.relation, missing, commaIsDecimal)
            : null;
    BitSet used = columns.used();
    this.joinedColumns =
        !columns.layout.constants.isEmpty() && used.length() > columns.layout.width ? used : null;
    boolean onlyEnds =
        verbatim
            && !filters
            && used.cardinality() == 2
            && joinedColumns == null
            && columns.weight == ABSENT
            && !naming;
    this.plainEdges =
        onlyEnds && table.allowsPlainEdges() ? new PlainEdges(source, target, edges) : null;
  }

  @Override
  public @Nullable PlainEdges plainEdges() {
    return plainEdges;
  }

  @Override
  public void accept(Row own, RowScan scan) {
    shape.check(own, scan);
    if (shape.repeatsHeader(own)) {
      tally.repeatedHeaders++;
      return;
    }
    Row row = joinedColumns == null ? own : withPartitions(own, joinedColumns);
    if (ownColumn != ABSENT && !row.isEmpty(ownColumn) && mayMeanNoParent(row)) {
      tally.shortIdsWithRows.add(row.text(ownColumn));
    }
    if (naming) {
      addNames(row, sources, columns.sourceName);
      addNames(row, targets, columns.targetName);
    }
    if (filter != null && !filter.keeps(row)) {
      if (keepVertices) {
        addVertices(sources.ids(row), targets.ids(row));
      }
    } else if (verbatim && sources.hasOneId(row) && targets.hasOneId(row)) {
      batch.add(row, source, target, attributes(row, scan));
    } else {
      addEdges(row, sources.ids(row), targets.ids(row), scan);
    }
  }

  @Override
  public void endBlock() {
    batch.flush();
  }

  /** Returns what it has seen, once it has had its last row. */
  RowTally finish() {
    EndCells[] ends = {sources, targets};
    for (int end = 0; end < ends.length; end++) {
      tally.sawPointZero[end] = ends[end].sawPointZero;
      tally.sawOther[end] = ends[end].sawOther || (plainEdges != null && plainEdges.wasUsed());
      tally.partsWithColons.or(ends[end].partsWithColons);
    }
    if (filter != null) {
      tally.filtered.add(filter.counts());
    }
    return tally;
  }

  private Row withPartitions(Row own, BitSet used) {
    int width = columns.layout.width;
    joined.clear(used.length());
    for (int column = used.nextSetBit(0); column >= 0; column = used.nextSetBit(column + 1)) {
      if (column >= width) {
        joined.set(column, columns.layout.constants.get(column - width));
      } else if (!own.isEmpty(column)) {
        joined.set(column, own.bytes(), own.start(column), own.end(column));
        joined.setType(column, own.type(column));
      }
    }
    return joined;
  }

  private boolean mayMeanNoParent(Row row) {
    return row.end(ownColumn) - row.start(ownColumn) <= MissingValues.LONGEST_MARKER
        && "nN#0-".indexOf(row.bytes()[row.start(ownColumn)]) >= 0;
  }

  private void addNames(Row row, EndCells end, int column) {
    if (column != ABSENT && !missing.isMissing(row, column)) {
      List<String> ids = end.ids(row);
      if (ids.size() == 1) {
        names.put(ids.get(0), row.text(column));
      }
    }
  }

  private void addEdges(Row row, List<String> from, List<String> to, RowScan scan) {
    if (from.isEmpty() || to.isEmpty()) {
      tally.missingEnds++;
      addVertices(from, to);
      if (from.size() == 1
          && from.get(0).regionMatches(true, 0, "totals", 0, Math.max(5, from.get(0).length()))) {
        scan.saw(Sighting.TOTAL);
      }
      return;
    }
    if (from.size() > 1 && to.size() > 1) {
      throw new BadLineException("both ends are lists, and only one may be");
    }
    double weight = attributes(row, scan);
    for (String first : from) {
      for (String second : to) {
        batch.add(first, second, weight);
      }
    }
  }

  private void addVertices(List<String> from, List<String> to) {
    for (List<String> ids : List.of(from, to)) {
      for (String id : ids) {
        edges.addVertex(edges.key(id));
      }
    }
  }

  /** Notes an edge's direction, and returns its weight. */
  private double attributes(Row row, RowScan scan) {
    double weight = columns.weight == ABSENT ? 1 : weight(row, columns.weight, scan);
    if (columns.type != ABSENT && columns.type < row.width()) {
      scan.saw(row.isWord(columns.type, "undirected") ? Sighting.UNDIRECTED : Sighting.DIRECTED);
    }
    return weight;
  }

  private double weight(Row row, int column, RowScan scan) {
    if (row.isEmpty(column)) {
      return missingWeight(scan);
    }
    double weight;
    try {
      weight =
          weights.parse(
              row.bytes(), row.start(column), row.end(column), row.type(column) != Row.Type.TEXT);
    } catch (BadLineException e) {
      // Only what is no number can mark a missing weight: --missing=0 is about the root's parent.
      String text = row.text(column).strip();
      if (text.isEmpty()
          || missing.isMissing(row, column)
          || (MissingValues.isMarker(text) && !text.equalsIgnoreCase("NaN"))) {
        return missingWeight(scan);
      }
      return findings.badWeight(e);
    }
    if (weights.hasRounded()) {
      scan.saw(Sighting.ROUNDED_WEIGHT);
    }
    WeightParser.Mark mark = weights.mark();
    if (mark != WeightParser.Mark.NONE) {
      scan.saw(
          mark == WeightParser.Mark.POINT
              ? Sighting.DECIMAL_POINT
              : mark == WeightParser.Mark.COMMA
                  ? Sighting.DECIMAL_COMMA
                  : Sighting.POINT_OR_THOUSANDS);
    }
    return weight;
  }

  private double missingWeight(RowScan scan) {
    if (requiresWeights) {
      throw new BadLineException(
          "the weight is missing", "fill it in; --skip-bad-lines would leave the edge out");
    }
    scan.saw(Sighting.NO_WEIGHT);
    return 1;
  }
}
