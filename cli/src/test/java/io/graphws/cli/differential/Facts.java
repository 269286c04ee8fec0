package io.graphws.cli.differential;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a rule may know of a case: its input, and what the release makes of it. */
record Facts(Case given, Build release) {
  boolean runs(String commands) {
    return given.command().matches(commands);
  }

  boolean reads(String formats) {
    return given.format().matches(formats);
  }

  /** Standard output counts as CSV. */
  boolean writes(String extensions) {
    return (given.output() == null ? "out.csv" : given.output().toString())
        .matches(".*\\.(" + extensions + ")(\\.gz|\\.zst)?");
  }

  boolean hasId(String pattern) {
    return given.table().ids().stream().anyMatch(id -> id.matches(pattern));
  }

  /** Counts in the column after the ends, if it is one of numbers. */
  long weights(String pattern) {
    Table table = given.table();
    int column = table.target() + 1;
    return table.cells(column).stream()
        .filter(cell -> table.type(column).isNumber() && cell.matches(pattern))
        .count();
  }

  boolean choosesByWeight() {
    String name = given.table().names().get(given.table().target() + 1);
    return given.values("--where").stream().anyMatch(condition -> condition.startsWith(name));
  }

  /** As with a decimal comma. Then the release finds no row with that value either. */
  boolean csvSpellsAValueOtherwise() {
    return reads("csv")
        && Equality.in(given).stream()
            .flatMap(Equality::eachValueAlone)
            .map(
                condition ->
                    new Facts(given.without("--where").with("--where=" + condition), release))
            .flatMap(alone -> alone.released().warnings().stream())
            .anyMatch(warning -> warning.contains(" keeps no row"));
  }

  boolean hasIdsAlikeButForCaseOrFullStop() {
    List<String> ids =
        given.table().ids().stream()
            .flatMap(id -> Stream.of(id.split("\\+")))
            .map(String::strip)
            .distinct()
            .toList();
    return ids.stream()
            .map(id -> id.toLowerCase(Locale.ROOT).replaceAll("\\.$", ""))
            .distinct()
            .count()
        < ids.size();
  }

  /** Returns the release's outcome, with the table as JSON Lines. */
  Outcome released() {
    try {
      return Outcome.of(release, given.savedAs("probe.jsonl"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The only line of a file may be taken for its header. */
  boolean hasNoRow() {
    int rows = given.table().rows().size();
    return rows == 0 || (rows == 1 && released().summary().path("vertices").asInt(-1) == 0);
  }

  boolean isUndirected() {
    return !released().summary().path("directed").asBoolean(true);
  }

  boolean answerHasVertexWithNoEdge() {
    JsonNode summary = released().summary();
    int vertices = summary.at(runs("subgraph") ? "/result/keptVertices" : "/vertices").asInt();
    return edges().stream().flatMap(List::stream).distinct().count() < vertices;
  }

  boolean answerRepeatsAnEdge() {
    List<List<String>> edges = edges();
    return edges.stream().distinct().count() < edges.size();
  }

  private List<List<String>> edges() {
    try {
      return new ObjectMapper()
          .readerFor(JsonNode.class).<JsonNode>readValues(released().table()).readAll().stream()
              .map(row -> List.of(row.get("source").asText(), row.get("target").asText()))
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
