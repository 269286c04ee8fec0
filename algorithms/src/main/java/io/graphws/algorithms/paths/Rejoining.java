package io.graphws.algorithms.paths;

import io.graphws.algorithms.internal.vertices.Polling;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Measures the ways back to a path for all its deviations at once. It bars the whole path, and then
 * frees it from the end while one backward search goes on, as in Martins and Pascoal, <i>A New
 * Implementation of Yen's Ranking Loopless Paths Algorithm</i>.
 */
final class Rejoining {
  /** Freeing a vertex may shorten ways that were settled. This bounds how often, on average. */
  private static final int MOST_SETTLINGS = 4;

  /** The best way from a vertex to the path's end. */
  record Way(double length, int hops, int vertex) implements Comparable<Way> {
    @Override
    public int compareTo(Way other) {
      int order = Double.compare(length, other.length);
      return order != 0 ? order : Integer.compare(hops, other.hops);
    }
  }

  private final Adjacency in;
  private final int[] path;
  private final Engine engine;

  /** The latest step at which each vertex can first meet the path, or 0 if there is none. */
  private final int[] latest;

  private final double[] lengths;
  private final int[] hops;
  private final PriorityQueue<Way> waiting = new PriorityQueue<>();

  /** The path is barred up to this step. */
  private int barred;

  private long settlings;

  Rejoining(Adjacency in, int[] path, Engine engine) {
    this.in = in;
    this.path = path;
    this.engine = engine;
    this.latest = new int[in.vertexCount()];
    this.lengths = new double[latest.length];
    this.hops = new int[latest.length];
    this.barred = path.length - 1;
    Arrays.fill(lengths, Double.POSITIVE_INFINITY);
    lengths[path[barred]] = 0;
    findLatestSteps();
  }

  private void findLatestSteps() {
    for (int step = 0; step < path.length; step++) {
      latest[path[step]] = step;
    }
    IntArrayList stack = new IntArrayList();
    for (int step = path.length - 1; step > 0; step--) {
      for (stack.push(path[step]); !stack.isEmpty(); ) {
        int vertex = stack.popInt();
        Polling.poll(vertex, engine);
        ArcPage page = in.page(vertex);
        for (int arc = in.start(vertex), end = in.end(vertex); arc < end; arc++) {
          int before = page.target(arc);
          if (latest[before] == 0 && before != path[0]) {
            latest[before] = step;
            stack.push(before);
          }
        }
      }
    }
  }

  /** Returns whether a vertex has a way to the end that avoids the path up to a step. */
  boolean isPossible(int vertex, int step) {
    return latest[vertex] > step;
  }

  /** Returns the best such way, or null if that costs too much. The steps must not grow. */
  @Nullable Way best(int vertex, int step) {
    for (; barred > step; barred--) {
      waiting.add(known(path[barred]));
    }
    while (!waiting.isEmpty() && waiting.element().compareTo(known(vertex)) < 0) {
      if (settlings > (long) MOST_SETTLINGS * latest.length) {
        return null;
      }
      Way way = waiting.remove();
      if (way.compareTo(known(way.vertex)) == 0) {
        settle(way);
      }
    }
    return known(vertex);
  }

  private Way known(int vertex) {
    return new Way(lengths[vertex], hops[vertex], vertex);
  }

  private void settle(Way way) {
    Polling.poll((int) settlings++, engine);
    ArcPage page = in.page(way.vertex);
    for (int arc = in.start(way.vertex), end = in.end(way.vertex); arc < end; arc++) {
      int before = page.target(arc);
      Way longer = new Way(way.length + page.weight(arc), way.hops + 1, before);
      if (longer.compareTo(known(before)) < 0) {
        lengths[before] = longer.length;
        hops[before] = longer.hops;
        if (latest[before] > barred || path[latest[before]] != before) {
          waiting.add(longer);
        }
      }
    }
  }
}
