package io.graphws.cli.differential;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Runs cases on two builds, and gathers the differences that no rule explains. */
final class Comparison {
  private final Build release;
  private final Build today;
  private final List<Rule> rules;
  private final Set<Rule> used = new HashSet<>();
  private final List<String> failures = new ArrayList<>();

  Comparison(Build release, Build today, List<Rule> rules) {
    this.release = release;
    this.today = today;
    this.rules = rules;
  }

  /** Returns what the release did. */
  Outcome run(Case given) throws IOException {
    Outcome released = Outcome.of(release, given);
    Outcome now = Outcome.of(today, given);
    List<String> differences = released.differencesTo(now);
    if (!differences.isEmpty()) {
      differences = unexplained(given, released, now);
    }
    if (!differences.isEmpty()) {
      failures.add(
          "%s, kept in %s\n  %s\n    %s"
              .formatted(
                  given.folder().getFileName(),
                  given.folder(),
                  given,
                  String.join("\n    ", differences)));
    }
    return released;
  }

  private List<String> unexplained(Case given, Outcome released, Outcome now) throws IOException {
    List<Rule> applying = rules.stream().filter(rule -> rule.input().test(given)).toList();
    Case meant = given;
    Outcome expected = released;
    for (Rule rule : applying) {
      Table table = rule.meant().apply(meant);
      if (!table.equals(meant.table())) {
        meant = meant.with(table);
        given.writer().write(table);
        Outcome corrected = Outcome.of(release, meant);
        given.writer().write(given.table());
        if (!expected.differencesTo(corrected).isEmpty()) {
          used.add(rule);
        }
        expected = corrected;
      }
    }
    List<String> differences = new ArrayList<>(expected.differencesTo(now));
    for (Rule rule : applying) {
      if (differences.removeIf(rule.differs().asMatchPredicate())) {
        used.add(rule);
      }
    }
    return differences;
  }

  List<String> failures() {
    return failures;
  }

  List<String> unusedRules() {
    return rules.stream().filter(rule -> !used.contains(rule)).map(Rule::reason).toList();
  }
}
