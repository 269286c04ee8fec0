package io.graphws.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.graphws.cli.Run;
import io.graphws.cli.differential.Saved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A script written against a release gets the same tables, JSON and exit statuses from this one.
 */
class CommandOutputTest {
  @TempDir Path out;

  static Stream<Named<JsonNode>> answers() throws IOException {
    return Fixtures.records("answers.jsonl");
  }

  static Stream<Named<JsonNode>> summaries() throws IOException {
    return Fixtures.records("summaries.jsonl");
  }

  @ParameterizedTest
  @MethodSource("answers")
  void tablesAndResultsKeepTheirValues(JsonNode released) throws IOException {
    String line = released.get("run").asText();
    JsonNode summary = Fixtures.run(line + " --json", out).json();
    assertKeeps(released.get("summary"), summary, "summary", true);
    if (released.has("table")) {
      assertThat(Saved.content(Fixtures.output(line, out)))
          .isEqualTo(released.get("table").asText());
    }
    if (line.endsWith(".csv") && released.has("table")) {
      Run piped = Fixtures.run(line.replace("OUT/table.csv", "-"), out).succeeded();
      assertThat(piped.out()).isEqualTo(released.get("table").asText());
    }
  }

  @ParameterizedTest
  @MethodSource("summaries")
  void summariesKeepTheirKeysAndTypes(JsonNode released) {
    JsonNode summary = Fixtures.run(released.get("run").asText() + " --json", out).json();
    JsonNode expected = released.get("summary").deepCopy();
    if (expected.path("command").asText().equals("sssp")) {
      // The key names a queue exactly when the job had a worklist, which this one now has.
      ((ObjectNode) expected.get("run")).put("queue", "lifo");
    }
    assertKeeps(expected, summary, "summary", false);
  }

  /** Its other cells are measurements. */
  @Test
  void compareKeepsItsColumnsAndRows() {
    Run run = Fixtures.run("compare closure --threads=1 --repeat=1 IN/dag.txt -o -", out);
    assertThat(run.succeeded().out())
        .startsWith("threads,queue,medianMs,minMs,maxMs,tasks,duplicateTasks,steals,")
        .containsSubsequence(
            "\n1,lifo,", "\n1,fifo,", "\n1,double-ended,", "\n1,chase-lev,", "\n1,the,");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "statuses.csv")
  void exitStatusesStay(int status, String line) {
    Run run = Fixtures.run(line, out);
    assertThat(run.status()).as(run.err()).isEqualTo(status);
  }

  @ParameterizedTest(name = "{1}")
  @CsvFileSource(resources = "generated.csv")
  void generatorsKeepTheirBytes(String sha256, String line)
      throws IOException, NoSuchAlgorithmException {
    Fixtures.run(line, out).succeeded();
    byte[] bytes = Files.readAllBytes(Fixtures.output(line, out));
    assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)))
        .isEqualTo(sha256);
  }

  /** Keys may be added, but each old one keeps its type and, if asked, its value. */
  private static void assertKeeps(JsonNode released, JsonNode now, String path, boolean values) {
    assertThat(now.getNodeType()).as(path).isEqualTo(released.getNodeType());
    if (released.isIntegralNumber()) {
      assertThat(now.isIntegralNumber()).as("%s is an integer", path).isTrue();
    }
    if (released.isObject()) {
      released
          .fieldNames()
          .forEachRemaining(
              key -> assertKeeps(released.get(key), now.path(key), path + "." + key, values));
    } else if (values) {
      assertThat(now).as(path).isEqualTo(released);
    } else if (released.isArray() && !released.isEmpty()) {
      assertThat(now)
          .as(path)
          .isNotEmpty()
          .allSatisfy(item -> assertKeeps(released.get(0), item, path + "[]", false));
    }
  }
}
