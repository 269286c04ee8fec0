package io.graphws.loaders.rows.delimited;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.graphws.loaders.Quoting;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.ParallelScan;
import io.graphws.loaders.rows.RowScan;
import io.graphws.loaders.rows.Sighting;
import io.graphws.loaders.rows.Table;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;

/**
 * CSV and its kin. The caller reads chunks and any worker parses them, so a pipe or a compressed
 * file is as welcome as a plain one, and the text is never all in memory.
 */
public final class DelimitedTable implements Table {
  private static final int CHUNK_BYTES = 1 << 18;

  private final Input input;
  private final Heading heading;
  private final Dialect dialect;
  private final Chunks chunks;

  /** Tests use tiny chunks, to put a border everywhere. */
  DelimitedTable(Input input, Heading heading, int chunkBytes) throws IOException {
    Quoting quoting = input.options.quoting;
    boolean guessesQuotes = quoting == null && heading.delimiter() != Heading.BLANKS;
    this.input = input;
    this.heading = heading;
    this.dialect =
        new Dialect(
            heading.delimiter(),
            requireNonNullElse(quoting, Quoting.DOUBLE),
            guessesQuotes ? heading.width() : 0);
    this.chunks = new Chunks(input.text(), dialect, chunkBytes);
  }

  public static DelimitedTable open(Input input) throws IOException {
    return below(DelimitedHeading.ofTable(input), input);
  }

  /** Opens a list of ids, whose first row is a header only if it passes a test. */
  public static DelimitedTable openList(Input input, Predicate<List<String>> isHeader)
      throws IOException {
    return below(DelimitedHeading.ofList(input, isHeader), input);
  }

  /** Opens whole rows from anywhere below a heading. */
  public static DelimitedTable below(Heading heading, Input rows) throws IOException {
    return new DelimitedTable(rows, heading, CHUNK_BYTES);
  }

  @Override
  public Heading heading() {
    return heading;
  }

  @Override
  public void read(RowScan scan) throws IOException {
    Chunks.Chunk chunk = new Chunks.Chunk();
    ChunkParser parser = new ChunkParser(heading, dialect, scan, input);
    boolean more = true;
    while (more && chunks.next(chunk)) {
      more = scan.endBlock(chunk.index, parser.parse(chunk));
    }
  }

  @Override
  public void readInParallel(ParallelScan scans) throws IOException {
    Queue<Chunks.Chunk> spare = new ConcurrentLinkedQueue<>();
    scans.stream(
        () -> {
          Chunks.Chunk chunk = requireNonNullElseGet(spare.poll(), Chunks.Chunk::new);
          return chunks.next(chunk) ? chunk : null;
        },
        scan -> {
          ChunkParser parser = new ChunkParser(heading, dialect, scan, input);
          return chunk -> {
            scan.endBlock(chunk.index, parser.parse(chunk));
            spare.add(chunk);
          };
        });
  }

  @Override
  public boolean canPause() {
    return true;
  }

  /** Returns whether the text ended inside a quoted field, once it has all been read. */
  public boolean endedInQuote() {
    return chunks.endedInQuote();
  }

  @Override
  public void conclude(Map<Sighting, Long> firstLines) {
    Findings findings = input.findings;
    Long line = firstLines.get(Sighting.COMMENT_AS_ROW);
    if (line != null) {
      findings.warn(
          Warning.Kind.CONTENT,
          "line "
              + line
              + " starts like a comment, but has the header's shape and was read as an edge");
    }
    line = firstLines.get(Sighting.QUOTE_AS_TEXT);
    if (line != null) {
      findings.warn(
          Warning.Kind.QUOTES,
          "a quote on line "
              + line
              + " would join lines that are whole rows, so it was read as text; --quote=none confirms that, and --quote=double joins them");
    }
    line = firstLines.get(Sighting.QUOTE_SPANS_ROWS);
    if (line != null) {
      findings.warn(
          Warning.Kind.QUOTES,
          "a quoted field on line "
              + line
              + " takes in lines that could be rows; --quote=none reads them as rows, and --quote=double confirms the field");
    }
  }
}
