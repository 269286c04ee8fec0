package io.graphws.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.graphws.cli.OneMachine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Runs a command on one machine and on Spark, and holds them to the same outcome. */
final class BothSides {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The columns whose cells are numbers, which the two spell in their own ways. */
  private static final Set<String> REALS = Set.of("rank", "distance");

  private BothSides() {}

  /** What a user sees, without what differs by design: times, threads and the order of rows. */
  record Outcome(int status, List<String> messages, String summary, List<String> rows) {}

  private interface Side {
    int run(PrintStream out, PrintStream err, String... arguments);
  }

  /** Returns the outcome. The folder gets their tables. */
  static Outcome compare(String command, Object graph, Path folder) throws IOException {
    Path tables = Files.createTempDirectory(folder, "_tables");
    Outcome expected = run(OneMachine::run, command, graph, tables.resolve("one.csv"));
    assertThat(onSpark(command, graph, tables)).as(command).isEqualTo(expected);
    return expected;
  }

  static Outcome onSpark(String command, Object graph, Path folder) throws IOException {
    return run(Main::run, command + " --master=local[2]", graph, folder.resolve("spark"));
  }

  private static Outcome run(Side side, String command, Object graph, Path table)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    words.addAll(List.of("--json", "-o", table.toString(), graph.toString()));
    int status =
        side.run(
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            words.toArray(String[]::new));
    List<String> messages =
        err.toString(UTF_8).lines().filter(line -> line.startsWith("graphws:")).toList();
    if (status != 0) {
      return new Outcome(status, messages, "", List.of());
    }
    ObjectNode summary = (ObjectNode) JSON.readTree(out.toByteArray());
    summary.remove("run");
    ((ObjectNode) summary.get("result"))
        .properties().stream()
            .filter(entry -> entry.getValue().isDouble())
            .forEach(entry -> entry.setValue(summary.textNode(rounded(entry.getValue().asText()))));
    return new Outcome(status, messages, summary.toString(), rows(table));
  }

  private static List<String> rows(Path table) throws IOException {
    List<String> rows = new ArrayList<>();
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().setSkipHeaderRecord(true).get();
    try (Stream<Path> files = Files.walk(table)) {
      for (Path part : files.filter(file -> file.toString().endsWith(".csv")).toList()) {
        try (Reader text = Files.newBufferedReader(part)) {
          for (CSVRecord row : format.parse(text)) {
            Map<String, String> cells = row.toMap();
            cells.replaceAll((column, cell) -> REALS.contains(column) ? rounded(cell) : cell);
            rows.add(cells.toString());
          }
        }
      }
    }
    return rows.stream().sorted().toList();
  }

  private static String rounded(String number) {
    return String.format(Locale.ROOT, "%.9f", Double.parseDouble(number));
  }
}
