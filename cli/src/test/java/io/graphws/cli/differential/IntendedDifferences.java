package io.graphws.cli.differential;

import java.util.List;

/**
 * Every way in which today's build is meant to differ from the latest release. Each is a corrected
 * wrong result, or a warning about a real hazard. A new release empties the list.
 */
final class IntendedDifferences {
  static final List<Rule> RULES = List.of();

  private IntendedDifferences() {}
}
