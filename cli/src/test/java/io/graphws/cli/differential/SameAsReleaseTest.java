package io.graphws.cli.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Today's build answers as the latest release does. {@code .ci/check-reading} runs this. */
@EnabledIfSystemProperty(named = "graphws.release", matches = ".+")
class SameAsReleaseTest {
  private static final int USUAL_CASES = 4000;
  private static final Path KEPT = Path.of("target/differential").toAbsolutePath();

  @Test
  @Timeout(value = 1, unit = TimeUnit.HOURS)
  void generatedInputsGiveTheSameAnswers() throws Exception {
    long first = Long.getLong("graphws.seed", 1);
    int count = Integer.getInteger("graphws.cases", USUAL_CASES);
    Release release = new Release(Path.of(System.getProperty("graphws.release")));
    Comparison comparison = new Comparison(release, Build.TODAY, IntendedDifferences.RULES);
    Coverage coverage = new Coverage(release);
    delete(Files.createDirectories(KEPT));

    for (Rule rule : IntendedDifferences.RULES) {
      int number = IntendedDifferences.RULES.indexOf(rule) + 1;
      comparison.run(rule.example().write(KEPT.resolve("example-" + number)));
    }
    for (long seed = first; seed < first + count; seed++) {
      Case given = Cases.generate(seed, KEPT.resolve("seed-" + seed), release);
      int failures = comparison.failures().size();
      coverage.add(given, comparison.run(given));
      if (comparison.failures().size() == failures) {
        delete(given.folder());
      }
    }

    System.out.println("The release gave " + coverage);
    List<String> failures = comparison.failures();
    Files.write(Files.createDirectories(KEPT).resolve("failures.txt"), failures);
    assertThat(failures)
        .withFailMessage(
            "%d cases differ from the release; %s/failures.txt has them all.%nTo run one again:"
                + " .ci/check-reading -Dgraphws.seed=N -Dgraphws.cases=1%n%s",
            failures.size(), KEPT, String.join("\n", failures.stream().limit(10).toList()))
        .isEmpty();
    assertThat(comparison.unusedRules()).as("intended differences that were not seen").isEmpty();
    if (count >= USUAL_CASES) {
      coverage.assertEnough();
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
