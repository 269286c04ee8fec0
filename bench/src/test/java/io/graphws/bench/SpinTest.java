package io.graphws.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 1, unit = TimeUnit.HOURS)
@Tag("long")
class SpinTest {
  @TempDir Path folder;

  @BeforeAll
  static void spinIsInstalled() {
    boolean found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "spin")));
    assertThat(found || !Boolean.getBoolean("graphws.strict")).as("spin is required").isTrue();
    assumeTrue(found, "spin is not installed");
  }

  @ParameterizedTest
  @CsvSource({
    "idempotent.pml, LIFO",
    "idempotent.pml, DOUBLE_ENDED",
    "idempotent.pml, FIFO",
    "termination.pml, AS_BUILT",
    "wakeup.pml, AS_BUILT"
  })
  void theModelHasNoError(String model, String variant) throws Exception {
    String output = check(model, variant + (Processes.LONG ? " LONG" : ""));
    assertThat(output)
        .contains("errors: 0")
        .doesNotContain("Search not completed", "too small", "out of memory");
  }

  @ParameterizedTest
  @CsvSource({
    "idempotent.pml, LIFO WRAPPING_TAG, assertion violated (extracted",
    "idempotent.pml, DOUBLE_ENDED WRAPPING_TAG, assertion violated (extracted",
    "idempotent.pml, LIFO PLAIN_PUBLISH, assertion violated",
    "idempotent.pml, FIFO PLAIN_PUBLISH, assertion violated",
    "idempotent.pml, LIFO UNFENCED_REUSE, assertion violated (task<=memory",
    "idempotent.pml, FIFO UNFENCED_REUSE, assertion violated (task<=memory",
    "idempotent.pml, LIFO PLAIN_BATCH, assertion violated",
    "idempotent.pml, LIFO UNTAGGED_BATCH, assertion violated (extracted",
    "wakeup.pml, WAKE_ANY, assertion violated  !(missed)",
    "wakeup.pml, NO_SECOND_LOOK, assertion violated  !(missed)",
    "termination.pml, LATE_COUNT, assertion violated",
    "termination.pml, STEAL_WHILE_IDLE, assertion violated",
    "termination.pml, NO_SECOND_LOOK, invalid end state (at"
  })
  void aBrokenVariantIsCaught(String model, String variant, String error) throws Exception {
    assertThat(check(model, variant)).contains("errors: 1", error);
  }

  private String check(String model, String defines) throws Exception {
    try (InputStream source = SpinTest.class.getResourceAsStream("/spin/" + model)) {
      Files.copy(source, folder.resolve(model));
    }
    List<String> generate = new ArrayList<>(List.of("spin"));
    Arrays.stream(defines.split(" ")).forEach(name -> generate.add("-D" + name));
    generate.addAll(List.of("-a", model));
    for (List<String> step :
        List.of(
            generate,
            List.of(
                "cc",
                Processes.LONG ? "-O2" : "-O0",
                "-w",
                "-DSAFETY",
                "-DCOLLAPSE",
                "-o",
                "pan",
                "pan.c"))) {
      Processes.Outcome outcome = Processes.run(folder, step);
      assertThat(outcome.status()).as(outcome.output()).isZero();
    }
    return Processes.run(folder, List.of(folder.resolve("pan").toString(), "-m100000")).output();
  }
}
