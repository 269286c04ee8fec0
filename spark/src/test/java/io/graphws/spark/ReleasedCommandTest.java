package io.graphws.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A script written against a release's {@code graphws spark} works with this one. */
@Timeout(600)
class ReleasedCommandTest {
  private static final Path RECORDS = Path.of("../cli/src/test/resources/io/graphws/cli/release");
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

  static List<JsonNode> flags() throws IOException {
    return records("spark-flags.jsonl");
  }

  static List<JsonNode> answers() throws IOException {
    return records("spark-answers.jsonl");
  }

  private static List<JsonNode> records(String name) throws IOException {
    return JSON.readerFor(JsonNode.class)
        .<JsonNode>readValues(Files.readAllBytes(RECORDS.resolve(name)))
        .readAll();
  }

  @ParameterizedTest
  @MethodSource("flags")
  void everyJobKeepsItsFlags(JsonNode group) {
    for (String job : group.get("commands").asText().split(" ")) {
      for (String flag : group.get("flags").asText().split(" ")) {
        for (String use : uses(flag)) {
          Parser parser = new Parser(new SparkCommand());
          String output = use.matches("(-o|--output)=.*") ? "" : " -o out";
          assertThat(parser.parse((job + " graph.csv" + output + " " + use).split(" ")))
              .as(use)
              .isEqualTo(!use.matches("-h|--help"));
          parser.requireOptionsOf(Job.named(job));
        }
      }
    }
  }

  /** Returns a flag with each of its choices or any value, and bare if it may be. */
  private static List<String> uses(String flag) {
    String[] parts = flag.split("\\[=]|=");
    String values = parts.length > 1 ? parts[1] : parts[0].equals("--conf") ? "a=b" : "1";
    return Stream.concat(
            Stream.of(parts[0]).filter(bare -> !flag.contains("=") || flag.contains("[=]")),
            Stream.of(values.split("\\|"))
                .filter(value -> flag.contains("="))
                .map(value -> parts[0] + "=" + value))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("answers")
  void tablesSummariesAndStatusesStay(JsonNode released, @TempDir Path folder) throws IOException {
    Path table = folder.resolve("table");
    String line = released.get("run").asText().replace("IN/", RECORDS + "/inputs/");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            Stream.concat(
                    Stream.of(line.split(" ")),
                    Stream.of("--master=local[2]", "--json", "-o", table.toString()))
                .toArray(String[]::new));

    assertThat(status).as(err::toString).isEqualTo(released.get("status").asInt());
    if (status == 0) {
      assertKeeps(released.get("summary"), JSON.readTree(out.toByteArray()), "");
      assertThat(JSON.<JsonNode>valueToTree(lines(table))).isEqualTo(released.get("lines"));
    }
  }

  /** Rows come in no order, and each part has the header. */
  private static Set<String> lines(Path table) throws IOException {
    Set<String> lines = new TreeSet<>();
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(table, "part-*")) {
      for (Path part : parts) {
        lines.addAll(Files.readAllLines(part));
      }
    }
    return lines;
  }

  /** Keys may be added. Measurements and prose keep only their types. */
  private static void assertKeeps(JsonNode released, JsonNode now, String path) {
    assertThat(now.getNodeType()).as(path).isEqualTo(released.getNodeType());
    if (released.isObject()) {
      released
          .fieldNames()
          .forEachRemaining(key -> assertKeeps(released.get(key), now.path(key), path + "/" + key));
    } else if (!path.matches("/run/.*|/input|/warnings|/result/residual")) {
      assertThat(now).as(path).isEqualTo(released);
    }
  }
}
