package io.graphws.cli.commands;

import static io.graphws.frontend.ExitException.require;

import io.graphws.algorithms.Algorithm;
import io.graphws.cli.options.OutputFormats;
import io.graphws.cli.reports.Output;
import io.graphws.cli.reports.QueueTimes;
import io.graphws.cli.reports.Report;
import io.graphws.cli.reports.Summary;
import io.graphws.cli.running.Heap;
import io.graphws.engine.Cancellation;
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
import org.jspecify.annotations.Nullable;

/**
 * Times one job under every queue. Each round runs them all, so that a slow spell hits all alike.
 */
final class QueueRace implements Body {
  private static final int WARM_UP_ROUNDS = 2;
  private static final long WARM_UP_NANOS = 300_000_000;

  private final String command;
  private final Analysis analysis;
  private final @Nullable PaperExperiment paper;
  private final List<Integer> threadCounts;
  private final List<String> warnings;

  private record Entrant(QueueStrategy queue, List<Double> millis, Statistics statistics) {}

  QueueRace(
      String command,
      Analysis analysis,
      @Nullable PaperExperiment paper,
      List<Integer> threadCounts,
      List<String> warnings) {
    this.command = command;
    this.analysis = analysis;
    this.paper = paper;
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
    Output out = invocation.output();
    warnings.forEach(out::warn);
    Summary summary = analysis.load(invocation);
    Graph graph = summary.graph;
    Engine main = invocation.engine();
    Analysis.Job<?> job = paper == null ? analysis.job(graph, main) : paper.job(graph, main);
    requireRoom(graph, job.algorithm());
    Report answer = answer(job, graph, invocation.cancellation());
    QueueTimes times = new QueueTimes(command, analysis.graphName(), graph, answer);
    times.warnings().forEach(out::warn);
    if (paper != null) {
      paper.warnings(graph, times.reached()).forEach(out::warn);
    }
    Progress progress =
        main.progress("comparing", (long) threadCounts.size() * analysis.options.repeat);
    for (int threads : threadCounts) {
      try (Engine engine = Engine.builder().threads(threads).build()) {
        Engine stoppable = engine.withCancellation(invocation.cancellation());
        for (Entrant entrant : race(job.algorithm(), summary, stoppable, progress)) {
          times.add(threads, entrant.queue(), entrant.millis(), entrant.statistics().total());
        }
      }
    }
    present(times, summary, invocation);
  }

  /** Runs the job once as its own command would, to learn what it covers. */
  private <R> Report answer(Analysis.Job<R> job, Graph graph, Cancellation cancellation) {
    Statistics seen = new Statistics();
    R result;
    try (Engine own = Engine.builder().threads(threadCounts.get(0)).build()) {
      result = job.algorithm().run(graph, own.withCancellation(cancellation).withStatistics(seen));
    }
    require(
        seen.queue().isPresent(),
        command + " has no worklist here, so the queue makes no difference; " + paperHint());
    return job.presenter().apply(result);
  }

  private String paperHint() {
    boolean hasIt = analysis instanceof ClosureCommand || analysis instanceof SpanningTreeCommand;
    return "'compare "
        + (hasIt ? command : "closure")
        + " --paper GRAPH' sends every vertex through the queues";
  }

  private void present(QueueTimes times, Summary summary, Invocation invocation)
      throws IOException {
    Output out = invocation.output();
    String source = paper == null ? null : paper.chosenSource();
    String job =
        command
            + (source == null ? "" : " from " + source)
            + (paper == null ? "" : " by the paper's loop");
    String target = analysis.output.target;
    if (target != null && isChart(target)) {
      String subject = job + " on " + Path.of(analysis.graphName()).getFileName();
      out.writeText(times.chart(subject), invocation.engine());
    } else {
      out.writeTable(times.table(), summary, invocation.engine());
    }
    String little = paper == null ? times.littleToDo() : null;
    if (little != null && (analysis.output.json || analysis.output.isStandardOutput())) {
      out.warn(little + "; " + paperHint()); // there is no summary for a person to read it in
    }
    String note = little == null ? null : little + "\n" + paperHint();
    out.print(
        summary,
        times
            .report(job, analysis.options.repeat, note)
            .with("paper", paper != null)
            .with("source", source));
  }

  /** Refuses at the start a thread count that can't fit, before the others have been timed. */
  private void requireRoom(Graph graph, Algorithm<?> algorithm) {
    for (int threads : threadCounts) {
      try (Engine engine = Engine.builder().threads(threads).build()) {
        Heap.requireRoom(graph, algorithm, engine);
      }
    }
  }

  private <R> List<Entrant> race(
      Algorithm<R> algorithm, Summary summary, Engine engine, Progress progress) {
    List<Entrant> field =
        Arrays.stream(QueueStrategy.values())
            .map(queue -> new Entrant(queue, new ArrayList<>(), new Statistics()))
            .toList();
    long start = System.nanoTime();
    for (int round = 0;
        round < WARM_UP_ROUNDS || System.nanoTime() - start < WARM_UP_NANOS;
        round++) {
      for (Entrant entrant : field) {
        algorithm.run(
            summary.graph, engine.withQueue(entrant.queue()).withStatistics(new Statistics()));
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
    return field;
  }
}
