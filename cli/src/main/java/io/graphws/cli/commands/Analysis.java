package io.graphws.cli.commands;

import io.graphws.algorithms.Algorithm;
import io.graphws.cli.options.AnalysisOptions;
import io.graphws.cli.options.OutputFormats;
import io.graphws.cli.reports.Drawing;
import io.graphws.cli.reports.Output;
import io.graphws.cli.reports.Report;
import io.graphws.cli.reports.Summary;
import io.graphws.cli.running.Heap;
import io.graphws.cli.terminal.ClosedPipeException;
import io.graphws.engine.Cancellation;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.options.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** A command that runs an algorithm on a graph: load, compute, verify, write, sum up. */
abstract class Analysis extends GraphCommand {
  @Mixin final AnalysisOptions options = new AnalysisOptions();

  /** An algorithm, and how to present its result. */
  record Job<R>(Algorithm<R> algorithm, Function<R, Report> presenter) {}

  abstract Job<?> job(Graph graph, Engine engine);

  boolean usesWeights() {
    return false;
  }

  Drawing drawing() {
    return Drawing.NONE;
  }

  IncomingArcs incomingArcs() {
    return IncomingArcs.UNUSED;
  }

  /** Whether the job runs on the graph with every edge turned round. */
  boolean reversesEdges() {
    return false;
  }

  /**
   * Where the job has a method that runs on the task queue, picks it, for {@code compare}. Returns
   * a warning if the user asked for another.
   */
  List<String> preferWorklist() {
    return List.of();
  }

  /** Returns the job from vertex 0, if it is so short that a {@link Rehearsal} matters. */
  @Nullable Algorithm<?> rehearsed() {
    return null;
  }

  /** May put what the job threw in the command's own words. */
  RuntimeException explain(RuntimeException failure) {
    return failure;
  }

  @Override
  void checkUsage() {
    super.checkUsage();
    options.check();
  }

  @Override
  public void checkOutput(String file) {
    if (OutputFormats.isNoTable(file) && !drawing().fits(file)) {
      throw OutputFormats.refuse(file, drawing().formats);
    }
  }

  @Override
  final Graph prepare(Graph read, Engine engine) {
    Graph graph = reversesEdges() ? read.reversed(engine) : read;
    if (incomingArcs().areWorthBuilding(options.repeat)) {
      graph.in(engine);
    }
    return graph;
  }

  final Summary load(Invocation invocation) {
    Algorithm<?> rehearsed = rehearsed();
    Cancellation loaded = new Cancellation();
    try {
      if (rehearsed != null) {
        Rehearsal.start(
            rehearsed, !reading.undirected, inputs(), queued(invocation.engine()), loaded);
      }
      return load(invocation, readOptions());
    } finally {
      loaded.cancel();
    }
  }

  private ReadOptions readOptions() {
    String target = output.target;
    boolean carries =
        !usesWeights()
            && drawing().hasInputEdges()
            && target != null
            && OutputFormats.showsWeights(target);
    ReadOptions read =
        reading.toReadOptions(
            usesWeights() ? WeightUse.REQUIRED : carries ? WeightUse.IF_PRESENT : WeightUse.IGNORE);
    read.carriesWeights = carries;
    return read;
  }

  final Engine queued(Engine engine) {
    return options.queue == null ? engine : engine.withQueue(options.queue);
  }

  @Override
  public void run(Invocation invocation) throws IOException {
    Summary summary = load(invocation);
    Engine engine = invocation.engine();
    Job<?> job = job(summary.graph, engine);
    long advised = Heap.requireRoom(summary.graph, job.algorithm(), engine);
    try {
      Report report = compute(job, engine, summary);
      warnIfQueueWasUnused(summary, invocation.output());
      present(report, summary, invocation);
    } catch (RuntimeException e) {
      throw explain(e);
    } catch (OutOfMemoryError e) {
      throw Heap.outOfMemory(advised, e);
    }
  }

  final void warnIfQueueWasUnused(Summary summary, Output out) {
    if (options.queue != null && summary.statistics.queue().isEmpty()) {
      out.warn("--queue had no effect: this job has no worklist");
    }
  }

  private void present(Report report, Summary summary, Invocation invocation) throws IOException {

    try {
      invocation.output().write(report, summary, invocation.engine());
      invocation.output().print(summary, report, options.top, options.stats);
    } catch (IOException | UncheckedIOException e) {
      // A reader that has seen enough doesn't make a failed check pass.
      if (report.failure == null
          || !(e instanceof ClosedPipeException || e.getCause() instanceof ClosedPipeException)) {
        throw e;
      }
    }
    if (report.failure != null) {
      throw report.failure;
    }
  }

  private <R> Report compute(Job<R> job, Engine engine, Summary summary) {
    for (int done = 1; done < options.repeat; done++) {
      computeOnce(job.algorithm(), engine, summary);
      Heap.collectBetweenRepeats();
    }
    return job.presenter().apply(computeOnce(job.algorithm(), engine, summary));
  }

  private <R> R computeOnce(Algorithm<R> algorithm, Engine engine, Summary summary) {
    Engine counted = queued(engine).withStatistics(summary.statistics);
    long start = System.nanoTime();
    R result = algorithm.run(summary.graph, counted);
    summary.computedSince(start);
    if (options.verify) {
      engine.progress("verifying", 0);
      summary.verified(algorithm.verify(summary.graph, result, engine));
    }
    return result;
  }
}
