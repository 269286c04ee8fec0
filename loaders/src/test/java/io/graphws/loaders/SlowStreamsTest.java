package io.graphws.loaders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.graphws.engine.Cancellation;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Phaser;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams that stall or fail, on an engine that other callers share. */
class SlowStreamsTest {
  private static final int THREADS = 4;

  @AutoClose private final Engine engine = Engine.builder().threads(THREADS).build();
  @TempDir Path folder;

  private final CountDownLatch stalled = new CountDownLatch(1);
  private final Set<Thread> waiters = ConcurrentHashMap.newKeySet();

  /** Waits for an interrupt, and answers it as a piped stream does. */
  private int stall() throws IOException {
    waiters.add(Thread.currentThread());
    stalled.countDown();
    try {
      Thread.sleep(Long.MAX_VALUE);
      return -1;
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }

  private static InputStream followedBy(byte[] start, Callable<Integer> rest) {
    return new SequenceInputStream(
        new ByteArrayInputStream(start),
        new InputStream() {
          @Override
          public int read() throws IOException {
            try {
              return rest.call();
            } catch (Exception e) {
              throw (IOException) e;
            }
          }
        });
  }

  /** More than is looked at to tell the format. */
  private static byte[] unfinished(String name) throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder(name.endsWith(".json") ? "[" : "");
    while (text.length() < 3_000_000) {
      long source = random.nextLong() >>> 1;
      long target = random.nextLong() >>> 1;
      text.append(
          name.contains(".json")
              ? "{\"source\":" + source + ",\"target\":" + target + "}"
              : source + "," + target);
      text.append(name.endsWith(".json") ? ",\n" : "\n");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes) {
      out.write(text.toString().getBytes(UTF_8));
    }
    return Arrays.copyOf(bytes.toByteArray(), bytes.size() - 100);
  }

  /** A call on a thread of its own, which is to end by an interrupt. */
  private static final class Caller {
    final FutureTask<List<Object>> outcome;
    final Thread thread;

    Caller(Callable<?> call) {
      outcome =
          new FutureTask<>(
              () -> List.of(catchThrowable(call::call).getClass(), Thread.interrupted()));
      thread = new Thread(outcome);
      thread.setDaemon(true);
      thread.start();
    }

    void endsWhenInterrupted() throws Exception {
      thread.interrupt();
      assertThat(outcome.get()).containsExactly(CancellationException.class, true);
    }
  }

  private void anotherCallerHasEveryWorker() {
    Phaser meeting = new Phaser(THREADS);
    engine.range(0, THREADS).forEachIndex(i -> meeting.arriveAndAwaitAdvance());
  }

  @ParameterizedTest
  @ValueSource(strings = {"g.csv", "g.csv.gz", "g.jsonl", "g.json"})
  void aStalledLoadHoldsNoHelperAndEndsWhenInterrupted(String name) throws Exception {
    InputStream stream = followedBy(unfinished(name), this::stall);
    Caller caller = new Caller(() -> GraphReader.of(stream, name).read(engine));
    stalled.await();
    anotherCallerHasEveryWorker();
    assertThat(waiters).containsExactly(caller.thread);
    caller.endsWhenInterrupted();
  }

  @ParameterizedTest
  @ValueSource(strings = {"g.csv", "g.jsonl", "g.graphml", "g.dot", "g.mtx", "g.gws"})
  void aStalledWriteHoldsNoHelperAndEndsWhenInterrupted(String name) throws Exception {
    Graph graph = chain(200_000);
    OutputStream sink =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            stall();
          }
        };
    Caller caller = new Caller(() -> GraphWriter.forName(name).write(graph, sink, engine));
    stalled.await();
    anotherCallerHasEveryWorker();
    assertThat(waiters).containsExactly(caller.thread);
    caller.endsWhenInterrupted();
  }

  private Graph chain(int edges) {
    long[] ids = IntStream.rangeClosed(0, edges).asLongStream().toArray();
    return Graph.builder()
        .addEdges(Arrays.copyOf(ids, edges), Arrays.copyOfRange(ids, 1, edges + 1))
        .build(engine);
  }

  private Path namedPipe(String name) throws Exception {
    Path pipe = folder.resolve(name);
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    return pipe;
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theCallerAloneWaitsForNamedPipesAmongOtherFiles() throws Exception {
    Path first = Files.writeString(folder.resolve("a.csv"), "1,2\n");
    Path second = Files.writeString(folder.resolve("b.csv"), "2,3\n");
    Path pipe = namedPipe("c.csv");
    Caller caller = new Caller(() -> GraphReader.ofAll(List.of(first, second, pipe)).read(engine));
    try (OutputStream feeder = Files.newOutputStream(pipe)) {
      feeder.write(unfinished("c.csv"));
      anotherCallerHasEveryWorker();
      caller.endsWhenInterrupted();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aWriteToAFullNamedPipeEndsWhenInterrupted() throws Exception {
    Graph graph = chain(50_000);
    Path pipe = namedPipe("g.csv");
    Caller caller = new Caller(() -> GraphWriter.forName("g.csv").write(graph, pipe, engine));
    try (InputStream reader = Files.newInputStream(pipe)) {
      assertThat(reader.read()).isEqualTo('s');
      caller.endsWhenInterrupted();
    }
  }

  @Test
  void closingTheStreamOfACancelledLoadIsACancellation() {
    Cancellation token = new Cancellation();
    InputStream stream =
        followedBy(
            new byte[0],
            () -> {
              token.cancel();
              throw new IOException("Socket closed");
            });
    assertThatThrownBy(() -> GraphReader.of(stream, "g.csv").read(engine.withCancellation(token)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aStreamsOwnTimeoutIsNoInterrupt() throws IOException {
    InputStream stream =
        followedBy(
            unfinished("g.csv"),
            () -> {
              throw new SocketTimeoutException();
            });
    assertThatThrownBy(() -> GraphReader.of(stream, "g.csv").read(engine))
        .isInstanceOf(SocketTimeoutException.class);
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void aBadRowIsReportedRatherThanALaterFailureToRead() {
    String rows =
        IntStream.range(0, 200_000)
            .mapToObj(i -> i == 150_000 ? "1,2,heavy\n" : i + ",1,2\n")
            .collect(Collectors.joining("", "source,target,weight\n", ""));
    InputStream stream =
        followedBy(
            rows.getBytes(UTF_8),
            () -> {
              throw new IOException("reset");
            });
    assertThatThrownBy(() -> GraphReader.of(stream, "g.csv").read(engine))
        .isInstanceOf(MalformedGraphException.class)
        .hasMessageContaining("150002");
  }
}
