package io.graphws.loaders.table;

import io.graphws.engine.Engine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a table's rows in order, a round at a time: the caller fills some blocks, the workers
 * encode them, and the caller writes them. Where a block ends doesn't depend on the threads.
 */
public final class TableEncoder implements RowSink {
  /** Fewer would not repay waking a worker. */
  private static final int ROWS_PER_WORKER = 1 << 16;

  /** More than 8 would only wait for the caller. With long ids, each takes up to 50 MB. */
  private static final int MAX_WORKERS =
      (int) Math.max(1, Math.min(8, Runtime.getRuntime().maxMemory() >> 27));

  /** Long texts end a block sooner. */
  private static final int BLOCK_CHARACTERS = 1 << 22;

  private record Lane(RowBlock rows, TableEncoding.BlockEncoder encoder) {}

  private final TableEncoding encoding;
  private final List<Column> columns;
  private final Engine engine;
  private final int blockRows;
  private final int blocksPerRound;
  private final List<Lane> lanes = new ArrayList<>();

  /** The number of full blocks, which is the lane of {@link #block}. */
  private int filled;

  private RowBlock block;
  private int column;
  private long characters;

  TableEncoder(TableEncoding encoding, List<Column> columns, Engine engine) {
    this.encoding = encoding;
    this.columns = columns;
    this.engine = engine;
    this.blockRows = encoding.blockRows();
    this.blocksPerRound =
        Math.min(MAX_WORKERS, engine.threads()) * Math.max(1, ROWS_PER_WORKER / blockRows);
    this.block = new RowBlock(columns);
    lanes.add(new Lane(block, encoding.newEncoder()));
  }

  @Override
  public RowSink vertex(int vertex) {
    block.vertices[column++][block.size] = vertex;
    return this;
  }

  @Override
  public RowSink integer(long value) {
    block.numbers[column++][block.size] = value;
    return this;
  }

  @Override
  public RowSink real(double value) {
    return integer(Double.doubleToLongBits(value));
  }

  @Override
  public RowSink bool(boolean value) {
    return integer(value ? 1 : 0);
  }

  @Override
  public RowSink text(@Nullable String text) {
    block.texts[column++][block.size] = text;
    characters += text == null ? 0 : text.length();
    return this;
  }

  @Override
  public boolean endRow() {
    requireWhole(column);
    column = 0;
    added(1);
    return true;
  }

  @Override
  public boolean pairs(int source, int[] targets, int @Nullable [] numbers, int from, int until) {
    requireWhole(numbers == null ? 2 : 3);
    int next = from;
    while (next < until) {
      int count = Math.min(until - next, block.capacity - block.size);
      Arrays.fill(block.vertices[0], block.size, block.size + count, source);
      System.arraycopy(targets, next, block.vertices[1], block.size, count);
      if (numbers != null) {
        widen(numbers, next, block.numbers[2], block.size, count);
      }
      added(count);
      next += count;
    }
    return true;
  }

  private static void widen(int[] source, int from, long[] target, int at, int count) {
    for (int i = 0; i < count; i++) {
      target[at + i] = source[from + i];
    }
  }

  private void requireWhole(int cells) {
    if (cells != block.vertices.length) {
      throw new IllegalStateException("a row has " + cells + " of " + columns.size() + " cells");
    }
  }

  private void added(int rows) {
    block.size += rows;
    if (block.size == blockRows || characters > BLOCK_CHARACTERS) {
      nextBlock();
    } else if (block.size == block.capacity) {
      block.grow();
    }
  }

  private void nextBlock() {
    if (++filled == blocksPerRound) {
      writeRound();
    } else if (filled == lanes.size()) {
      lanes.add(new Lane(new RowBlock(columns), encoding.newEncoder()));
    }
    startBlock();
  }

  private void startBlock() {
    block = lanes.get(filled).rows();
    block.size = 0;
    characters = 0;
  }

  private void writeRound() {
    int[] encoded = new int[filled];
    if (filled > 1) {
      engine
          .range(0, filled)
          .forEachIndex(i -> encoded[i] = lanes.get(i).encoder().encode(lanes.get(i).rows(), 0));
    }
    for (int i = 0; i < filled; i++) {
      write(lanes.get(i), encoded[i]);
    }
    filled = 0;
  }

  private void write(Lane lane, int encoded) {
    int next = encoded;
    if (next > 0) {
      lane.encoder().write();
    }
    while (next < lane.rows().size) {
      engine.checkCancelled();
      next = lane.encoder().encode(lane.rows(), next);
      lane.encoder().write();
    }
  }

  @Override
  public void flush() {
    filled += block.size > 0 ? 1 : 0;
    writeRound();
    startBlock();
  }

  /** Records that the rows are edges without direction, and returns false if the format can't. */
  public boolean declareUndirected() {
    return encoding.declareUndirected();
  }

  /** Writes what is still held back, and returns any warnings. The stream stays open. */
  public List<String> finish() {
    flush();
    return encoding.finish();
  }
}
