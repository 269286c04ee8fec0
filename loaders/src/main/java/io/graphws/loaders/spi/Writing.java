package io.graphws.loaders.spi;

import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import io.graphws.loaders.io.TextOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** One graph on its way to a file. */
public final class Writing {
  private static final int VERTICES_PER_REPORT = 1024;

  public final Graph graph;
  public final TextOutput out;
  public final Engine engine;

  /** Whether ids that a spreadsheet would run as formulas are to be disarmed. */
  public final boolean spreadsheet;

  private final List<String> warnings = new ArrayList<>();

  /** Receives an edge. */
  public interface EdgeAction {
    void accept(int source, int target, double weight);
  }

  public Writing(Graph graph, TextOutput out, boolean spreadsheet, Engine engine) {
    this.graph = graph;
    this.out = out;
    this.spreadsheet = spreadsheet;
    this.engine = engine;
  }

  /** Visits the edges in id order, an undirected one from its lesser end alone. */
  public void forEachEdge(EdgeAction action) {
    Adjacency arcs = graph.out();
    Progress progress = engine.progress("writing", graph.vertexCount());
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      ArcPage page = arcs.page(vertex);
      for (int arc = arcs.start(vertex), end = arcs.end(vertex); arc < end; arc++) {
        if (graph.isDirected() || vertex <= page.target(arc)) {
          action.accept(vertex, page.target(arc), page.weight(arc));
        }
      }
      if ((vertex + 1) % VERTICES_PER_REPORT == 0) {
        progress.advance(VERTICES_PER_REPORT);
      }
    }
  }

  public static UncheckedIOException cannotHold(String format, String id) {
    return new UncheckedIOException(
        new IOException(
            format + " can't hold the id " + BadLineException.quote(id) + "; CSV and .gws can"));
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
