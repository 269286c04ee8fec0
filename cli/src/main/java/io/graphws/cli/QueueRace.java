package io.graphws.cli;

import io.graphws.algorithms.Algorithm;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.engine.Statistics;
import io.graphws.graphs.Graph;
import io.graphws.queues.QueueStrategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;

/**
 * Times one job under every queue. Each round runs them all, so that a slow spell hits all alike.
 */
final class QueueRace {
  private static final int WARM_UP_ROUNDS = 2;
  private static final long WARM_UP_NANOS = 300_000_000;
  private static final List<String> COLUMNS =
      List.of(
          "threads", "queue", "medianMs", "minMs", "maxMs", "tasks", "duplicateTasks", "steals");

  private final String command;
  private final Analysis analysis;
  private final List<Integer> threadCounts;
  private final List<Entrant> entrants = new ArrayList<>();

  private record Entrant(
      int threads, QueueStrategy queue, List<Double> millis, Statistics statistics) {
    double median() {
      return millis.stream().sorted().toList().get(millis.size() / 2);
    }

    /** The mean for one run. */
    long mean(ToLongFunction<Statistics.Counts> count) {
      return count.applyAsLong(statistics.total()) / millis.size();
    }

    List<Object> cells() {
      return List.of(
          threads,
          queue.toString(),
          median(),
          Collections.min(millis),
          Collections.max(millis),
          mean(Statistics.Counts::tasks),
          mean(Statistics.Counts::duplicates),
          mean(Statistics.Counts::steals));
    }
  }

  QueueRace(String command, Analysis analysis, List<Integer> threadCounts) {
    this.command = command;
    this.analysis = analysis;
    this.threadCounts = threadCounts;
  }

  void run(Invocation invocation) throws IOException {
    Summary summary = analysis.loadAndPrepare(invocation);
    Graph graph = summary.graph;
    Algorithm<?> algorithm = analysis.job(graph, invocation.engine()).algorithm();
    Progress progress =
        invocation.engine().progress("comparing", (long) threadCounts.size() * analysis.repeat);
    for (int threads : threadCounts) {
      try (Engine engine = Engine.builder().threads(threads).build()) {
        Analysis.requireRoom(graph, algorithm, engine);
        race(algorithm, summary, engine.withCancellation(invocation.cancellation()), progress);
      }
    }
    Report report =
        new Report(command + " under every queue, median of " + analysis.repeat)
            .with("command", command)
            .with("runs", entrants.stream().map(QueueRace::toMap).toList());
    report.details = this::bars;
    if (analysis.output != null && analysis.output.toLowerCase(Locale.ROOT).endsWith(".svg")) {
      invocation.output().writeText(chart().toSvg());
    } else {
      invocation.output().writeTable(table(), graph, invocation.engine());
    }
    summary.print(report, analysis, 0, false);
  }

  private <R> void race(Algorithm<R> algorithm, Summary summary, Engine engine, Progress progress) {
    List<Entrant> field =
        Arrays.stream(QueueStrategy.values())
            .map(queue -> new Entrant(engine.threads(), queue, new ArrayList<>(), new Statistics()))
            .toList();
    long start = System.nanoTime();
    for (int round = 0;
        round < WARM_UP_ROUNDS || System.nanoTime() - start < WARM_UP_NANOS;
        round++) {
      for (Entrant entrant : field) {
        Statistics seen = new Statistics();
        algorithm.run(summary.graph, engine.withQueue(entrant.queue()).withStatistics(seen));
        Subcommand.require(
            seen.queue().isPresent(),
            command + " has no worklist, so the queue makes no difference");
      }
    }
    for (int round = 0; round < analysis.repeat; round++) {
      for (int turn = 0; turn < field.size(); turn++) {
        Entrant entrant = field.get((round + turn) % field.size());
        start = System.nanoTime();
        R result =
            algorithm.run(
                summary.graph,
                engine.withQueue(entrant.queue()).withStatistics(entrant.statistics()));
        entrant.millis().add(Summary.millisSince(start));
        summary.verified = analysis.verify ? algorithm.verify(summary.graph, result, engine) : null;
      }
      progress.advance(1);
    }
    entrants.addAll(field);
  }

  private static Map<String, Object> toMap(Entrant entrant) {
    Map<String, Object> map = new LinkedHashMap<>();
    List<Object> cells = entrant.cells();
    for (int column = 0; column < COLUMNS.size(); column++) {
      map.put(COLUMNS.get(column), cells.get(column));
    }
    return map;
  }

  private Table table() {
    return new Table(
        COLUMNS,
        entrants.size(),
        sink -> {
          for (Entrant entrant : entrants) {
            for (Object cell : entrant.cells()) {
              if (cell instanceof Number number) {
                sink.real(number.doubleValue());
              } else {
                sink.word(cell.toString());
              }
            }
            sink.endRow();
          }
        });
  }

  private String bars(Terminal terminal) {
    double slowest = entrants.stream().mapToDouble(Entrant::median).max().orElse(0);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("threads", "queue", "tasks", "duplicates", "steals", "time"));
    for (Entrant entrant : entrants) {
      rows.add(
          List.of(
              Integer.toString(entrant.threads()),
              entrant.queue().toString(),
              Text.grouped(entrant.mean(Statistics.Counts::tasks)),
              Text.grouped(entrant.mean(Statistics.Counts::duplicates)),
              Text.grouped(entrant.mean(Statistics.Counts::steals)),
              Text.time(entrant.median()),
              Text.bar(entrant.median(), slowest)));
    }
    return Text.columns(rows, terminal);
  }

  private BarChart chart() {
    BarChart chart =
        new BarChart(
            command + " on " + Path.of(analysis.graphName()).getFileName() + ": median time");
    for (Entrant entrant : entrants) {
      chart.add(
          Text.count(entrant.threads(), "thread", "threads"),
          entrant.queue().toString(),
          entrant.median(),
          Text.time(entrant.median()));
    }
    return chart;
  }
}
