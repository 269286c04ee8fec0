package io.graphws.loaders.spi;

import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Graph;
import io.graphws.loaders.io.TextOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One graph on its way to a file. */
public final class Writing {
  private static final int EDGES_PER_REPORT = 4096;

  public final Graph graph;
  public final TextOutput out;
  public final Engine engine;

  /** Whether ids that a spreadsheet would run as formulas are to be disarmed. */
  public final boolean spreadsheet;

  public final @Nullable Groups groups;

  private final List<String> warnings = new ArrayList<>();

  private long written;

  /** Receives an edge. */
  public interface EdgeAction {
    void accept(int source, int target, double weight);
  }

  public Writing(
      Graph graph, TextOutput out, boolean spreadsheet, @Nullable Groups groups, Engine engine) {
    this.groups = groups;
    this.graph = graph;
    this.out = out;
    this.spreadsheet = spreadsheet;
    this.engine = engine;
  }

  /** Visits the edges in id order, an undirected one from its lesser end alone. */
  public void forEachEdge(EdgeAction action) {
    Progress progress = engine.progress("writing", graph.edgeCount());
    graph.forEachEdge(
        (source, target, weight) -> {
          action.accept(source, target, weight);
          if (++written % EDGES_PER_REPORT == 0) {
            progress.advance(EDGES_PER_REPORT);
          }
          return true;
        });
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
