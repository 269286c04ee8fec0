package io.graphws.loaders.rows.delimited;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.Quoting;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.report.Counted;
import io.graphws.loaders.rows.HeaderGuess;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.SampleRow;
import io.graphws.loaders.syntax.Limits;
import io.graphws.loaders.syntax.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Works out the heading of delimited text, and consumes the lines above its first row. */
final class DelimitedHeading {
  private final Input input;
  private final byte[] head;
  private final Sample sample;

  /** How many of the sampled rows come before the data. */
  private int rowsAbove;

  private DelimitedHeading(Input input, byte[] head, Sample sample) {
    this.input = input;
    this.head = head;
    this.sample = sample;
    List<SampleRow> rows = sample.rows();
    boolean declaresDelimiter =
        !rows.isEmpty()
            && rows.get(0).line() == 1
            && rows.get(0).filled() == 1
            && rows.get(0).field(0).length() <= 5
            && rows.get(0).field(0).regionMatches(true, 0, "sep=", 0, 4);
    this.rowsAbove = declaresDelimiter ? 1 : 0;
  }

  /** Reads the heading of a table of edges or names. */
  static Heading ofTable(Input input) throws IOException {
    byte[] head = Sample.head(input.text());
    Sample sample = new DelimiterGuess(head, input).best();
    if (sample.rows().isEmpty() && input.text().peek(head.length + 1).length > head.length) {
      throw input.findings.malformed(0, "there is no complete row in the first 16 MiB");
    }
    DelimitedHeading heading = new DelimitedHeading(input, head, sample);
    return heading.consume(heading.findNames());
  }

  /** Reads the heading of a list of ids, whose first row is a header only if it passes a test. */
  static Heading ofList(Input input, Predicate<List<String>> isHeader) throws IOException {
    byte[] head = Sample.head(input.text());
    DelimiterGuess guess = new DelimiterGuess(head, input);
    Sample sample = guess.best();
    // A bare list has no delimiter, and its ids may have spaces.
    if (sample.delimiter() == Heading.BLANKS && !startsWithNumbers(sample)) {
      sample = guess.splitAt('\t');
    }
    DelimitedHeading heading = new DelimitedHeading(input, head, sample);
    List<SampleRow> rows = heading.rows();
    boolean named = !rows.isEmpty() && isHeader.test(rows.get(0).fields());
    heading.rowsAbove += named ? 1 : 0;
    return heading.consume(named ? rows.get(0).fields() : List.of());
  }

  private static boolean startsWithNumbers(Sample sample) {
    return sample.rows().size() > 1
        && sample.rows().stream().skip(1).allMatch(row -> Numbers.isNumber(row.field(0)));
  }

  private List<SampleRow> rows() {
    return sample.rows().subList(rowsAbove, sample.rows().size());
  }

  private List<String> findNames() {
    List<String> commented = commentedHeader();
    if (!commented.isEmpty()) {
      return commented;
    }
    HeaderGuess.Found found = HeaderGuess.find(rows(), input);
    rowsAbove += found.rowsAbove();
    if (!hasRowNames(found.names())) {
      return found.names();
    }
    List<String> names = new ArrayList<>(found.names());
    names.add(0, "");
    return names;
  }

  /** Returns the names in a comment such as "# source,target", if the options ask for a header. */
  private List<String> commentedHeader() {
    List<String> comments = sample.leadingComments();
    boolean asked =
        input.options.header == null
            ? !input.options.namedColumns().isEmpty()
            : input.options.header;
    if (!asked
        || comments.isEmpty()
        || rows().isEmpty()
        || HeaderGuess.startsWithHeader(rows(), input)) {
      return List.of();
    }
    String text = comments.get(comments.size() - 1).substring(1).strip() + "\n";
    List<String> names =
        Sample.fields(text.getBytes(UTF_8), new Dialect(sample.delimiter(), Quoting.DOUBLE, 0));
    SampleRow first = rows().get(0);
    List<SampleRow> withComment = new ArrayList<>(rows());
    withComment.add(0, new SampleRow(names, 0));
    boolean firstIsData =
        rows().stream()
            .skip(1)
            .anyMatch(
                row ->
                    row.fields().contains(first.field(0)) || row.fields().contains(first.field(1)));
    boolean plainWords =
        sample.delimiter() != Heading.BLANKS
            && names.stream().noneMatch(name -> name.contains(" "));
    boolean isHeader =
        names.size() == first.fields().size()
            && ((firstIsData && plainWords) || HeaderGuess.startsWithHeader(withComment, input));
    return isHeader ? names : List.of();
  }

  /**
   * R's write.table starts each row with its name, and gives that column no place in the header.
   */
  private boolean hasRowNames(List<String> names) {
    Set<String> seen = new HashSet<>();
    boolean counts = true;
    for (SampleRow row : rows()) {
      if (row.fields().size() != names.size() + 1
          || row.field(names.size()).isEmpty()
          || !seen.add(row.field(0))) {
        return false;
      }
      counts &=
          row.field(0).equals(Integer.toString(seen.size()))
              && !Numbers.isNumber(row.field(1))
              && !Numbers.isNumber(row.field(2));
    }
    if (names.isEmpty() || seen.isEmpty()) {
      return false;
    }
    return counts
        || input.options.format == GraphFormat.MATRIX
        || (head[sample.ends().get(rowsAbove - 1).offset()] == '"'
            && seen.stream().allMatch(Numbers::isInteger));
  }

  private Heading consume(List<String> names) throws IOException {
    if (names.size() > Limits.COLUMNS) {
      throw input.findings.malformed(0, ChunkParser.tooWide());
    }
    if (rowsAbove == 0 && names.isEmpty()) {
      return new Heading(names, rows(), 1, sample.delimiter(), sample.leadingComments(), false);
    }
    Sample.End end = rowsAbove == 0 ? sample.commentsEnd() : sample.ends().get(rowsAbove - 1);
    input.text().discard(end.offset());
    input.findings.count(Counted.COMMENTS, sample.leadingComments().size());
    return new Heading(
        names, rows(), end.line(), sample.delimiter(), sample.leadingComments(), false);
  }
}
