package io.graphws.cli.differential;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * One way in which today's build is meant to differ from the release.
 *
 * @param example shows the difference, or else the rule is stale
 * @param input says which cases the rule is about
 * @param meant gives the table that the release must be given, to answer as today's build does
 * @param differs matches what may differ even so, in the words of {@link Outcome#differencesTo}
 */
record Rule(
    String reason,
    Example example,
    Predicate<Case> input,
    Function<Case, Table> meant,
    Pattern differs) {
  private static final Pattern NOTHING = Pattern.compile("(?!)");

  /** The release misread such input. What is right is still held, cell for cell. */
  static Rule readsAs(
      String reason, Example example, Predicate<Case> input, Function<Case, Table> meant) {
    return new Rule(reason, example, input, meant, NOTHING);
  }

  /** Such input brings a new warning, which {@code --strict} may make an error. */
  static Rule warns(String reason, Example example, Predicate<Case> input, String warning) {
    return differs(reason, example, input, "new warning: (.*: )?(" + warning + ")");
  }

  static Rule differs(String reason, Example example, Predicate<Case> input, String difference) {
    return new Rule(reason, example, input, Case::table, Pattern.compile(difference));
  }
}
