package io.graphws.loaders.edges.tables;

import io.graphws.loaders.edges.MissingValues;
import io.graphws.loaders.edges.Pieces;
import io.graphws.loaders.report.Counted;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.report.Warning;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Judges ids such as NULL and NA, which may mean "no value", once all the rows are in. */
final class MissingMarkers {
  private final Pieces graph;
  private final Findings findings;

  MissingMarkers(Pieces graph, Findings findings) {
    this.graph = graph;
    this.findings = findings;
  }

  /** In a table of edges, a marker stays a vertex, with a warning. */
  void warn() {
    warn(markers(List.of(MissingValues.BACKSLASH_N)), "");
  }

  /**
   * In a hierarchy, a marker with no row of its own is no parent, and is left out.
   *
   * @param withRows the ids that are known to have a row
   * @param rowsAreSources whether an id with an outgoing edge has one too
   * @return whether any was left out
   */
  boolean resolveHierarchy(Set<String> withRows, boolean rowsAreSources) {
    List<String> numbers = graph.present(List.of("0", "-1", "0.0", "-1.0"));
    numbers.removeIf(id -> withRows.contains(id.replace(".0", "")));
    List<String> markers = markers(List.of());
    for (List<String> ids : List.of(numbers, markers)) {
      ids.removeAll(withRows);
      ids.removeAll(rowsAreSources ? graph.sources(ids) : List.<String>of());
    }
    warn(numbers, ", though it has no row of its own");
    if (!markers.isEmpty()) {
      findings.note(Prose.list(markers) + " read as no parent");
      findings.count(Counted.MISSING_ENDS, Incidence.count(graph, markers));
      graph.leaveOut(markers);
    }
    return !markers.isEmpty();
  }

  /** Ids are sorted, so each way to write a marker can be looked up, and none need be scanned. */
  private List<String> markers(List<String> more) {
    if (graph.isNumeric()) {
      return new ArrayList<>();
    }
    Set<String> spellings = new LinkedHashSet<>();
    for (String marker : MissingValues.MARKERS) {
      char[] letters = marker.toCharArray();
      for (int upper = 0; upper < 1 << letters.length; upper++) {
        for (int at = 0; at < letters.length; at++) {
          letters[at] =
              (upper >> at & 1) == 0
                  ? Character.toLowerCase(letters[at])
                  : Character.toUpperCase(letters[at]);
        }
        spellings.add(new String(letters));
      }
    }
    spellings.addAll(more);
    return graph.present(spellings);
  }

  private void warn(List<String> ids, String though) {
    for (String id : ids) {
      String flag =
          "--missing=" + (id.startsWith("\\") || id.startsWith("#") ? "'" + id + "'" : id);
      findings.warn(
          Warning.Kind.MISSING,
          "'"
              + id
              + "' was read as a vertex"
              + though
              + "; use "
              + flag
              + " if it means no value, or --missing= to confirm");
    }
  }
}
