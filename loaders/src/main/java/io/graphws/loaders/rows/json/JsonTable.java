package io.graphws.loaders.rows.json;

import com.fasterxml.jackson.core.JsonParser;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.ParallelScan;
import io.graphws.loaders.rows.RowScan;
import io.graphws.loaders.rows.Sighting;
import io.graphws.loaders.rows.Table;
import io.graphws.loaders.syntax.BadLineException;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON rows as a table. Lines are parsed by all the workers, and anything else by the caller. */
public final class JsonTable implements Table {
  private static final int BLOCK_ROWS = 1 << 12;

  private final Input input;
  private final Framing framing;
  private final @Nullable Keys keys;
  private final Heading heading;
  private final LineBlocks blocks;

  /** The place in the first block of a row that names the columns, or else -1. */
  private final long headerPlace;

  public JsonTable(Input input) throws IOException {
    Survey survey = Survey.of(input);
    this.input = input;
    this.framing = survey.framing;
    input.findings.note(framing == Framing.ARRAY ? "JSON array" : "JSON Lines");
    if (framing != Framing.LINES) {
      input.findings.countInRows();
    }
    this.keys = survey.isKeyed() ? new Keys(survey, input) : null;
    FirstRows first = new FirstRows(keys);
    if (survey.hasRows()) {
      survey.replay(first);
    }
    this.heading = first.heading(input);
    this.headerPlace = first.headerPlace;
    this.blocks = new LineBlocks(input.text());
  }

  @Override
  public Heading heading() {
    return heading;
  }

  @Override
  public void read(RowScan scan) throws IOException {
    Worker worker = new Worker(scan);
    if (framing == Framing.LINES) {
      worker.readLines();
    } else {
      worker.readAll();
    }
  }

  @Override
  public void readInParallel(ParallelScan scans) throws IOException {
    if (framing == Framing.LINES) {
      scans.stream(blocks::next, scan -> new Worker(scan)::parse);
    } else {
      read(scans.forWorker());
    }
  }

  @Override
  public boolean canPause() {
    return framing == Framing.LINES;
  }

  @Override
  public void conclude(Map<Sighting, Long> firstLines) throws IOException {
    if (keys != null) {
      keys.conclude();
    }
  }

  private final class Worker implements Framing.Receiver {
    private final RowScan scan;
    private final Cells cells;
    private int block;

    /** The rows in earlier blocks, if rows aren't lines. */
    private long before;

    private boolean more = true;

    Worker(RowScan scan) {
      this.scan = scan;
      this.cells = new Cells(keys, scan::needs);
    }

    void readLines() throws IOException {
      while (more) {
        LineBlocks.Block lines = blocks.next();
        if (lines == null) {
          return;
        }
        more = parse(lines);
      }
    }

    /** Returns whether more blocks are wanted. */
    boolean parse(LineBlocks.Block lines) throws IOException {
      block = lines.index();
      if (lines.length() < 0) {
        scan.fatal(0, Fields.tooLong());
      }
      return scan.endBlock(block, Framing.readLines(lines.text(), lines.length(), this));
    }

    void readAll() throws IOException {
      try (JsonParser parser = Json.parser(input.text())) {
        framing.readAll(parser, this);
      }
      scan.endBlock(block, 0);
    }

    @Override
    public boolean row(Fields fields, long place) {
      if (framing != Framing.LINES && place - before >= BLOCK_ROWS) {
        more = scan.endBlock(block++, place - before);
        before = place;
      }
      if (block > 0 || place != headerPlace) {
        scan.row(cells.of(fields), place - before);
      }
      if (keys != null && keys.overflows()) {
        fatal(place, Keys.tooMany());
        return false;
      }
      return more;
    }

    @Override
    public boolean bad(long place, BadLineException fault) {
      scan.bad(place - before, fault);
      return input.options.skipBadLines;
    }

    @Override
    public void fatal(long place, BadLineException fault) {
      scan.fatal(place - before, fault);
    }
  }
}
