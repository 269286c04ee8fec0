package io.graphws.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResolutionTest {
  private static final String TWO_TRIANGLES = "a b / b c / c a / c x / x y / y z / z x";

  /** Apart, the triangles have 6/7 − R/2. Together they have 1 − R. */
  @ParameterizedTest
  @CsvSource({"0, 1, 1", "0.1, 1, 0.9", "1, 2, 0.357143", "1.5, 2, 0.107143", "49, 6, -8.5"})
  void setsTheSizeOfCommunitiesAndTheModularity(String resolution, int count, double modularity) {
    Run run =
        Run.on(TWO_TRIANGLES, "communities --verify --json - --resolution=" + resolution)
            .succeeded();
    assertThat(run.json().at("/result/communities").intValue()).isEqualTo(count);
    assertThat(run.json().at("/result/modularity").doubleValue())
        .isCloseTo(modularity, within(1e-6));
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "NaN", "Infinity", "1e999"})
  void mustBeFiniteAndNotNegative(String resolution) {
    Run run = Run.on(TWO_TRIANGLES, "communities - --resolution=" + resolution);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--resolution");
  }

  @Test
  void saysThatItHasNoEffectOnLabelPropagation() {
    String command = "communities --method=label-propagation --json -";
    Run run = Run.on(TWO_TRIANGLES, command + " --resolution=3").succeeded();
    assertThat(run.err()).contains("--resolution had no effect");
    assertThat(run.json().get("result"))
        .isEqualTo(Run.on(TWO_TRIANGLES, command).json().get("result"));
  }
}
