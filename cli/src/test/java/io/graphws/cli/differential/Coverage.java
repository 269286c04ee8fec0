package io.graphws.cli.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Keeps the comparison from passing because its cases ask nothing. */
final class Coverage {
  private final Release release;
  private final Set<String> idleFlags;
  private final Set<String> unreadFormats;
  private final Map<String, Integer> counts = new TreeMap<>();

  Coverage(Release release) throws ReflectiveOperationException {
    this.release = release;
    idleFlags = new TreeSet<>(release.readingFlags());
    unreadFormats = new TreeSet<>(release.formats());
    assertThat(idleFlags).contains("--where");
  }

  /** A flag counts only once it has changed a table or a status, or settled a warning. */
  void add(Case given, Outcome released) throws IOException {
    boolean answered = released.status() == 0 && released.table().lines().count() > 1;
    count("cases");
    count(answered ? "tables" : released.status() == 0 ? "no rows" : "status " + released.status());
    if (answered) {
      unreadFormats.remove(given.format());
      count(released.warnings().isEmpty() ? "tables with no warning" : "tables with a warning");
    }
    for (String flag : List.copyOf(idleFlags)) {
      if (given.has(flag) && (answered || flag.equals("--strict"))) {
        Outcome plain = Outcome.of(release, given.without(flag));
        if (plain.status() != released.status()
            || !plain.table().equals(released.table())
            || plain.warnings().size() > released.warnings().size()) {
          idleFlags.remove(flag);
        }
      }
    }
  }

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }

  void assertEnough() {
    assertThat(idleFlags).as("reading options that never changed an outcome").isEmpty();
    assertThat(unreadFormats).as("formats that never gave a table").isEmpty();
    assertShare("tables", 60);
    assertShare("tables with no warning", 25);
    assertShare("tables with a warning", 10);
    assertShare("status 2", 2);
    assertShare("status 3", 2);
  }

  private void assertShare(String what, int percent) {
    assertThat(counts.getOrDefault(what, 0))
        .as("%s among %s", what, counts)
        .isGreaterThanOrEqualTo(counts.get("cases") * percent / 100);
  }

  @Override
  public String toString() {
    return counts.toString();
  }
}
