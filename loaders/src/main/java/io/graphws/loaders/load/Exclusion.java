package io.graphws.loaders.load;

import io.graphws.graphs.Graph;
import io.graphws.loaders.ReadOptionException;
import io.graphws.loaders.VertexNames;
import io.graphws.loaders.edges.Names;
import io.graphws.loaders.edges.Pieces;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Prose;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Leaves out the vertices that {@code --exclude} names, and their edges. */
final class Exclusion {
  /** In a larger graph, an unknown id brings no suggestion. */
  private static final int MOST_CHOICES = 1 << 20;

  private Exclusion() {}

  /** Takes the names that may stand for ids, if there are any. */
  static void apply(Pieces graph, List<String> excluded, @Nullable Names names, Findings findings) {
    Set<String> present = Set.copyOf(graph.present(excluded));
    Set<String> out = new HashSet<>(present);
    if (!present.containsAll(excluded)) {
      Graph all = names != null || graph.vertexCount() <= MOST_CHOICES ? graph.vertices() : null;
      VertexNames attached = names == null || all == null ? null : names.attachTo(all.ids());
      for (String given : excluded) {
        out.add(present.contains(given) ? given : idOf(given, all, attached, findings));
      }
    }
    long before = graph.edgeCount();
    graph.leaveOut(out);
    findings.note(
        out.size()
            + (out.size() == 1 ? " vertex and " : " vertices and ")
            + Prose.count(before - graph.edgeCount(), "edge")
            + " excluded");
  }

  private static String idOf(
      String name, @Nullable Graph all, @Nullable VertexNames names, Findings findings) {
    List<String> ids = all == null || names == null ? List.of() : all.idsOf(names.find(name));
    if (ids.size() > 1) {
      throw findings.misused(
          "--exclude: several vertices have the name '"
              + name
              + "'; give one of the ids "
              + Prose.list(ids));
    } else if (ids.isEmpty()) {
      throw new ReadOptionException(
          findings.file,
          "--exclude: no vertex '" + name + "'",
          name,
          all == null || all.vertexCount() > MOST_CHOICES ? List.of() : choices(all, names));
    }
    return ids.get(0);
  }

  private static List<String> choices(Graph graph, @Nullable VertexNames names) {
    List<String> choices = new ArrayList<>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (!graph.ids().isNumeric()) {
        choices.add(graph.id(vertex));
      }
      if (names != null) {
        names.name(vertex).ifPresent(choices::add);
      }
    }
    return choices;
  }
}
