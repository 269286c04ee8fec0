package io.graphws.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphws.queues.QueueStrategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final List<String> NEED_NO_VERTEX =
      List.of(
          "closure",
          "closure --counts",
          "spanning-tree",
          "dfs",
          "dfs --ordered",
          "pagerank",
          "pagerank --method=push",
          "pagerank --weighted",
          "reduce",
          "components",
          "components --strong",
          "toposort",
          "mst",
          "triangles",
          "clustering",
          "cores",
          "betweenness",
          "communities",
          "communities --method=label-propagation");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvFileSource(resources = "/tables.txt", delimiter = '¦', quoteCharacter = '`')
  void writesTheTable(String input, String command, String expected) {
    assertThat(Run.on(input, command + " --verify -o - -").succeeded().out())
        .isEqualTo(expected.replace(" / ", "\n") + "\n");
    assertThat(Run.on(input, command + " -").succeeded().out()).contains("standard input");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/failures.txt", delimiter = '¦', quoteCharacter = '`')
  void failsInALineOrTwo(String input, String command, int status, String cause) {
    Run run = Run.on(input, command + " -");
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.err()).contains(cause);
    assertThat(run.err().lines()).hasSizeBetween(1, 2);
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a b / b c, '', 0.184417 0.341171 0.474412",
    "a b / b c, ' --from=b', 0 0.540541 0.459459",
    "a a / a b / b a, '', 0.649123 0.350877",
    "a b / a b / a c / b a / c a, '', 0.486486 0.325676 0.187838",
    "a b / a b / a c / b a / c a, ' --dedupe', 0.486486 0.256757 0.256757",
    "a b 0 / b c 1 / c a 1, ' --weighted', 0.474412 0.184417 0.341171"
  })
  void ranksByEitherMethod(String input, String options, String expected) {
    for (String method : List.of("pull", "push")) {
      assertThat(
              Run.on(input, "pagerank --verify -o - --method=" + method + options + " -")
                  .column()
                  .values()
                  .stream()
                  .mapToDouble(Double::parseDouble)
                  .toArray())
          .containsExactly(
              Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
              within(1e-6));
    }
  }

  @Test
  void ranksThatHaveNotConvergedComeWithAWarning() {
    Run run =
        Run.on("a b / b a / c a", "pagerank --damping=0.99 --max-iterations=2 --queue=the --json -")
            .succeeded();
    assertThat(run.out()).contains("\"iterations\":2,", "\"converged\":false", "\"queue\":null");
    assertThat(run.err()).contains("not converged", "--queue had no effect");
  }

  @Test
  void anEmptyGraphGivesAnEmptyResult() {
    for (String command : NEED_NO_VERTEX) {
      for (String input : List.of("", "source,target")) {
        assertThat(Run.on(input, command + " --verify -o - -").succeeded().out().lines())
            .as(command)
            .hasSize(1);
        assertThat(Run.on(input, command + " --undirected --json -").number("vertices")).isZero();
      }
    }
  }

  @Test
  void resultsAreTheSameBytesForAnyQueueThreadCountAndLineOrder() {
    List<String> lines =
        new ArrayList<>(
            Run.of("generate rmat --scale=10 --edge-factor=4 --directed --weighted -o -")
                .succeeded()
                .out()
                .lines()
                .skip(1)
                .toList());
    String hub =
        Run.on(String.join("\n", lines), "cores -o - -").column().entrySet().stream()
            .max(Comparator.comparing(entry -> Integer.parseInt(entry.getValue())))
            .orElseThrow()
            .getKey();
    List<String> commands = new ArrayList<>(NEED_NO_VERTEX);
    commands.removeAll(
        List.of("spanning-tree", "dfs", "pagerank --method=push", "toposort", "closure"));
    commands.addAll(
        List.of(
            "bfs --from=" + hub,
            "sssp --from=" + hub,
            "closure --from=" + hub,
            "pagerank --undirected",
            "communities --weighted",
            "betweenness --samples=50"));
    for (String command : commands) {
      String expected =
          Run.on(String.join("\n", lines), command + " --threads=1 -o - -").succeeded().out();
      for (QueueStrategy queue : QueueStrategy.values()) {
        Collections.shuffle(lines, new Random(queue.ordinal()));
        assertThat(
                Run.on(
                        String.join("\n", lines),
                        command
                            + " -o - - --queue="
                            + queue
                            + " --threads="
                            + (2 << queue.ordinal()))
                    .out())
            .as(command)
            .isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kgraph --vertices=9000 --k=3",
        "torus --rows=90 --cols=99",
        "random --vertices=9000 --edges=30000",
        "rmat --scale=12",
        "dag --vertices=9000 --edges=30000",
        "path --vertices=9000"
      })
  void generatesTheSameBytesOnAnyThreadCount(String family) {
    String command = "generate " + family + " --weighted --seed=5 -o - --threads=";
    assertThat(Run.of(command + 7).succeeded().out())
        .hasSizeGreaterThan(50_000)
        .isEqualTo(Run.of(command + 1).out());
  }

  @Test
  void aLongPathOrCycleNeedsNoDeepStack() throws Exception {
    Path path = folder.resolve("path.el");
    Run.of("generate path --vertices=1000000 -o", path).succeeded();
    Path cycle =
        Files.writeString(folder.resolve("cycle.el"), Files.readString(path) + "999999 0\n");
    FutureTask<List<Double>> results =
        new FutureTask<>(
            () -> {
              for (String command :
                  List.of(
                      "reach --from=0 --to=999999",
                      "reduce",
                      "bfs --from=0",
                      "mst",
                      "cores",
                      "betweenness --samples=2")) {
                Run.of(command + " --quiet", cycle).succeeded();
              }
              assertThat(Run.of("toposort", cycle).err())
                  .contains("0 -> 1 -> 2", "...", "999999 -> 0 (1000000 edges)");
              return List.of(
                  Run.of("components --strong --json", path).number("components"),
                  Run.of("components --strong --json", cycle).number("components"),
                  Run.of("toposort --json", path).number("levels"),
                  Run.of("closure --json", path).number("pairs"));
            });
    new Thread(null, results, "small stack", 256 << 10).start();
    assertThat(results.get()).containsExactly(1e6, 1.0, 1e6, 499_999_500_000.0);
  }

  @Test
  void answersPairsInTheOrderAsked() throws IOException {
    Path pairs =
        Files.writeString(folder.resolve("pairs.csv"), "source,target\nc,a\na,c\na,a\nc,a\n");
    assertThat(Run.on("a b / b c", "reach --verify -o - - --pairs", pairs).out())
        .isEqualTo("source,target,reachable\nc,a,false\na,c,true\na,a,false\nc,a,false\n");
    assertThat(Run.on("a b / b c", "reach --json --from=a --to=c -").out())
        .contains("\"queries\":1,\"reachable\":1,\"path\":[\"a\",\"b\",\"c\"]");
    assertThat(Run.on("a b / b x", "reach - --pairs", pairs))
        .matches(
            run -> run.status() == 2 && run.err().contains("line 2: the graph has no vertex 'c'"));
  }

  @Test
  void theExtensionPicksTheOutput() throws IOException {
    Map<String, String> expected =
        Map.of(
            "x.tsv",
            "c\ta\n",
            "x.jsonl",
            "{\"vertex\":\"c\",\"component\":\"a\"}\n",
            "x.dot",
            "digraph {\n  \"a\" [\"component\"=\"a\", style=filled, color=\"#",
            "x.graphml",
            "<node id=\"c\"><data key=\"group\">a<");
    for (Map.Entry<String, String> file : expected.entrySet()) {
      Run.on("a b / b c", "components - --top=1 -o", folder.resolve(file.getKey())).succeeded();
      assertThat(folder.resolve(file.getKey())).content().contains(file.getValue());
    }
    Run.on("a b / b c / x y", "spanning-tree --from=c - -o", folder.resolve("tree.dot"))
        .succeeded();
    assertThat(folder.resolve("tree.dot")).content().contains("\"c\" -> \"b\"").doesNotContain("x");
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("g.csv"), "1,2\n");
    assertThat(
            Run.of("closure -o", Files.createSymbolicLink(folder.resolve("link.csv"), file), file)
                .status())
        .isEqualTo(2);
    assertThat(file).hasContent("1,2");
  }

  @Test
  void idsCannotDriveATerminalOrASpreadsheetUnnoticed() {
    assertThat(Run.on("source,target / \033[2J,b", "closure -").out())
        .contains("\\u001b[2J")
        .doesNotContain("\033");
    assertThat(Run.on("source,target / =1+1,b", "closure -o - -"))
        .matches(run -> run.out().contains("\n=1+1,b") && run.err().contains("--spreadsheet"));
  }

  @Test
  void theSummaryReportsWhatRan() {
    Run run =
        Run.on(
            "1 2 / 2 3",
            "closure --from=1 --method=worklist --batch=1 --queue=chase-lev --threads=2 --places=2 --repeat=3 --json -");
    assertThat(run.out())
        .containsPattern(
            "\"queue\":\"chase-lev\",\"loadMs\":[\\d.]+,\"computeMs\":\\[[\\d.]+,[\\d.]+,[\\d.]+]");
    assertThat(List.of(run.number("reached"), run.number("tasks"), run.number("duplicateTasks")))
        .containsExactly(3.0, 9.0, 0.0);
  }

  @Test
  void comparesEveryQueue() {
    assertThat(
            Run.on("1 2 / 2 3", "compare pagerank --threads=1,2 --repeat=2 --verify -o - -")
                .succeeded()
                .out()
                .lines())
        .hasSize(11)
        .anyMatch(line -> line.startsWith("2,double-ended,"));
    Path chart = folder.resolve("chart.svg");
    assertThat(Run.on("1 2", "compare closure --from 1 --threads=1 - -o", chart).succeeded().out())
        .contains("chase-lev", "█");
    assertThat(chart).content().startsWith("<svg").contains(">the<");
  }

  @Test
  void eachHelpHasAnExample() {
    List<String> commands =
        Run.of("--help")
            .out()
            .lines()
            .dropWhile(line -> !line.startsWith("Commands"))
            .filter(line -> line.matches("  \\S.*"))
            .map(line -> line.strip().split(" ")[0])
            .toList();
    assertThat(commands)
        .hasSize(20)
        .allSatisfy(
            command ->
                assertThat(Run.of(command + " --help").succeeded().out())
                    .contains("Example: graphws " + command));
  }
}
