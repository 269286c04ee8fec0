package io.graphws.loaders.edges.tables;

import io.graphws.loaders.WeightUse;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.rows.ColumnNames;
import io.graphws.loaders.rows.EndPair;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.syntax.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each column of one table is for. */
final class Columns {
  private static final int ABSENT = ColumnNames.ABSENT;

  final String file;
  final Layout layout;
  final EndColumns ends;

  /** The column to load weights from. Any of these may be {@link ColumnNames#ABSENT}. */
  final int weight;

  /** Where Gephi says whether an edge is directed. */
  final int type;

  /** What kind of edge a row is, unless {@code --where} has chosen by it. */
  final int relation;

  final int sourceName;
  final int targetName;

  /** The column of each {@code --where}. */
  final int[] conditions;

  private final Heading heading;
  private final ReadOptions options;
  private final Findings findings;

  /** Takes the first file's columns, if this is a later one. */
  Columns(Heading own, Input input, @Nullable Columns first) throws IOException {
    this.file = input.source.name();
    this.options = input.options;
    this.findings = input.findings;
    this.layout = new Layout(own, input.source.partitions());
    this.heading = layout.heading;
    this.ends = new EndGuess(layout, input).choose(first);
    this.conditions = new int[options.where.size()];
    for (int i = 0; layout.width > 0 && i < conditions.length; i++) {
      conditions[i] = heading.column(options.where.get(i).column(), "--where", findings);
    }
    this.type = unlessAnEnd(ColumnNames.find(heading.names(), "type"));
    this.relation = findRelation();
    boolean naming = options.wantsOwnNames() && layout.width > 0;
    this.sourceName = naming ? findName(ends.source()) : ABSENT;
    this.targetName = naming ? findName(ends.target()) : ABSENT;
    int weights = findWeight();
    this.weight = options.wantsWeights() ? weights : ABSENT;
    if (layout.width > 0 || first == null) {
      findings.note(
          (layout.headed ? "header, columns " : "no header, columns ")
              + EndColumns.nameOf(ends.source(), heading)
              + " and "
              + EndColumns.nameOf(ends.target(), heading));
    }
    if (weights != ABSENT) {
      findings.note(
          "weights in column " + heading.nameOf(weights) + (weight == ABSENT ? " not used" : ""));
    }
  }

  /** Returns the columns whose cells are looked at. */
  BitSet used() {
    BitSet used = new BitSet();
    List<Integer> all = new ArrayList<>(List.of(weight, type, relation, sourceName, targetName));
    all.addAll(ends.source());
    all.addAll(ends.target());
    for (int condition : conditions) {
      all.add(condition);
    }
    for (int column : all) {
      if (column != ABSENT) {
        used.set(column);
      }
    }
    return used;
  }

  private int unlessAnEnd(int column) {
    return ends.has(column) ? ABSENT : column;
  }

  private boolean isTested(int column) {
    for (int condition : conditions) {
      if (condition == column) {
        return true;
      }
    }
    return false;
  }

  private int findRelation() {
    List<String> names = heading.names();
    int column =
        names.contains("~label")
            ? names.indexOf("~label")
            : ColumnNames.findAny(
                names, "relation", "relationship", "predicate", "relationtype", "edgetype", "type");
    return ends.isHierarchy() || column == layout.directionColumn() || isTested(column)
        ? ABSENT
        : unlessAnEnd(column);
  }

  /** Finds {@code name} beside a hierarchy's {@code id}, or {@code source_name} beside a source. */
  private int findName(List<Integer> end) {
    int column = end.get(end.size() - 1);
    boolean isSubject = ends.isHierarchy() ? column == ends.ownColumn() : end.equals(ends.source());
    if (options.nameColumn != null) {
      return isSubject ? heading.column(options.nameColumn, "--name-column", findings) : ABSENT;
    }
    String plain = ColumnNames.plain(heading.nameOf(column));
    String stem = EndPair.stem(plain);
    int name = ColumnNames.findAny(heading.names(), plain + "name", stem + "name", stem + "label");
    if (name == ABSENT && isSubject && ends.isHierarchy()) {
      name = ColumnNames.findAny(heading.names(), "name", "label", "title");
    }
    return unlessAnEnd(name);
  }

  private int findWeight() {
    WeightUse use = options.weights;
    int column =
        options.weightColumn != null && layout.width > 0
            ? heading.column(options.weightColumn, "--weight-column", findings)
            : unlessAnEnd(ColumnNames.find(heading.names(), "weight"));
    if (column == ABSENT && !layout.headed && layout.width > 2 && ends.last() == 1) {
      boolean numeric = heading.values(2).stream().anyMatch(Numbers::isNumber);
      column = numeric || (use == WeightUse.REQUIRED && !isTested(2)) ? 2 : ABSENT;
    }
    List<String> others =
        use == WeightUse.IGNORE || options.carriesWeights ? List.of() : otherColumns(column);
    if (column == ABSENT
        && use == WeightUse.REQUIRED
        && !others.isEmpty()
        && !heading.sample().isEmpty()) {
      throw findings.misused(
          "no column is named 'weight'; pick one with --weight-column: " + Prose.list(others));
    }
    if (use == WeightUse.IF_PRESENT && !others.isEmpty()) {
      findings.warn(
          Warning.Kind.COLUMNS,
          "these columns are not part of the graph: "
              + Prose.list(others)
              + (column == ABSENT ? " (--weight-column keeps one)" : ""));
    }
    return column;
  }

  /** Returns the columns that no use is made of, or that might be weights though they have one. */
  private List<String> otherColumns(int weightColumn) {
    List<String> others = new ArrayList<>();
    int direction = layout.directionColumn();
    for (int column = 0; column < layout.width; column++) {
      boolean unnamed =
          layout.headed && (heading.names().get(column).isEmpty() || layout.isPadding(column));
      boolean chooses =
          isTested(column) && heading.values(column).stream().noneMatch(Numbers::isNumber);
      boolean used =
          ends.has(column)
              || column == weightColumn
              || column == direction
              || column == sourceName
              || column == targetName;
      if (!used && !unnamed && !chooses) {
        others.add(heading.nameOf(column));
      }
    }
    return others;
  }
}
