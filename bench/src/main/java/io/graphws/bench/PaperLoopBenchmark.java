package io.graphws.bench;

import io.graphws.algorithms.Algorithm;
import io.graphws.algorithms.TraversalMethod;
import io.graphws.algorithms.reachability.Closure;
import io.graphws.algorithms.trees.SpanningTree;
import io.graphws.engine.Statistics;
import io.graphws.graphs.Graph;
import io.graphws.queues.QueueStrategy;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The paper's graph experiment on two workers: every vertex through the queue, one at a time. */
public class PaperLoopBenchmark extends Defaults {
  @Param({"KGRAPH", "TORUS", "RANDOM"})
  public StandardGraph shape;

  @Param public QueueStrategy strategy;

  private Graph graph;
  private int source;

  /** Reported beside the time. */
  @AuxCounters(AuxCounters.Type.EVENTS)
  @State(Scope.Thread)
  public static class Extractions {
    public long tasks;
    public long duplicates;
  }

  @Setup
  public void generate() {
    graph = shape.generator().generate(two);
    source = StandardGraph.sources(graph, 1, two)[0];
  }

  @Benchmark
  public Object closure(Extractions counts) {
    return run(Closure.from(source).method(TraversalMethod.WORKLIST).batch(1), counts);
  }

  @Benchmark
  public Object spanningTree(Extractions counts) {
    return run(SpanningTree.from(source).method(TraversalMethod.WORKLIST).batch(1), counts);
  }

  private Object run(Algorithm<?> algorithm, Extractions counts) {
    Statistics statistics = new Statistics();
    Object result = algorithm.run(graph, two.withQueue(strategy).withStatistics(statistics));
    counts.tasks += statistics.total().tasks();
    counts.duplicates += statistics.total().duplicates();
    return result;
  }
}
