package io.graphws.loaders.write;

import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.Graph;
import io.graphws.loaders.syntax.BadLineException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One graph on its way to a file. */
public final class Writing {
  public static final String NO_DIRECTION =
      "this format can't say that the graph is undirected; read it with --undirected";

  private static final int EDGES_PER_REPORT = 4096;

  public final Graph graph;
  public final TextOutput out;

  /** What {@link #out} writes to, for a format that does its own buffering. */
  public final OutputStream stream;

  public final Engine engine;

  /** Whether ids that a spreadsheet would run as formulas are to be disarmed. */
  public final boolean spreadsheet;

  public final @Nullable Groups groups;

  /** Gives the name to show for an id. */
  public final @Nullable UnaryOperator<String> names;

  private final List<String> warnings = new ArrayList<>();

  private final BitSet ends = new BitSet();
  private long written;

  /** Receives an edge. */
  public interface EdgeAction {
    void accept(int source, int target, double weight);
  }

  public Writing(
      Graph graph,
      OutputStream stream,
      boolean spreadsheet,
      @Nullable Groups groups,
      @Nullable UnaryOperator<String> names,
      Engine engine) {
    this.names = names;
    this.groups = groups;
    this.graph = graph;
    this.stream = stream;
    this.out = new TextOutput(stream);
    this.spreadsheet = spreadsheet;
    this.engine = engine;
  }

  /** Visits the edges in id order, an undirected one from its lesser end alone. */
  public void forEachEdge(EdgeAction action) {
    Progress progress = engine.progress("writing", graph.edgeCount());
    graph.forEachEdge(
        (source, target, weight) -> {
          action.accept(source, target, weight);
          ends.set(source);
          ends.set(target);
          if (++written % EDGES_PER_REPORT == 0) {
            progress.advance(EDGES_PER_REPORT);
          }
          return true;
        });
  }

  /** For a format that holds only edges, once they are written. */
  public void warnOfIsolatedVertices() {
    warnings.addAll(ofIsolated(graph.vertexCount() - ends.cardinality()));
  }

  /** Returns the warning for so many isolated vertices, if there are any. */
  public static List<String> ofIsolated(int count) {
    return count == 0
        ? List.of()
        : List.of("an edge list can't hold isolated vertices: " + count + " left out");
  }

  public static UncheckedIOException cannotHold(String format, String id) {
    return new UncheckedIOException(
        new IOException(
            format
                + " can't hold the id "
                + BadLineException.quote(id)
                + "; .jsonl, .parquet and .gws can"));
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
