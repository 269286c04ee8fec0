package io.graphws.loaders.load;

import io.graphws.loaders.open.Input;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.rows.ColumnNames;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.Row;
import io.graphws.loaders.rows.RowConsumer;
import io.graphws.loaders.rows.RowScan;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Numbers;
import io.graphws.loaders.syntax.WeightParser;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks and passes on the rows of the tables of {@link SideFiles#readWeights}. */
final class WeightRows implements RowConsumer {
  private static final int ABSENT = ColumnNames.ABSENT;

  private final WeightParser parser;
  private final ReadOptions options;
  private final SideFiles.WeightReceiver receiver;
  private boolean hasPositive;
  private boolean skipsHeader;
  private int id;
  private int weight;
  private int width;

  WeightRows(@Nullable Character decimal, ReadOptions options, SideFiles.WeightReceiver receiver) {
    this.parser = new WeightParser(decimal, false);
    this.options = options;
    this.receiver = receiver;
  }

  /** Prepares for a table, and returns its two columns that are used. */
  int[] start(Heading heading, Input input) throws IOException {
    List<String> first = heading.sample().isEmpty() ? List.of() : heading.sample().get(0).fields();
    skipsHeader = !heading.hasNames() && isHeader(first);
    List<String> names = skipsHeader ? first : heading.names();
    id = SideFiles.idColumn(names);
    weight = ColumnNames.find(names, "weight");
    width = Math.max(2, names.size());
    if (width > 2 && (id == ABSENT || weight == ABSENT)) {
      throw input.findings.malformed(
          0, "expected the columns 'id' and 'weight' among " + Prose.list(names));
    }
    id = id != ABSENT ? id : weight == 0 ? 1 : 0;
    weight = weight != ABSENT ? weight : 1 - id;
    return new int[] {id, weight};
  }

  /** It must name a column as expected, or a first row with a bad weight would pass for one. */
  private static boolean isHeader(List<String> first) {
    return first.stream().noneMatch(Numbers::isNumber)
        && (SideFiles.idColumn(first) != ABSENT || ColumnNames.find(first, "weight") != ABSENT);
  }

  @Override
  public void accept(Row row, RowScan scan) {
    if (skipsHeader) {
      skipsHeader = false;
      return;
    }
    if (row.isEmpty(id) || row.width() > width) {
      throw new BadLineException("expected an id and a weight");
    }
    double value =
        row.isEmpty(weight)
            ? parser.parse("")
            : parser.parse(
                row.bytes(), row.start(weight), row.end(weight), row.type(weight) != Row.Type.TEXT);
    if (value < 0) {
      throw new BadLineException(
          "the weight " + BadLineException.quote(row.text(weight)) + " is negative");
    }
    hasPositive |= value > 0;
    receiver.accept(SideFiles.id(row, id, options), value, scan.line());
  }

  boolean hasPositive() {
    return hasPositive;
  }
}
