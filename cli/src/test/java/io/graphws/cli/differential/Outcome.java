package io.graphws.cli.differential;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.graphws.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a build did with a case, as a script would see it. */
record Outcome(int status, String table, JsonNode summary, List<String> warnings, String error) {
  private static final String WARNING = "graphws: warning: ";

  /** Measurements and prose, which keep only their keys and types. */
  private static final String FLEETING = "run\\..*|input|warnings|result\\.memoryBytes";

  static Outcome of(Build build, Case given) throws IOException {
    Run run =
        build.run(given.piped() == null ? "" : Files.readString(given.piped()), given.arguments());
    List<String> warnings = new ArrayList<>();
    List<String> error = new ArrayList<>();
    run.err()
        .lines()
        .forEach(
            line -> (line.startsWith(WARNING) ? warnings : error).add(line.replace(WARNING, "")));
    boolean saved = given.output() != null;
    return new Outcome(
        run.status(),
        saved ? take(given.output()) : run.out(),
        saved && !run.out().isEmpty() ? run.json() : MissingNode.getInstance(),
        warnings,
        String.join(" ", error));
  }

  private static String take(Path file) throws IOException {
    String content = Files.exists(file) ? Saved.content(file) : "";
    Files.deleteIfExists(file);
    return content;
  }

  Outcome without(String pattern) {
    return new Outcome(status, table.replaceAll(pattern, ""), summary, warnings, error);
  }

  /** Says how today's outcome differs from this one. The words of an error may change. */
  List<String> differencesTo(Outcome today) {
    if (status != today.status) {
      return List.of(
          "status %d became %d: %s"
              .formatted(status, today.status, today.error.isEmpty() ? error : today.error));
    }
    Set<String> found = new LinkedHashSet<>();
    compareTables(today.table, found);
    compareKeys("", summary, today.summary, found);
    compareWarnings(warnings, today.warnings, found);
    // The summary should list the same ones, so it is news only if it gains or loses others.
    int listed = summary.path("warnings").size() - warnings.size();
    if (!summary.isMissingNode()
        && listed != today.summary.path("warnings").size() - today.warnings.size()) {
      found.add(
          "key warnings: " + summary.get("warnings") + " became " + today.summary.get("warnings"));
    }
    return List.copyOf(found);
  }

  private void compareTables(String today, Set<String> found) {
    if (!table.equals(today)) {
      List<String> before = List.of(table.split("\n", -1));
      List<String> now = List.of(today.split("\n", -1));
      int line = 0;
      while (line < before.size() && line < now.size() && before.get(line).equals(now.get(line))) {
        line++;
      }
      found.add(
          "table line %d: '%s' became '%s'"
              .formatted(line + 1, Table.cell(before, line), Table.cell(now, line)));
    }
  }

  /** Keys may be added. */
  private static void compareKeys(String path, JsonNode before, JsonNode now, Set<String> found) {
    if (before.isObject() && now.isObject()) {
      before
          .fieldNames()
          .forEachRemaining(
              key ->
                  compareKeys(
                      path.isEmpty() ? key : path + "." + key,
                      before.get(key),
                      now.path(key),
                      found));
      return;
    }
    boolean kept =
        path.matches(FLEETING) ? before.getNodeType() == now.getNodeType() : before.equals(now);
    if (!kept) {
      found.add(
          "key %s: %s became %s".formatted(path, before, now.isMissingNode() ? "absent" : now));
    }
  }

  private static void compareWarnings(List<String> before, List<String> now, Set<String> found) {
    List<String> added = new ArrayList<>(now);
    for (String warning : before) {
      if (!added.remove(warning)) {
        found.add("lost warning: " + warning);
      }
    }
    added.forEach(warning -> found.add("new warning: " + warning));
  }
}
