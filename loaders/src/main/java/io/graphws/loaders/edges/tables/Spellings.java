package io.graphws.loaders.edges.tables;

import io.graphws.engine.Engine;
import io.graphws.graphs.VertexIds;
import io.graphws.loaders.edges.NormalForm;
import io.graphws.loaders.edges.Pieces;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds ids that are probably one id in two spellings, or many ids in one cell. */
final class Spellings {
  private final Pieces graph;
  private final Findings findings;

  Spellings(Pieces graph, Findings findings) {
    this.graph = graph;
    this.findings = findings;
  }

  /** Reads N.0 as N, if every id is one or the other. */
  void dropPointZero() {
    if (graph.ask((piece, engine) -> areAllWhole(piece.ids()), Boolean::logicalAnd)) {
      findings.note("ids such as 1.0 read as integers");
      graph.respell(Spellings::withoutPointZero);
    }
  }

  private static boolean areAllWhole(VertexIds ids) {
    for (int vertex = 0; vertex < ids.size(); vertex++) {
      String id = withoutPointZero(ids.text(vertex));
      if (!id.equals(Numbers.whole(id)) || Suspects.mayBeRounded(ids.text(vertex))) {
        return false;
      }
    }
    return true;
  }

  private static String withoutPointZero(String id) {
    return id.endsWith(".0") ? id.substring(0, id.length() - 2) : id;
  }

  void warn(boolean ofLists, boolean ofRounding) {
    if (graph.isNumeric()) {
      return;
    }
    Suspects suspects = graph.ask(Suspects::of, Suspects::and);
    if (suspects.respellsNumber()) {
      warnOfTwins(Suspects::asNumber, "one number; --numeric-ids makes them one");
    }
    if (suspects.respellsText()) {
      warnOfTwins(
          NormalForm::of,
          "alike but for Unicode form or invisible spaces; --normalize-ids makes them one");
    }
    RareSpellings.warn(graph, findings);
    if (ofRounding && !suspects.rounded().isEmpty()) {
      findings.warn(
          Warning.Kind.ROUNDING,
          "ids such as "
              + BadLineException.quote(suspects.rounded().get(0))
              + " may be long integers that the export rounded; export them as text, or confirm with --exact-ids");
    }
    if (ofLists && graph.isDirected() && !suspects.first().isEmpty()) {
      warnOfLists(suspects.first());
    }
  }

  private void warnOfTwins(Pieces.Key normalForm, String cause) {
    List<String> twins =
        graph.askOfVertices(
            normalForm,
            (piece, engine) -> firstTwins(piece.ids(), normalForm, engine),
            (some, others) ->
                others.isEmpty()
                        || (!some.isEmpty() && Suspects.compare(some.get(1), others.get(1)) < 0)
                    ? some
                    : others);
    if (!twins.isEmpty()) {
      findings.warn(
          Warning.Kind.IDS,
          "ids such as "
              + BadLineException.quote(twins.get(0))
              + " and "
              + BadLineException.quote(twins.get(1))
              + " are two vertices, though "
              + cause
              + ", and --exact-ids confirms two");
    }
  }

  /** Returns another spelling of the first id that has one, and then that id; or nothing. */
  private static List<String> firstTwins(VertexIds ids, Pieces.Key normalForm, Engine engine) {
    Map<String, String> byNormalForm = new HashMap<>();
    for (int vertex : Suspects.among(ids, engine)) {
      String id = ids.text(vertex);
      String normal = normalForm.apply(id);
      String twin =
          normal.equals(id)
              ? null
              : ids.find(normal).isPresent() ? normal : byNormalForm.put(normal, id);
      if (twin != null) {
        return List.of(twin, id);
      }
    }
    return List.of();
  }

  /** An id as the list that it would be with some separator. */
  private record Listed(String id, String separator, List<String> items) {}

  /** A target is probably a list if it is never a source, and its items are vertices themselves. */
  private void warnOfLists(List<String> suspects) {
    List<String> targets = new ArrayList<>(suspects);
    targets.removeAll(new HashSet<>(graph.sources(suspects)));
    List<Listed> lists = new ArrayList<>();
    Set<String> allItems = new HashSet<>();
    for (String id : targets) {
      for (int i = 0; i < Suspects.LIST_SEPARATORS.length(); i++) {
        String separator = Suspects.LIST_SEPARATORS.substring(i, i + 1);
        List<String> items = EndCells.split(id, separator);
        if (!items.contains(id) && !items.isEmpty()) {
          lists.add(new Listed(id, separator, items));
          allItems.addAll(items);
        }
      }
    }
    Set<String> vertices = new HashSet<>(graph.present(allItems));
    for (Listed list : lists) {
      if (2 * list.items().stream().filter(vertices::contains).count() >= list.items().size()) {
        findings.warn(
            Warning.Kind.IDS,
            "the id "
                + BadLineException.quote(list.id())
                + " looks like a list of others; use --split='"
                + list.separator()
                + "', or --exact-ids to confirm");
        return;
      }
    }
  }
}
