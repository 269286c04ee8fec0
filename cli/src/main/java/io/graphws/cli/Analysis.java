package io.graphws.cli;

import io.graphws.algorithms.Algorithm;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphWriter;
import io.graphws.loaders.LoadedGraph;
import io.graphws.loaders.WeightUse;
import io.graphws.queues.QueueStrategy;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that runs an algorithm on a graph: load, compute, verify, write, sum up. */
abstract class Analysis extends GraphCommand {
  @Option(
      names = "--top",
      order = OUTPUT,
      paramLabel = "N",
      description = "Rows in the summary. Default: 10.")
  int top = 10;

  @Option(
      names = "--queue",
      order = RUNNING,
      paramLabel = "NAME",
      converter = Choice.Queue.class,
      description = "The task queue: ${COMPLETION-CANDIDATES}. Default: lifo.")
  @Nullable QueueStrategy queue;

  @Option(
      names = "--verify",
      order = RUNNING,
      description = "Check the result with an independent verifier.")
  boolean verify;

  @Option(
      names = "--repeat",
      order = RUNNING,
      paramLabel = "N",
      description = "Compute N times on the loaded graph.")
  int repeat = 1;

  @Option(
      names = "--stats",
      order = RUNNING,
      description = "Show each worker's tasks, duplicates, steals and idle time.")
  boolean stats;

  /** An algorithm, and how to present its result. */
  record Job<R>(Algorithm<R> algorithm, Function<R, Report> presenter) {}

  abstract Job<?> job(Graph graph, Engine engine);

  boolean usesWeights() {
    return false;
  }

  /** Returns the graph to run on. Building its reverse counts as loading, so ask for that here. */
  Graph prepare(Graph graph, Engine engine) {
    return graph;
  }

  static Graph withReverse(Graph graph, Engine engine) {
    graph.in(engine);
    return graph;
  }

  @Override
  void checkUsage() {
    super.checkUsage();
    require(repeat >= 1, "--repeat must be at least 1");
    require(top >= 0, "--top must not be negative");
    require(
        output == null || !GraphWriter.isGraphOnly(output),
        "-o " + output + ": a result is a table, so use .csv, .tsv or .jsonl");
  }

  @Override
  final void run(Invocation invocation) throws IOException {
    long start = System.nanoTime();
    LoadedGraph loaded = load(invocation, usesWeights() ? WeightUse.REQUIRED : WeightUse.IGNORE);
    try {
      Graph graph = prepare(loaded.graph(), invocation.engine());
      Summary summary =
          new Summary(
              invocation, graph, graphName(), loaded.description(), Summary.millisSince(start));
      Report report = compute(job(graph, invocation.engine()), graph, invocation.engine(), summary);
      if (queue != null && summary.statistics.queue().isEmpty()) {
        invocation.output().warn("--queue had no effect: this job has no worklist");
      }
      report.warnings.forEach(invocation.output()::warn);
      if (report.table != null) {
        invocation.output().writeTable(report.table, graph, invocation.engine());
      }
      summary.print(report, this, top, stats);
    } catch (OutOfMemoryError e) {
      long estimate = 6 * loaded.graph().out().memoryBytes() + 200L * loaded.graph().vertexCount();
      throw Failures.outOfMemory(Math.max(estimate, 2 * Runtime.getRuntime().maxMemory()), e);
    }
  }

  private <R> Report compute(Job<R> job, Graph graph, Engine engine, Summary summary) {
    Engine counted =
        (queue == null ? engine : engine.withQueue(queue)).withStatistics(summary.statistics);
    while (true) {
      long start = System.nanoTime();
      R result = job.algorithm().run(graph, counted);
      summary.computeMillis.add(Summary.millisSince(start));
      if (verify) {
        engine.progress("verifying", 0);
        summary.verified = job.algorithm().verify(graph, result, engine);
      }
      if (summary.computeMillis.size() == repeat) {
        return job.presenter().apply(result);
      }
    }
  }
}
