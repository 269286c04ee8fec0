package io.graphws.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.graphws.frontend.ReadingOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.CommandSpec;

@Timeout(600)
class SparkCommandTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static SparkSession spark;

  @BeforeAll
  static void start() {
    spark = Cluster.builder("local[2]").getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static String run(int status, String arguments, Object... more) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(printed, true, UTF_8);
    assertThat(
            Main.run(
                stream,
                stream,
                Stream.concat(
                        Stream.of(("--master=local[2] " + arguments).split(" ")),
                        Stream.of(more).map(Object::toString))
                    .toArray(String[]::new)))
        .as(printed::toString)
        .isEqualTo(status);
    return printed.toString(UTF_8);
  }

  @Test
  void readsAndWritesCsvAndParquet(@TempDir Path files) throws IOException {
    Path csv =
        Files.writeString(
            files.resolve("g[1],.csv"),
            "\uFEFFTarget;Source\r\n\"b \"\"x\"\"\";007\r\n# note\r\n7;\"b \"\"x\"\"\"\r\n");
    JsonNode summary =
        JSON.readTree(run(0, "closure --json -o", files.resolve("pairs.parquet"), csv));
    assertThat(summary.get("result")).isEqualTo(JSON.readTree("{\"pairs\":3}"));
    assertThat(List.of(summary.get("vertices").asInt(), summary.get("edges").asInt()))
        .containsExactly(3, 2);
    assertThat(summary.get("directed").booleanValue()).isTrue();
    assertThat(
            run(
                0,
                "closure --from=7 --reverse --dedupe",
                files.resolve("pairs.parquet"),
                "-o",
                files.resolve("out")))
        .contains("reached: 3");
    assertThat(
            spark
                .read()
                .option("header", true)
                .option("escape", "\"")
                .csv(files.resolve("out").toString())
                .collectAsList())
        .extracting(row -> row.getString(0))
        .containsExactlyInAnyOrder("007", "7", "b \"x\"");
    assertThat(
            run(
                0,
                "components --undirected --dedupe -o",
                files.resolve("empty"),
                Files.writeString(files.resolve("e.csv"), "source,target\n")))
        .contains("components: 0");
    assertThat(files.toFile().list())
        .containsExactlyInAnyOrder("g[1],.csv", "e.csv", "pairs.parquet", "out", "empty");
  }

  @ParameterizedTest
  @CsvSource({
    "bfs --from=1 --strong, 1 2, 2, bfs has no --strong",
    "sssp, 1 2, 2, sssp needs --from",
    "components --from=1, 1 2, 2, has no --from",
    "components --depth, 1 2, 2, --depth is not an option on Spark",
    "components --driver-budget=0, digraph { a -> b }, 3, only the driver could read it",
    "closure --damping=0.5, 1 2, 2, closure has no --damping",
    "closure --reverse, 1 2, 2, --reverse needs --from",
    "pagerank --weight-column=3, 1 2 3, 2, needs --weighted",
    "pagerank --queue=the, 1 2, 2, no effect",
    "cores, 1 2, 2, not 'cores'",
    "closure --from=9, 1 2, 2, no vertex '9'",
    "components, 1 2 / 2 3 / 4, 3, line 3",
    "pagerank --weighted, 1 2 -1, 3, not negative"
  })
  void whatItCannotHonourIsRefused(
      String command, String lines, int status, String cause, @TempDir Path files)
      throws IOException {
    assertThat(
            run(
                status,
                command + " -o",
                files.resolve("out"),
                Files.writeString(files.resolve("g.txt"), lines.replace(" / ", "\n"))))
        .contains(cause)
        .hasLineCount(1);
    assertThat(files.toFile().list()).containsExactly("g.txt");
  }

  private static List<String> rows(Path folder) {
    return spark.read().option("header", true).csv(folder.toString()).collectAsList().stream()
        .map(row -> row.mkString(" "))
        .sorted()
        .toList();
  }

  @Test
  void sparksCommitterWritesTheFolderEvenIfItIsThereAndEmpty(@TempDir Path files)
      throws IOException {
    Path empty = Files.createDirectory(files.resolve("out"));
    run(0, "bfs --from=a -o", empty, Files.writeString(files.resolve("g.txt"), "a b"));
    assertThat(rows(empty)).containsExactly("a 0", "b 1");
    assertThat(empty.resolve("_SUCCESS")).exists();
    run(3, "bfs --from=a -o", files.resolve("none"), files + "/*.parquet");
  }

  @Test
  void idsAreWrittenAsIntegersOnlyIfTheyWereStoredSo(@TempDir Path files) throws IOException {
    Path parquet = files.resolve("g.parquet");
    spark.sql("SELECT 1 AS source, 2L AS target").write().parquet(parquet.toString());
    Path csv = Files.writeString(files.resolve("g.csv"), "1,2");
    Map.of(parquet, "bigint", csv, "string")
        .forEach(
            (input, type) -> {
              String out = files.resolve(type + ".parquet").toString();
              run(0, "components -o", out, input);
              assertThat(spark.read().parquet(out).schema().simpleString())
                  .isEqualTo("struct<vertex:" + type + ",component:" + type + ">");
            });
  }

  @Test
  void underSparkSubmitTheWebUiAndTheLogAreLeftAlone() {
    SparkConf submitted =
        new SparkConf(false).setMaster("yarn").set("spark.submit.deployMode", "cluster");
    SparkConf settings = new ClusterOptions().settings(submitted, Job.BFS, false);
    assertThat(Stream.of("spark.ui.enabled", "spark.log.level", "spark.driver.host"))
        .noneMatch(settings::contains);

    SparkConf launched = new SparkConf(false).setMaster("local[2]");
    assertThat(new ClusterOptions().settings(launched, Job.BFS, false).get("spark.ui.enabled"))
        .isEqualTo("false");
  }

  @Test
  void eachReadingOptionIsInTheHelp() {
    assertThat(run(0, "--help"))
        .contains(CommandSpec.forAnnotatedObject(new ReadingOptions()).optionsMap().keySet());
  }

  /** The first row looks like a header. Only with it do the weights sum to 3 and 1. */
  @ParameterizedTest
  @ValueSource(strings = {"--no-header", "--header=false"})
  void optionsReachTheReaderAndTheJob(String noHeader, @TempDir Path files) throws IOException {
    Path csv =
        Files.writeString(
            files.resolve("g.txt"), "1:target:source\n2:target:source\n1:other:source\n");
    String options =
        " --delimiter=: --source-column=3 --target-column=2 --weight-column=1 --weighted --dedupe=sum --directed";
    JsonNode summary =
        JSON.readTree(
            run(
                0,
                "pagerank --from=source --damping=0.5 --tolerance=1e-12 --max-iterations=1 --partitions=2 --json -q "
                    + noHeader
                    + options
                    + " -o",
                files.resolve("out"),
                csv));
    assertThat(summary.fieldNames())
        .toIterable()
        .containsExactly(
            "command", "vertices", "edges", "directed", "result", "run", "input", "warnings");
    assertThat(summary.get("run").fieldNames())
        .toIterable()
        .containsExactly(
            "threads", "queue", "loadMs", "computeMs", "tasks", "duplicateTasks", "steals");
    assertThat(summary.get("edges").asInt()).isEqualTo(2);
    assertThat(summary.get("input").asText()).contains("no header, columns 3 and 2");
    assertThat(summary.get("warnings"))
        .extracting(JsonNode::asText)
        .containsExactly("PageRank has not converged; raise --max-iterations or --tolerance");
    Map<String, Double> ranks = new HashMap<>();
    spark
        .read()
        .option("header", true)
        .csv(files.resolve("out").toString())
        .collectAsList()
        .forEach(row -> ranks.put(row.getString(0), Double.valueOf(row.getString(1))));
    assertThat(ranks.get("target") / ranks.get("other")).isCloseTo(3, within(1e-9));
  }
}
