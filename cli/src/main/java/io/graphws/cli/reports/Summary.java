package io.graphws.cli.reports;

import io.graphws.algorithms.Verified;
import io.graphws.engine.Statistics;
import io.graphws.frontend.JsonSummary;
import io.graphws.graphs.Graph;
import io.graphws.loaders.VertexNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The facts of a run, gathered as it goes: the graph, the times and the workers' counts. */
public final class Summary {
  final String command;
  final int threads;
  public final Graph graph;

  /** The same graph with its weights, if they were read. */
  final @Nullable Graph weighted;

  /** The file or the generator that the graph came from. */
  final String origin;

  /** Null for a graph that was not read. */
  @Nullable Loading loading;

  @Nullable VertexNames names;

  final List<Double> computeMillis = new ArrayList<>();
  public final Statistics statistics = new Statistics();
  @Nullable Verified verified;

  /** Whether edges without direction were written to a table that can't say so. */
  boolean lostDirection;

  record Loading(String description, double millis) {}

  public Summary(
      String command, int threads, Graph graph, @Nullable Graph weighted, String origin) {
    this.command = command;
    this.threads = threads;
    this.graph = graph;
    this.weighted = weighted;
    this.origin = origin;
  }

  public static double millisSince(long startNanos) {
    return Math.round((System.nanoTime() - startNanos) / 1e3) / 1e3;
  }

  /** Notes that loading has just ended, and how the file was read. */
  public void loadedSince(long startNanos, String description, @Nullable VertexNames vertexNames) {
    names = vertexNames;
    loading = new Loading(description, millisSince(startNanos));
  }

  public @Nullable VertexNames names() {
    return names;
  }

  /** Notes that one computation has just ended. */
  public void computedSince(long startNanos) {
    computeMillis.add(millisSince(startNanos));
  }

  public void verified(Verified extent) {
    verified = extent;
  }

  /** Returns an id's name, or else the id. A result's graph may number its vertices anew. */
  String label(String id) {
    return names == null ? id : names.name(graph.vertex(id)).orElse(id);
  }

  String toJson(Report report, boolean perWorker, List<String> warnings) {
    JsonSummary.Run run =
        new JsonSummary.Run(
            threads,
            statistics.queue().orElse(null),
            loading == null ? 0.0 : loading.millis(),
            computeMillis);
    run.counts(statistics.total());
    if (perWorker) {
      run.workers(statistics.workers());
    }
    if (verified != null) {
      run.verified(verified);
    }
    String input = loading == null ? "" : loading.description();
    return new JsonSummary(
            command,
            graph.vertexCount(),
            graph.edgeCount(),
            graph.isDirected(),
            report.result,
            run,
            input,
            warnings)
        .toJson();
  }
}
