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

  /** Each rule sees the input as the rules before it have corrected it. */
  private List<String> unexplained(Case given, Outcome released, Outcome now) throws IOException {
    List<Rule> applying = new ArrayList<>();
    Case meant = given;
    Outcome expected = released;
    for (Rule rule : rules) {
      if (!rule.input().test(new Facts(meant, release))) {
        continue;
      }
      applying.add(rule);
      Table table = rule.meant().apply(meant);
      if (!table.equals(meant.table())) {
        meant = meant.with(table);
        given.writer().write(table);
        Outcome corrected = Outcome.of(release, meant);
        if (!expected.differencesTo(corrected).isEmpty()) {
          used.add(rule);
        }
        expected = corrected;
      }
    }
    if (meant != given) {
      given.writer().write(given.table());
    }
    return withoutAllowed(applying, expected, now);
  }

  private List<String> withoutAllowed(List<Rule> applying, Outcome corrected, Outcome now) {
    Outcome expected = corrected;
    Outcome actual = now;
    for (Rule rule : applying) {
      boolean differed = !expected.table().equals(actual.table());
      expected = expected.without(rule.ignored());
      actual = actual.without(rule.ignored());
      if (differed && expected.table().equals(actual.table())) {
        used.add(rule);
      }
    }
    List<String> differences = new ArrayList<>(expected.differencesTo(actual));
    for (Rule rule : applying) {
      if (differences.removeIf(difference -> difference.matches(rule.difference()))) {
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
