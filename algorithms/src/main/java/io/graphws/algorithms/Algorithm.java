package io.graphws.algorithms;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;

/**
 * An immutable, configured computation. The engine supplies the threads, the queue, cancellation
 * and progress reporting.
 *
 * @param <R> the type of the result
 */
public interface Algorithm<R> {
  /** Computes the result. */
  R run(Graph graph, Engine engine);

  /**
   * Returns about the fewest bytes that {@link #run} needs beside the graph, its result included.
   * The all-pairs jobs take more when the heap has room, to go faster.
   */
  long memoryEstimate(Graph graph, Engine engine);

  /**
   * Checks a result of {@link #run} by a plain sequential method that shares no logic with it.
   *
   * @throws WrongResultException if the result is wrong
   */
  Verified verify(Graph graph, R result, Engine engine);
}
