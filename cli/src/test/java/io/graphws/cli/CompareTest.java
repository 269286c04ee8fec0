package io.graphws.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.graphws.queues.QueueStrategy;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A job timed under every queue. */
class CompareTest {
  @TempDir Path folder;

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
  void countsAreThoseOfOneRun() {
    JsonNode runs =
        Run.on(
                "1 2 / 2 3",
                "compare closure --from=1 --method=worklist --threads=1 --repeat=3 --json -")
            .succeeded()
            .json()
            .at("/result/runs");
    assertThat(runs.findValuesAsText("queue"))
        .isEqualTo(Stream.of(QueueStrategy.values()).map(Object::toString).toList());
    assertThat(runs)
        .allSatisfy(
            run -> {
              assertThat(run.get("tasks").intValue()).isEqualTo(3);
              assertThat(run.get("medianMs").doubleValue())
                  .isBetween(run.get("minMs").doubleValue(), run.get("maxMs").doubleValue());
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"closure", "spanning-tree"})
  void thePapersLoopHasATaskForEachVertexOfTheLargestComponent(String command) {
    Run run =
        Run.on(
            "1 2 / 3 4 / 4 5 / 5 6 / 4 6",
            "compare " + command + " --paper --undirected --verify --threads=1 --json -");
    JsonNode result = run.succeeded().json().get("result");
    assertThat(run.err()).isEmpty();
    assertThat(result.get("source").textValue()).isEqualTo("3");
    assertThat(result.get("runs"))
        .hasSize(5)
        .allSatisfy(
            row -> {
              assertThat(row.get("command").textValue()).isEqualTo(command);
              assertThat(row.get("reached").intValue()).isEqualTo(4);
              assertThat(row.get("tasks").intValue()).isEqualTo(4);
            });
  }

  @Test
  void choosesASourceThatReachesFarInADirectedGraph() {
    String edges = "1 2 / 1 3 / 1 4 / 9 8 / 8 7 / 7 6 / 6 5 / 5 4";
    Run run = Run.on(edges, "compare closure --paper --threads=1 --repeat=1 -").succeeded();
    assertThat(run.out()).startsWith("closure from 9 ").doesNotContain("little to do");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void saysWhenDirectionKeepsTheSourceFromMostOfTheGraph() {
    Run run = Run.on("1 0 / 2 0 / 3 0 / 4 0", "compare closure --paper --reflexive --threads=1 -");
    assertThat(run.succeeded().err()).contains("--undirected", "--reflexive had no effect");
  }

  @Test
  void namesThePapersFlagWhenTheQueuesHadLittleToDo() {
    String arguments = "compare closure --from=1 --threads=1 --repeat=1 -";
    assertThat(Run.on("1 2", arguments).succeeded().out())
        .contains("little to do", "tasks for 2 vertices", "compare closure --paper");
    assertThat(Run.on("1 2", arguments + " -o -").succeeded().err()).contains("--paper");
  }

  @Test
  void saysThatItRunsPushInPlaceOfPull() {
    assertThat(
            Run.on("1 2", "compare pagerank --method=pull --threads=1 --repeat=1 -")
                .succeeded()
                .err())
        .contains("runs push");
  }
}
