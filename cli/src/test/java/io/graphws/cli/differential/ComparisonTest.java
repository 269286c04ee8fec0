package io.graphws.cli.differential;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.cli.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison reports a build that was tampered with, unless a rule says just that. */
class ComparisonTest {
  private static final Example EXAMPLE =
      new Example("closure -o pairs.csv", "csv", "source,target / a,b / b,NULL");
  private static final String WARNING = "graphws: warning: look out\n";

  private Case given;

  @BeforeEach
  void writeInput(@TempDir Path folder) throws IOException {
    given = EXAMPLE.write(folder.resolve("seed-7"));
  }

  private Comparison compare(UnaryOperator<Run> tamper, Rule... rules) throws IOException {
    Build tampered = (input, arguments) -> tamper.apply(Build.TODAY.run(input, arguments));
    Comparison comparison = new Comparison(Build.TODAY, tampered, List.of(rules));
    assertThat(comparison.run(given).table()).contains("a,NULL");
    return comparison;
  }

  private void assertReports(Comparison comparison, String difference) {
    assertThat(comparison.failures())
        .singleElement()
        .asString()
        .contains("seed-7, kept in " + given.folder(), given.toString(), difference);
  }

  private UnaryOperator<Run> renaming(String id, String other) {
    return run -> {
      try {
        Files.writeString(given.output(), Files.readString(given.output()).replace(id, other));
        return run;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private static Run warning(Run run) {
    String summary = run.out().replace("\"warnings\":[", "\"warnings\":[\"look out\",");
    return new Run(run.status(), summary, run.err() + WARNING);
  }

  @Test
  void aNewKeyIsNoDifference() throws IOException {
    Comparison comparison =
        compare(run -> new Run(0, run.out().replace("{", "{\"more\":1,"), run.err()));
    assertThat(comparison.failures()).isEmpty();
  }

  @Test
  void reportsAnotherTable() throws IOException {
    assertReports(compare(renaming("b", "B")), "table line 3: 'a,b' became 'a,B'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "pairs":3        | "pairs":4     | key result.pairs: 3 became 4
          "pairs":3        | "pairs":3.0   | key result.pairs: 3 became 3.0
          "pairs"          | "couples"     | key result.pairs: 3 became absent
          "loadMs"         | "readMs"      | key run.loadMs
          "queue":"lifo"   | "queue":1     | key run.queue
          "warnings":\\[.*] | "warnings":[] | key warnings
          """)
  void reportsAnotherKey(String pattern, String text, String difference) throws IOException {
    assertReports(
        compare(run -> new Run(0, run.out().replaceAll(pattern, text), run.err())), difference);
  }

  @Test
  void reportsANewOrLostWarning() throws IOException {
    assertReports(compare(ComparisonTest::warning), "new warning: look out");
    assertReports(compare(run -> new Run(0, run.out(), "")), "lost warning: ");
  }

  @Test
  void reportsAnotherStatus() throws IOException {
    assertReports(compare(run -> new Run(3, run.out(), run.err())), "status 0 became 3");
  }

  @Test
  void aRuleExplainsOnlyItsDifferenceOnItsInput() throws IOException {
    Rule rule = Rule.of("a hazard", EXAMPLE, any -> true).warns("look out");
    Comparison explained = compare(ComparisonTest::warning, rule);
    assertThat(explained.failures()).isEmpty();
    assertThat(explained.unusedRules()).isEmpty();

    assertReports(compare(run -> warning(renaming("b", "B").apply(run)), rule), "table line 3");
    Rule elsewhere = Rule.of("a hazard", EXAMPLE, any -> false).warns("look out");
    assertReports(compare(ComparisonTest::warning, elsewhere), "new warning: look out");
    assertThat(compare(run -> run, rule).unusedRules()).containsExactly("a hazard");
  }

  @Test
  void aCorrectionHoldsTheCorrectedTable() throws IOException {
    Rule rule =
        Rule.of("b is c", EXAMPLE, any -> true)
            .readsAs(any -> Table.parse("source,target / a,c / c,NULL"));
    assertThat(compare(renaming("b", "c"), rule).failures()).isEmpty();
    assertReports(compare(renaming("b", "d"), rule), "'a,c' became 'a,d'");
  }
}
