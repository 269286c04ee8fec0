package io.graphws.cli.reports;

import io.graphws.algorithms.Verified;
import io.graphws.cli.options.OutputFormats;
import io.graphws.cli.terminal.Terminal;
import io.graphws.cli.terminal.Text;
import io.graphws.engine.Statistics;
import io.graphws.graphs.Graph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A summary as a person reads it. */
final class SummaryText {
  private final Summary summary;
  private final Terminal terminal;

  SummaryText(Summary summary, Terminal terminal) {
    this.summary = summary;
    this.terminal = terminal;
  }

  String of(Report report, int previewRows, @Nullable Path file) {
    Graph graph = summary.graph;
    String body =
        report.details != null
            ? report.details.apply(terminal)
            : file == null ? Preview.of(report, summary, previewRows, terminal) : "";
    StringBuilder text =
        new StringBuilder(terminal.bold(Terminal.printable(report.headline))).append('\n');
    text.append(body.isEmpty() ? "" : "\n" + body + "\n");
    text.append(Terminal.printable(summary.origin))
        .append(": ")
        .append(Text.count(graph.vertexCount(), "vertex", "vertices"))
        .append(", ")
        .append(Text.count(graph.edgeCount(), "edge", "edges"))
        .append(graph.isDirected() ? ", directed\n" : ", undirected\n");
    if (summary.loading != null) {
      text.append(terminal.faint("read as " + Terminal.printable(summary.loading.description())))
          .append('\n');
    }
    text.append(terminal.faint(timings())).append('\n');
    if (summary.verified != null) {
      text.append(
          summary.verified == Verified.FULLY
              ? "verified\n"
              : "verified on a sample, since a full check is quadratic\n");
    }
    if (file != null && report.table != null && OutputFormats.isNoTable(file.toString())) {
      text.append("wrote ").append(file).append('\n');
    } else if (file != null && report.table != null) {
      text.append("wrote ")
          .append(Text.count(report.table.size(), "row", "rows"))
          .append(" to ")
          .append(file)
          .append(summary.lostDirection ? "; read it with --undirected" : "")
          .append('\n');
    }
    return text.toString();
  }

  private String timings() {
    StringJoiner parts = new StringJoiner(", ");
    if (summary.loading != null) {
      parts.add("loaded in " + Text.time(summary.loading.millis()));
    }
    if (!summary.computeMillis.isEmpty()) {
      List<Double> sorted = new ArrayList<>(summary.computeMillis);
      Collections.sort(sorted);
      parts.add(
          "computed in "
              + Text.time(sorted.get(sorted.size() / 2))
              + (sorted.size() > 1 ? " (median of " + sorted.size() + ")" : ""));
    }
    parts.add(Text.count(summary.threads, "thread", "threads"));
    summary.statistics.queue().ifPresent(queue -> parts.add(queue + " queue"));
    return parts.toString();
  }

  String workerTable() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("worker", "tasks", "duplicates", "steals", "loop steals", "idle"));
    long most =
        summary.statistics.workers().stream().mapToLong(Statistics.Counts::tasks).max().orElse(0);
    for (Statistics.Counts counts : summary.statistics.workers()) {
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
    return Text.columns(rows, terminal);
  }
}
