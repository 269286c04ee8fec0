package io.graphws.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphWriter;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.open.Source;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.rows.Table;
import io.graphws.loaders.rows.TableScan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An interrupt closes the file's channel, under every worker that reads it. */
class InterruptTest {
  @AutoClose private final Engine engine = Engine.builder().threads(4).build();
  @AutoClose private Input input;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    long[] ids = LongStream.range(0, 300_000).toArray();
    Path file = folder.resolve("g.parquet");
    Graph graph = Graph.builder().addEdges(ids, ids).build(engine);
    GraphWriter.forName("g.parquet").write(graph, file, engine);
    input = Input.open(Source.of(file), new ReadOptions(), engine, bytes -> {});
  }

  private static void assertCancelled(Throwable thrown) {
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
  }

  private TableScan scan(Table table) {
    return new TableScan(table, input, BitSet.valueOf(new long[] {0b11}));
  }

  @Test
  void beforeTheFooterItIsACancellation() {
    Thread.currentThread().interrupt();
    assertCancelled(catchThrowable(() -> ParquetTable.open(input)));
  }

  @Test
  void beforeAPageItIsACancellation() throws IOException {
    try (Table table = ParquetTable.open(input)) {
      Thread.currentThread().interrupt();
      assertCancelled(catchThrowable(() -> scan(table).inOrder((row, scan) -> {})));
    }
  }

  @Test
  void amongSeveralWorkersItIsACancellation() throws IOException {
    Thread caller = Thread.currentThread();
    AtomicBoolean sent = new AtomicBoolean();
    try (Table table = ParquetTable.open(input)) {
      Runnable interruptOnce =
          () -> {
            if (!sent.getAndSet(true)) {
              caller.interrupt();
            }
          };
      assertCancelled(
          catchThrowable(
              () ->
                  scan(table)
                      .inParallel(
                          () -> {
                            interruptOnce.run();
                            return (row, scan) -> {};
                          })));
    }
  }
}
