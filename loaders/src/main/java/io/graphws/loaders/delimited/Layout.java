package io.graphws.loaders.delimited;

import io.graphws.loaders.ReadOptionException;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.io.Lookahead;
import io.graphws.loaders.io.WeightParser;
import io.graphws.loaders.spi.ReadOptions;
import io.graphws.loaders.spi.Reading;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How an edge list is laid out: its delimiter, its header, and what each column is for. */
final class Layout {
  private static final int ABSENT = ColumnNames.ABSENT;

  final char delimiter;

  /** Empty if there is none. */
  final List<String> header;

  /** The header's number of fields, or else the most that a sampled row has. */
  final int width;

  final int source;
  final int target;
  final int type;

  /** The column to load weights from, or {@link ColumnNames#ABSENT}. */
  final int weight;

  /** Where the edges start. */
  final int offset;

  final long firstLine;

  /** Whether the two ends of an edge are different vertices even when their ids are equal. */
  final boolean bipartite;

  private final Reading reading;

  static Layout detect(Lookahead input, Reading reading) throws IOException {
    byte[] head = Sample.head(input);
    Sample sample = DelimiterGuess.sample(head, reading);
    if (sample.rows().isEmpty() && input.peek(head.length + 1).length > head.length) {
      throw reading.malformed(0, "there is no complete row in the first 16 MiB");
    }
    Layout layout = new Layout(sample, reading);
    Lookalikes.check(
        sample.rows().stream().filter(row -> row.number() >= layout.firstLine).toList(),
        layout,
        reading);
    return layout;
  }

  private Layout(Sample sample, Reading reading) {
    this.reading = reading;
    this.delimiter = sample.delimiter();
    List<Sample.Line> rows = sample.rows();
    int skipped =
        !rows.isEmpty()
                && rows.get(0).number() == 1
                && rows.get(0).filled() == 1
                && rows.get(0).field(0).matches("(?i)sep=.?")
            ? 1
            : 0;
    int headerRow = HeaderGuess.find(rows.subList(skipped, rows.size()), reading);
    this.header =
        headerRow == HeaderGuess.NONE ? List.of() : rows.get(skipped + headerRow).fields();
    skipped += headerRow + 1;
    this.offset = skipped == 0 ? 0 : rows.get(skipped - 1).nextOffset();
    this.firstLine = skipped == 0 ? 1 : rows.get(skipped - 1).nextNumber();
    List<Sample.Line> edges = rows.subList(skipped, rows.size());
    this.width = header.isEmpty() ? widest(edges) : header.size();

    ReadOptions options = reading.options;
    ColumnNames.Ends named = ColumnNames.findEnds(header);
    int givenSource = column(options.sourceColumn, "--source-column");
    int givenTarget = column(options.targetColumn, "--target-column");
    this.source =
        givenSource != ABSENT
            ? givenSource
            : defaultEnd(named == null ? ABSENT : named.source(), givenTarget);
    this.target =
        givenTarget != ABSENT
            ? givenTarget
            : defaultEnd(named == null ? ABSENT : named.target(), source);
    if (source == target) {
      throw reading.misused("--source-column and --target-column are the same column");
    }
    this.type = unlessAnEnd(ColumnNames.find(header, "type"));
    int weightColumn = findWeight(edges);
    this.weight = reading.wantsWeights() ? weightColumn : ABSENT;

    String kind = konectKind(sample.leadingComments());
    this.bipartite = kind.equals("bip");
    reading.declareDirected(!bipartite && !kind.equals("sym"));
    reading.countComments(skipped == 0 ? 0 : sample.leadingComments().size());
    describe(kind, headerRow, weightColumn);
  }

  private static int widest(List<Sample.Line> rows) {
    int widest = 0;
    for (Sample.Line row : rows) {
      int width = row.fields().size();
      while (row.field(width - 1).isEmpty()) {
        width--;
      }
      widest = Math.max(widest, width);
    }
    return widest;
  }

  static boolean isPosition(String column) {
    return column.matches("\\d{1,9}");
  }

  private int column(@Nullable String given, String flag) {
    if (given == null || width == 0) {
      return ABSENT;
    }
    int column = isPosition(given) ? Integer.parseInt(given) - 1 : ColumnNames.find(header, given);
    if (column < 0 || column >= width) {
      column = header.indexOf(given); // a name such as 2024
    }
    if (column == ABSENT) {
      String columns =
          header.isEmpty() ? "1 to " + width + ", with no header" : String.join(", ", header);
      throw new ReadOptionException(
          reading.name, flag + ": no column '" + given + "' among " + columns, given, header);
    }
    return column;
  }

  /** Returns the column that its name marks, or else the first that is free and no index. */
  private int defaultEnd(int named, int taken) {
    if (named != ABSENT && named != taken) {
      return named;
    }
    int first = hasIndexColumn() ? 1 : 0;
    return first == taken ? first + 1 : first;
  }

  private boolean hasIndexColumn() {
    return header.size() > 2 && (header.get(0).isEmpty() || header.get(0).startsWith("Unnamed: "));
  }

  private int unlessAnEnd(int column) {
    return column == source || column == target ? ABSENT : column;
  }

  private int findWeight(List<Sample.Line> edges) {
    WeightUse use = reading.options.weights;
    int column = column(reading.options.weightColumn, "--weight-column");
    if (column == ABSENT) {
      column = unlessAnEnd(ColumnNames.find(header, "weight"));
    }
    if (column == ABSENT && header.isEmpty() && width > 2 && source + target == 1) {
      boolean numeric = edges.stream().anyMatch(edge -> WeightParser.isNumber(edge.field(2)));
      column = numeric || use == WeightUse.REQUIRED ? 2 : ABSENT;
    }
    boolean typeIsDirection =
        type != ABSENT
            && edges.stream().allMatch(edge -> edge.field(type).matches("(?i)((un)?directed)?"));
    List<String> others = new ArrayList<>();
    for (int other = 0; other < width; other++) {
      boolean unnamed =
          !header.isEmpty() && (header.get(other).isEmpty() || (other == 0 && hasIndexColumn()));
      if (unlessAnEnd(other) != ABSENT
          && other != column
          && !unnamed
          && !(other == type && typeIsDirection)) {
        others.add(nameOf(other));
      }
    }
    if (column == ABSENT && use == WeightUse.REQUIRED && !others.isEmpty() && !edges.isEmpty()) {
      throw reading.misused(
          "no column is named 'weight'; pick one with --weight-column: "
              + String.join(", ", others));
    }
    if (use == WeightUse.IF_PRESENT && !others.isEmpty()) {
      reading.warn(
          "these columns are not part of the graph: "
              + String.join(", ", others)
              + (column == ABSENT ? " (--weight-column keeps one)" : ""));
    }
    return column;
  }

  private static String konectKind(List<String> comments) {
    if (comments.isEmpty()) {
      return "";
    }
    // The second word is one of KONECT's weight types, so that free text declares nothing.
    Matcher line =
        Pattern.compile(
                "%\\s*(sym|asym|bip)(\\s+(\\w*weighted|\\w*signed|positive|dynamic|rating)\\b.*)?")
            .matcher(comments.get(0));
    return line.matches() ? line.group(1) : "";
  }

  private void describe(String konectKind, int titleRows, int weightColumn) {
    String separator =
        switch (delimiter) {
          case Row.BLANKS -> "space";
          case '\t' -> "tab";
          case ',' -> "comma";
          case ';' -> "semicolon";
          default -> "'" + delimiter + "'";
        };
    reading.note(
        separator
            + "-separated edge list"
            + (konectKind.isEmpty() ? "" : " (KONECT " + konectKind + ")"));
    reading.note(
        (header.isEmpty() ? "no header, columns " : "header, columns ")
            + nameOf(source)
            + " and "
            + nameOf(target));
    if (weightColumn != ABSENT) {
      reading.note(
          "weights in column " + nameOf(weightColumn) + (weight == ABSENT ? " not used" : ""));
    }
    if (titleRows > 0) {
      reading.note(Reading.count(titleRows, "title line") + " skipped");
    }
    if (bipartite) {
      reading.note("the two sides prefixed L and R");
    }
  }

  String nameOf(int column) {
    return column < header.size() && !header.get(column).isEmpty()
        ? header.get(column)
        : Integer.toString(column + 1);
  }

  /** Below a CSV header, a row that starts like a comment may still be an edge. */
  boolean allowsHashIds() {
    return !header.isEmpty() && delimiter != Row.BLANKS;
  }
}
