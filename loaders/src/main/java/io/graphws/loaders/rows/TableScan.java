package io.graphws.loaders.rows;

import static java.util.Objects.requireNonNull;

import io.graphws.loaders.open.Input;
import io.graphws.loaders.open.Interrupts;
import io.graphws.loaders.report.Counted;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Reads all the rows of a table, and gives the lines their numbers in the file. */
public final class TableScan {
  private final Table table;
  private final Input input;
  private final BitSet columns;
  private final Map<Integer, BlockReport> reports = new ConcurrentHashMap<>();
  private final AtomicLong linesUntilPause = new AtomicLong(Long.MAX_VALUE);
  private volatile boolean stopped;

  /** Takes the columns that are used. */
  public TableScan(Table table, Input input, BitSet columns) {
    this.table = table;
    this.input = input;
    this.columns = columns;
  }

  /**
   * Reads on the engine, with a consumer for each worker that takes part. Returns each sighting's
   * first line.
   */
  public Map<Sighting, Long> inParallel(Supplier<RowConsumer> consumers) throws IOException {
    try {
      table.readInParallel(
          new ParallelScan(this, () -> new RowScan(this, columns, consumers.get()), input.engine));
    } catch (UncheckedIOException e) {
      throw Interrupts.unlessCancelled(requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw Interrupts.unlessCancelled(e);
    }
    return conclude(report());
  }

  /** Reads the rows one after another, on this thread. */
  public void inOrder(RowConsumer consumer) throws IOException {
    read(consumer);
    conclude(report());
  }

  /**
   * Reads about so many more lines on this thread, or all if the table can't pause. Returns whether
   * any may be left.
   */
  public boolean some(RowConsumer consumer, long lines) throws IOException {
    linesUntilPause.set(table.canPause() ? lines : Long.MAX_VALUE);
    read(consumer);
    return !stopped && linesUntilPause.get() <= 0;
  }

  private void read(RowConsumer consumer) throws IOException {
    try {
      table.read(new RowScan(this, columns, consumer));
    } catch (IOException e) {
      throw Interrupts.unlessCancelled(e);
    }
  }

  /** Returns whether a block had a fault that ends the load. */
  boolean isStopped() {
    return stopped;
  }

  long firstLine() {
    return table.heading().firstLine();
  }

  /** Returns whether more blocks are wanted. */
  boolean add(int index, BlockReport report) {
    input.engine.checkCancelled();
    reports.put(index, report);
    if (report.fatal != null || (report.badLines > 0 && !input.options.skipBadLines)) {
      stopped = true;
    }
    return linesUntilPause.addAndGet(-report.lines) > 0 && !stopped;
  }

  /** Returns what has been found in the blocks so far. */
  public BlockReport report() {
    BlockReport all = new BlockReport();
    for (BlockReport block : new TreeMap<>(reports).values()) {
      all.append(block);
    }
    return all;
  }

  /**
   * Takes the report on all the rows, wherever they were read. Returns each sighting's first line.
   */
  public Map<Sighting, Long> conclude(BlockReport report) throws IOException {
    long line = firstLine();
    for (BlockReport.Fault bad : report.firstBadLines) {
      input.findings.badLine(line + bad.line(), bad.cause());
    }
    if (report.fatal != null) {
      throw input.findings.malformed(line + report.fatal.line(), report.fatal.cause());
    }
    input.findings.count(Counted.BAD_LINES, report.badLines - report.firstBadLines.size());
    Map<Sighting, Long> firstLines = new EnumMap<>(Sighting.class);
    for (Map.Entry<Sighting, Long> seen : report.sightings.entrySet()) {
      firstLines.put(seen.getKey(), line + seen.getValue());
    }
    table.conclude(firstLines);
    return firstLines;
  }
}
