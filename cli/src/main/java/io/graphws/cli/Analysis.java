package io.graphws.cli;

import static java.util.Objects.requireNonNull;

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

  Drawing drawing() {
    return Drawing.NONE;
  }

  /** Returns the graph to run on. Building its reverse counts as loading, so ask for that here. */
  Graph prepare(Graph graph, Engine engine) {
    return graph;
  }

  static Graph withReverse(Graph graph, Engine engine) {
    graph.in(engine);
    return graph;
  }

  /**
   * The reverse lets a traversal sweep, which saves less than it costs to build, unless repeated.
   */
  final Graph withReverseIfRepeated(Graph graph, Engine engine) {
    return repeat > 1 ? withReverse(graph, engine) : graph;
  }

  @Override
  void checkUsage() {
    super.checkUsage();
    require(repeat >= 1, "--repeat must be at least 1");
    require(top >= 0, "--top must not be negative");
    if (output != null && GraphWriter.isGraphOnly(output)) {
      require(
          drawing().fits(output),
          "-o "
              + output
              + ": this result needs .csv, .tsv or .jsonl"
              + (drawing() == Drawing.GROUPS ? ", or .dot or .graphml" : ""));
      GraphWriter.forName(output);
    }
  }

  final Summary loadAndPrepare(Invocation invocation) {
    long start = System.nanoTime();
    LoadedGraph loaded = load(invocation, usesWeights() ? WeightUse.REQUIRED : WeightUse.IGNORE);
    Graph graph = prepare(loaded.graph(), invocation.engine());
    return new Summary(
        invocation, graph, graphName(), loaded.description(), Summary.millisSince(start));
  }

  @Override
  final void run(Invocation invocation) throws IOException {
    Summary summary = loadAndPrepare(invocation);
    Graph graph = summary.graph;
    Engine engine = invocation.engine();
    Job<?> job = job(graph, engine);
    long advised = requireRoom(graph, job.algorithm(), engine);
    try {
      present(compute(job, graph, engine, summary), summary, invocation);
    } catch (OutOfMemoryError e) {
      throw Failures.outOfMemory(advised, e);
    }
  }

  /** Refuses a run that can't fit. Returns the heap to advise, should it run out all the same. */
  static long requireRoom(Graph graph, Algorithm<?> algorithm, Engine engine) {
    long arcBytes = graph.out().memoryBytes() * (graph.isDirected() && graph.hasIn() ? 2 : 1);
    long needed = arcBytes + graph.ids().memoryBytes() + algorithm.memoryEstimate(graph, engine);
    long heap = Runtime.getRuntime().maxMemory();
    long advised = 2 * Math.max(needed, heap); // a collector can't fill the whole heap
    if (needed > heap) {
      throw Failures.outOfMemory(advised, null);
    }
    return advised;
  }

  private void present(Report report, Summary summary, Invocation invocation) throws IOException {
    Output out = invocation.output();
    if (queue != null && summary.statistics.queue().isEmpty()) {
      out.warn("--queue had no effect: this job has no worklist");
    }
    report.warnings.forEach(out::warn);
    if (output != null && GraphWriter.isGraphOnly(output)) {
      out.writeGraph(requireNonNull(report.drawn).get(), report.styling, invocation.engine());
    } else if (report.table != null) {
      out.writeTable(report.table, summary.graph, invocation.engine());
    }
    summary.print(report, this, top, stats);
  }

  private <R> Report compute(Job<R> job, Graph graph, Engine engine, Summary summary) {
    for (int done = 1; done < repeat; done++) {
      computeOnce(job.algorithm(), graph, engine, summary);
      System.gc(); // so that the next repeat reuses this one's memory, rather than faulting in more
    }
    return job.presenter().apply(computeOnce(job.algorithm(), graph, engine, summary));
  }

  private <R> R computeOnce(Algorithm<R> algorithm, Graph graph, Engine engine, Summary summary) {
    Engine counted =
        (queue == null ? engine : engine.withQueue(queue)).withStatistics(summary.statistics);
    long start = System.nanoTime();
    R result = algorithm.run(graph, counted);
    summary.computeMillis.add(Summary.millisSince(start));
    if (verify) {
      engine.progress("verifying", 0);
      summary.verified = algorithm.verify(graph, result, engine);
    }
    return result;
  }
}
