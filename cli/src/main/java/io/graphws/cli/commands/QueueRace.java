package io.graphws.cli.commands;

import static io.graphws.frontend.ExitException.require;

import io.graphws.algorithms.Algorithm;
import io.graphws.cli.options.OutputFormats;
import io.graphws.cli.reports.Output;
import io.graphws.cli.reports.QueueTimes;
import io.graphws.cli.reports.Summary;
import io.graphws.cli.running.Heap;
import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.engine.Statistics;
import io.graphws.graphs.Graph;
import io.graphws.queues.QueueStrategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times one job under every queue. Each round runs them all, so that a slow spell hits all alike.
 */
final class QueueRace implements Body {
  private static final int WARM_UP_ROUNDS = 2;
  private static final long WARM_UP_NANOS = 300_000_000;

  private final String command;
  private final Analysis analysis;
  private final List<Integer> threadCounts;
  private final List<String> warnings;
  private final QueueTimes times = new QueueTimes();

  private record Entrant(QueueStrategy queue, List<Double> millis, Statistics statistics) {}

  QueueRace(String command, Analysis analysis, List<Integer> threadCounts, List<String> warnings) {
    this.command = command;
    this.analysis = analysis;
    this.threadCounts = threadCounts;
    this.warnings = warnings;
  }

  @Override
  public void checkOutput(String file) {
    if (OutputFormats.isNoTable(file) && !isChart(file)) {
      throw OutputFormats.refuse(file, "a chart for .svg");
    }
  }

  private static boolean isChart(String file) {
    return file.toLowerCase(Locale.ROOT).endsWith(".svg");
  }

  @Override
  public void run(Invocation invocation) throws IOException {
    warnings.forEach(invocation.output()::warn);
    Summary summary = analysis.load(invocation);
    Graph graph = summary.graph;
    Algorithm<?> algorithm = analysis.job(graph, invocation.engine()).algorithm();
    requireRoom(graph, algorithm);
    Progress progress =
        invocation
            .engine()
            .progress("comparing", (long) threadCounts.size() * analysis.options.repeat);
    for (int threads : threadCounts) {
      try (Engine engine = Engine.builder().threads(threads).build()) {
        race(algorithm, summary, engine.withCancellation(invocation.cancellation()), progress);
      }
    }
    Output out = invocation.output();
    String target = analysis.output.target;
    if (target != null && isChart(target)) {
      String title =
          command + " on " + Path.of(analysis.graphName()).getFileName() + ": median time";
      out.writeText(times.chart(title).toSvg(), invocation.engine());
    } else {
      out.writeTable(times.table(), summary, invocation.engine());
    }
    out.print(summary, times.report(command, analysis.options.repeat));
  }

  /** Refuses at the start a thread count that can't fit, before the others have been timed. */
  private void requireRoom(Graph graph, Algorithm<?> algorithm) {
    for (int threads : threadCounts) {
      try (Engine engine = Engine.builder().threads(threads).build()) {
        Heap.requireRoom(graph, algorithm, engine);
      }
    }
  }

  private <R> void race(Algorithm<R> algorithm, Summary summary, Engine engine, Progress progress) {
    List<Entrant> field =
        Arrays.stream(QueueStrategy.values())
            .map(queue -> new Entrant(queue, new ArrayList<>(), new Statistics()))
            .toList();
    long start = System.nanoTime();
    for (int round = 0;
        round < WARM_UP_ROUNDS || System.nanoTime() - start < WARM_UP_NANOS;
        round++) {
      for (Entrant entrant : field) {
        Statistics seen = new Statistics();
        algorithm.run(summary.graph, engine.withQueue(entrant.queue()).withStatistics(seen));
        require(
            seen.queue().isPresent(),
            command + " has no worklist, so the queue makes no difference");
      }
    }
    for (int round = 0; round < analysis.options.repeat; round++) {
      for (int turn = 0; turn < field.size(); turn++) {
        Entrant entrant = field.get((round + turn) % field.size());
        Heap.collectBetweenRepeats();
        start = System.nanoTime();
        R result =
            algorithm.run(
                summary.graph,
                engine.withQueue(entrant.queue()).withStatistics(entrant.statistics()));
        entrant.millis().add(Summary.millisSince(start));
        if (analysis.options.verify) {
          summary.verified(algorithm.verify(summary.graph, result, engine));
        }
      }
      progress.advance(1);
    }
    for (Entrant entrant : field) {
      times.add(engine.threads(), entrant.queue(), entrant.millis(), entrant.statistics().total());
    }
  }
}
