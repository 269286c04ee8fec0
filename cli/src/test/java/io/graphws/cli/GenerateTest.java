package io.graphws.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of generate. Its graphs are tested with the generators. */
class GenerateTest {
  @TempDir Path folder;

  @Test
  void theResultIsTheRecipe() {
    Run run = Run.of("generate rmat --scale=6 --seed=5 --connected --json -o", file());
    JsonNode summary = run.succeeded().json();
    assertThat(summary.get("result").toString().replace('"', '\''))
        .isEqualTo(
            "{'family':'rmat','scale':6,'edgeFactor':16,'seed':5,'weighted':false,"
                + "'directed':false,'reciprocal':false,'connected':true}");
    assertThat(Run.of("components --json", file()).number("components")).isEqualTo(1);
  }

  @Test
  void reciprocalEdgesMayFillEveryOrderedPair() {
    Run run = Run.of("generate random --vertices=3 --edges=6 --directed --reciprocal -o -");
    assertThat(run.succeeded().out().lines().skip(1))
        .containsExactly("0,1", "0,2", "1,0", "1,2", "2,0", "2,1");
  }

  @ParameterizedTest
  @CsvSource({
    "random --vertices=3 --edges=2 --reciprocal, 2, only for generate random --directed",
    "rmat --scale=3 --directed --reciprocal, 2, only for generate random --directed",
    "torus --rows=3 --cols=3 --connected, 0, --connected had no effect",
    "torus --rows=3 --cols=3 --seed=2, 0, --seed had no effect",
    "dag --vertices=3 --edges=2 --directed, 0, --directed had no effect"
  })
  void anOptionThatDoesNothingSaysSo(String arguments, int status, String message) {
    Run run = Run.of("generate " + arguments + " -o", file());
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message);
  }

  private Path file() {
    return folder.resolve("graph.gws");
  }
}
