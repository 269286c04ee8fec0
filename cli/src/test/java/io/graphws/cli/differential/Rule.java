package io.graphws.cli.differential;

import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One way in which today's build is meant to differ from the release. Start with {@link #of}, which
 * allows nothing.
 *
 * @param example shows the difference, or else the rule is stale
 * @param input says which cases the rule is about
 * @param meant gives the table that the release must be given, to answer as today's build does
 * @param ignored is a pattern for text in the output that is not compared
 * @param difference is a pattern for what may differ, in the words of {@link Outcome#differencesTo}
 */
record Rule(
    String reason,
    Example example,
    Predicate<Facts> input,
    Function<Case, Table> meant,
    String ignored,
    String difference) {
  private static final String NOTHING = "(?!)";

  static Rule of(String reason, Example example, Predicate<Facts> input) {
    return new Rule(reason, example, input, Case::table, NOTHING, NOTHING);
  }

  /** The release misread such input. The right answer is still held, cell for cell. */
  Rule readsAs(Function<Case, Table> correction) {
    return new Rule(reason, example, input, correction, ignored, difference);
  }

  Rule ignores(String pattern) {
    return new Rule(reason, example, input, meant, pattern, difference);
  }

  Rule differs(String pattern) {
    return new Rule(reason, example, input, meant, ignored, difference + "|" + pattern);
  }

  Rule warns(String pattern) {
    return differs("new warning: (.*: )?" + pattern);
  }

  /** For a warning about reading, which {@code --strict} makes an error. */
  Rule warnsStrictly(String pattern) {
    return warns(pattern)
        .differs("status [024] became 3: .*: " + pattern + " \\(--strict makes this an error\\)");
  }
}
