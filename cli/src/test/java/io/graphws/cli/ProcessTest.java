package io.graphws.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: signals, pipes, and a lack of disk, heap or temporary folder. */
@DisabledOnOs(OS.WINDOWS)
@Tag("long")
class ProcessTest {
  @TempDir Path folder;

  private Path graph;
  private Process child;

  /** Its closure has 450 million pairs, so no child finishes writing them. */
  @BeforeEach
  void writeALongPath() {
    graph = folder.resolve("path.csv");
    Run.of("generate path --vertices=30000 -o", graph).succeeded();
  }

  @AfterEach
  void endTheChild() throws InterruptedException {
    if (child != null) {
      child.destroyForcibly().waitFor();
    }
  }

  @Test
  void ctrlCKeepsTheEarlierFileAndLeavesNoPartOfTheNew() throws Exception {
    Path result = Files.writeString(folder.resolve("pairs.csv.gz"), "earlier");
    child = graphws("closure", "-o", result, graph).start();
    awaitPart();
    assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + child.pid()).start().waitFor())
        .isZero();
    assertThat(status()).isEqualTo(130);
    assertThat(result).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("path.csv", "pairs.csv.gz");
  }

  @Test
  void theNextRunClearsTheKilledRunsPartButNotALiveOne() throws Exception {
    child = graphws("closure", "-o", folder.resolve("pairs.csv.gz"), graph).start();
    File part = awaitPart();
    Run.on("a,b", "closure - -o", folder.resolve("other.csv")).succeeded();
    assertThat(part).exists();
    child.destroyForcibly().waitFor();
    assertThat(part).exists();
    Run.on("a,b", "closure - -o", folder.resolve("other.csv")).succeeded();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("path.csv", "other.csv");
  }

  /** A limit on a file's size fails a write just as a full disk does. */
  @ParameterizedTest
  @ValueSource(strings = {"pairs.csv", "pairs.jsonl.gz", "pairs.csv.zst", "pairs.parquet"})
  void aWriteThatFailsKeepsTheEarlierFile(String name) throws Exception {
    Path result = Files.writeString(folder.resolve(name), "earlier");
    ProcessBuilder limited = graphws("closure", "-o", result, graph);
    limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 4096 && exec \"$@\"", "sh"));
    child = limited.start();
    assertThat(status()).isEqualTo(1);
    assertThat(child.getErrorStream())
        .asString(UTF_8)
        .startsWith("graphws: ")
        .contains(name)
        .hasLineCount(1);
    assertThat(result).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("path.csv", name);
  }

  private File awaitPart() throws InterruptedException {
    while (true) {
      for (File file : folder.toFile().listFiles()) {
        if (file.getName().endsWith(".part") && file.length() > 0) {
          return file;
        }
      }
      assertThat(child.waitFor(10, TimeUnit.MILLISECONDS)).as("ended before writing").isFalse();
    }
  }

  @Test
  void aReaderThatLeavesEarlyIsNoFailure() throws Exception {
    child = graphws("closure", "-o", "-", graph).start();
    try (BufferedReader rows = child.inputReader(UTF_8)) {
      assertThat(rows.readLine()).isEqualTo("source,target");
    }
    assertThat(status()).isZero();
    assertThat(child.getErrorStream()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskBehindARedirectIsAFailure() throws Exception {
    child = graphws("closure", "-o", "-", graph).redirectOutput(new File("/dev/full")).start();
    assertThat(status()).isEqualTo(1);
    assertThat(child.getErrorStream())
        .asString(UTF_8)
        .startsWith("graphws: cannot write the output");
  }

  @Test
  void theTimeLimitEndsARunThatWaitsForInput() throws Exception {
    child = graphws("closure", "--timeout=50ms", "-").start();
    assertThat(status()).isEqualTo(124);
    assertThat(child.getErrorStream()).hasContent("graphws: timed out after 50ms");
  }

  /** In a child, since it binds the thread that calls it. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void pinBindsWorkersToOneProcessorEach() throws Exception {
    child = graphws("closure", "--pin", "--threads=1", "-o", "-", graph).start();
    assertThat(child.inputReader(UTF_8).readLine()).isEqualTo("source,target");
    List<String> allowed = new ArrayList<>();
    for (File thread : new File("/proc/" + child.pid() + "/task").listFiles()) {
      allowed.addAll(Files.readAllLines(thread.toPath().resolve("status")));
    }
    assertThat(allowed).anyMatch(line -> line.matches("Cpus_allowed_list:\\s+\\d+"));
  }

  @ParameterizedTest
  @CsvSource({
    "in.csv.zst, out.csv",
    "in.parquet, out.csv",
    "in.parquet.gz, out.csv",
    "in.csv, out.csv.zst",
    "in.csv, out.parquet"
  })
  void aMissingTemporaryFolderIsNamedWithTheRemedy(String from, String to) throws Exception {
    Path plain = folder.resolve(from.replace(".gz", ""));
    Run.on("a,b", "convert - -o", plain).succeeded();
    if (from.endsWith(".gz")) {
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(from)))) {
        Files.copy(plain, out);
      }
    }
    Path missing = folder.resolve("missing");
    child =
        with(
                "-Djava.io.tmpdir=" + missing,
                "convert",
                folder.resolve(from),
                "-o",
                folder.resolve(to))
            .start();
    assertThat(status()).isEqualTo(1);
    assertThat(errors())
        .endsWith(missing + " doesn't exist\nname another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER\n")
        .hasLineCount(2);
    assertThat(folder.resolve(to)).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void pinWithNoFolderForItsNativeCodeSaysSoAndGoesOn() throws Exception {
    child = with("-Djna.tmpdir=" + graph, "bfs", "--pin", "--from=0", graph).start();
    assertThat(status()).isZero();
    assertThat(errors())
        .contains(graph + " is not a folder", "-Djna.tmpdir=FOLDER")
        .hasLineCount(1);
  }

  /** The first runs out while it loads, and the second is refused for its estimate. */
  @ParameterizedTest
  @ValueSource(ints = {600, 120})
  void theHeapThatIsAdvisedIsEnoughToReduceAGrid(int rows) throws Exception {
    StringBuilder edges = new StringBuilder();
    for (int vertex = 0; vertex < 1000 * (rows - 1); vertex++) {
      edges.append(vertex).append(',').append(vertex + 1000).append('\n');
      if (vertex % 1000 > 0) {
        edges.append(vertex - 1).append(',').append(vertex).append('\n');
      }
    }
    Files.writeString(graph, edges);
    followAdviceOnTheHeap("reduce", "--threads=2", graph);
  }

  @Test
  void theHeapThatIsAdvisedIsEnoughWhereNothingIsEstimated() throws Exception {
    followAdviceOnTheHeap("generate", "path", "--vertices=4000000", "-o", folder.resolve("p.gws"));
  }

  private void followAdviceOnTheHeap(Object... arguments) throws Exception {
    child = with("-Xmx12m", arguments).start();
    assertThat(status()).isEqualTo(1);
    String advice = errors();
    assertThat(advice).startsWith("graphws: out of memory").hasLineCount(2);
    child = with(advice.split("JAVA_OPTS=")[1].strip(), arguments).start();
    assertThat(status()).as(advice).isZero();
  }

  /** Leaves out the JVM's own warnings. */
  private String errors() throws IOException {
    return new String(child.getErrorStream().readAllBytes(), UTF_8).replaceAll("WARNING: .*\n", "");
  }

  private static ProcessBuilder with(String jvmOption, Object... arguments) throws Exception {
    ProcessBuilder builder = graphws(arguments);
    builder.command().add(builder.command().indexOf("-cp"), jvmOption);
    return builder;
  }

  private int status() throws InterruptedException {
    assertThat(child.waitFor(30, TimeUnit.SECONDS)).as("ended").isTrue();
    return child.exitValue();
  }

  private static ProcessBuilder graphws(Object... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    // A shell starts its background jobs with SIGINT ignored, which a JVM inherits and respects.
    if (new ProcessBuilder("env", "--default-signal=INT", "true").start().waitFor() == 0) {
      command.addAll(List.of("env", "--default-signal=INT"));
    }
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "--enable-native-access=ALL-UNNAMED"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command);
    // The JVM would announce these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder;
  }
}
