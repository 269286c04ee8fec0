package io.graphws.cli;

import io.graphws.algorithms.Verified;
import io.graphws.engine.Statistics;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphWriter;
import io.graphws.queues.QueueStrategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A finished run, as text for a person or as JSON. */
final class Summary {
  private final Invocation invocation;
  final Graph graph;
  private final String origin;
  private final String description;
  private final double loadMillis;

  final List<Double> computeMillis = new ArrayList<>();
  final Statistics statistics = new Statistics();
  @Nullable Verified verified;

  Summary(
      Invocation invocation, Graph graph, String origin, String description, double loadMillis) {
    this.invocation = invocation;
    this.graph = graph;
    this.origin = origin;
    this.description = description;
    this.loadMillis = loadMillis;
  }

  static double millisSince(long startNanos) {
    return Math.round((System.nanoTime() - startNanos) / 1e3) / 1e3;
  }

  void print(Report report, Subcommand options, int previewRows, boolean perWorker)
      throws IOException {
    Terminal terminal = invocation.terminal();
    if (options.json) {
      terminal.print(Json.of(toMap(report, perWorker)) + "\n");
    } else if (!options.quiet && !invocation.output().isStandardOutput()) {
      terminal.print(toText(report, previewRows) + (perWorker ? "\n" + workerTable() : ""));
    } else if (perWorker) {
      terminal.printError(workerTable());
    }
  }

  private Map<String, Object> toMap(Report report, boolean perWorker) {
    Map<String, @Nullable Object> run = new LinkedHashMap<>();
    run.put("threads", invocation.engine().threads());
    run.put("queue", statistics.queue().map(QueueStrategy::toString).orElse(null));
    run.put("loadMs", loadMillis);
    run.put("computeMs", computeMillis);
    run.putAll(toMap(statistics.total()));
    if (perWorker) {
      run.put("workers", statistics.workers().stream().map(Summary::toMap).toList());
    }
    if (verified != null) {
      run.put("verified", verified == Verified.FULLY ? "full" : "sample");
    }
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("command", invocation.command());
    summary.put("vertices", graph.vertexCount());
    summary.put("edges", graph.edgeCount());
    summary.put("directed", graph.isDirected());
    summary.put("result", report.result);
    summary.put("run", run);
    summary.put("input", description);
    summary.put("warnings", invocation.output().warnings());
    return summary;
  }

  private static Map<String, Object> toMap(Statistics.Counts counts) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("tasks", counts.tasks());
    map.put("duplicateTasks", counts.duplicates());
    map.put("steals", counts.steals());
    map.put("loopSteals", counts.loopSteals());
    map.put("idleMs", Math.round(counts.idleNanos() / 1e3) / 1e3);
    return map;
  }

  private String toText(Report report, int previewRows) {
    Terminal terminal = invocation.terminal();
    Path file = invocation.output().file();
    String body =
        report.details != null
            ? report.details.apply(terminal)
            : file == null ? Preview.of(report, graph, previewRows, terminal) : "";
    StringBuilder text =
        new StringBuilder(terminal.bold(Terminal.printable(report.headline))).append('\n');
    text.append(body.isEmpty() ? "" : "\n" + body + "\n");
    text.append(Terminal.printable(origin))
        .append(": ")
        .append(Text.count(graph.vertexCount(), "vertex", "vertices"))
        .append(", ")
        .append(Text.count(graph.edgeCount(), "edge", "edges"))
        .append(graph.isDirected() ? ", directed\n" : ", undirected\n");
    if (!description.isEmpty()) {
      text.append(terminal.faint("read as " + Terminal.printable(description))).append('\n');
    }
    text.append(terminal.faint(timings())).append('\n');
    if (verified != null) {
      text.append(
          verified == Verified.FULLY
              ? "verified\n"
              : "verified on a sample, since a full check is quadratic\n");
    }
    if (file != null && report.table != null && GraphWriter.isGraphOnly(file.toString())) {
      text.append("wrote ").append(file).append('\n');
    } else if (file != null && report.table != null) {
      text.append("wrote ")
          .append(Text.count(report.table.size(), "row", "rows"))
          .append(" to ")
          .append(file)
          .append('\n');
    }
    return text.toString();
  }

  private String timings() {
    StringJoiner parts = new StringJoiner(", ");
    if (!description.isEmpty()) {
      parts.add("loaded in " + Text.time(loadMillis));
    }
    if (!computeMillis.isEmpty()) {
      List<Double> sorted = new ArrayList<>(computeMillis);
      Collections.sort(sorted);
      parts.add(
          "computed in "
              + Text.time(sorted.get(sorted.size() / 2))
              + (sorted.size() > 1 ? " (median of " + sorted.size() + ")" : ""));
    }
    parts.add(Text.count(invocation.engine().threads(), "thread", "threads"));
    statistics.queue().ifPresent(queue -> parts.add(queue + " queue"));
    return parts.toString();
  }

  private String workerTable() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("worker", "tasks", "duplicates", "steals", "loop steals", "idle"));
    long most = statistics.workers().stream().mapToLong(Statistics.Counts::tasks).max().orElse(0);
    for (Statistics.Counts counts : statistics.workers()) {
      rows.add(
          List.of(
              Integer.toString(rows.size() - 1),
              Text.grouped(counts.tasks()),
              Text.grouped(counts.duplicates()),
              Text.grouped(counts.steals()),
              Text.grouped(counts.loopSteals()),
              Text.time(counts.idleNanos() / 1e6),
              Text.bar((double) counts.tasks(), (double) most)));
    }
    return Text.columns(rows, invocation.terminal());
  }
}
