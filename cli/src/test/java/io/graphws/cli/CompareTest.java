package io.graphws.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.graphws.queues.QueueStrategy;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  @Test
  void saysThatItRunsPushInPlaceOfPull() {
    assertThat(
            Run.on("1 2", "compare pagerank --method=pull --threads=1 --repeat=1 -")
                .succeeded()
                .err())
        .contains("runs push");
  }
}
