package io.graphws.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** How a run that goes wrong ends. */
class FailuresTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/failures.txt", delimiter = '¦', quoteCharacter = '`')
  void failsInALineOrTwo(String input, String command, int status, String cause) {
    Run run = Run.on(input, command + " -");
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.err()).contains(cause);
    assertThat(run.err().lines()).hasSizeBetween(1, 2);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void debugAddsTheStackTrace() {
    assertThat(Run.on("a b / b a", "toposort --debug -").err())
        .contains("CycleException", "\tat io.graphws");
  }

  @Test
  void aFailureToWriteIsNoClosedPipeForMentioningOne() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("pipe.csv: No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream("1 2".getBytes(UTF_8)), full, err, false, "");
    assertThat(Main.run(terminal, "closure", "-o", "-", "-")).isEqualTo(1);
    assertThat(err.toString(UTF_8))
        .isEqualTo("graphws: cannot write the output: pipe.csv: No space left on device\n");
  }
}
