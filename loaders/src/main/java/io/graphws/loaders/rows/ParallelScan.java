package io.graphws.loaders.rows;

import io.graphws.engine.Engine;
import io.graphws.engine.LoopOptions;
import io.graphws.engine.PerWorker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ways in which a table's blocks are shared among the workers. */
public final class ParallelScan {
  /** One reader can't keep more workers busy than this many blocks do. */
  private static final int MOST_AHEAD = 32;

  private final TableScan table;
  private final Supplier<RowScan> scans;
  private final Engine engine;
  private @Nullable IOException unreadable;

  /** Gives the blocks in order, and then null. */
  public interface Blocks<B> {
    @Nullable B next() throws IOException;
  }

  /** One worker's way to turn a block into rows. It must {@linkplain RowScan#endBlock end} it. */
  public interface Parser<B> {
    void parse(B block) throws IOException;
  }

  ParallelScan(TableScan table, Supplier<RowScan> scans, Engine engine) {
    this.table = table;
    this.scans = scans;
    this.engine = engine;
  }

  /** Starts a pass for the current thread. */
  public RowScan forWorker() {
    return scans.get();
  }

  /**
   * Reads on this thread alone, since a stream may stall, while any worker parses. A bad row that
   * comes before a failure to read is the one reported.
   */
  public <B> void stream(Blocks<B> blocks, Function<RowScan, Parser<B>> parsers)
      throws IOException {
    PerWorker<Parser<B>> parser = engine.perWorker(() -> parsers.apply(forWorker()));
    engine.feed(
        Math.min(MOST_AHEAD, 2 * engine.threads()),
        () -> next(blocks),
        (B block) -> parse(parser.get(), block));
    if (unreadable != null && !table.isStopped()) {
      throw unreadable;
    }
  }

  private <B> @Nullable B next(Blocks<B> blocks) {
    try {
      return table.isStopped() ? null : blocks.next();
    } catch (IOException e) {
      unreadable = e;
      return null;
    }
  }

  /** Has each worker read the blocks that it parses, by their index, from a file on disk. */
  public void onDisk(int blocks, Function<RowScan, Parser<Integer>> parsers) {
    PerWorker<Parser<Integer>> parser = engine.perWorker(() -> parsers.apply(forWorker()));
    AtomicInteger next = new AtomicInteger(); // in order, so that none before a bad one is skipped
    engine
        .range(0, blocks)
        .with(LoopOptions.defaults().maxBatch(1))
        .forEachIndex(
            unused -> {
              if (!table.isStopped()) {
                parse(parser.get(), next.getAndIncrement());
              }
            });
  }

  private static <B> void parse(Parser<B> parser, B block) {
    try {
      parser.parse(block);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
