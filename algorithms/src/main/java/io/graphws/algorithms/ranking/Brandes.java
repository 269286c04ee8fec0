package io.graphws.algorithms.ranking;

import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import java.util.List;

/** One worker's searches for {@link Betweenness}, and its sums so far. */
final class Brandes {
  /** Path counts on a large grid are beyond a double, so each has an exponent of its own. */
  private static final int EXPONENT_STEP = 512;

  private static final double RESCALED_AT = 0x1p512;

  /** Sums are in fixed point, whose addition gives the same bits in any order. */
  private static final int FRACTION_BITS = 62;

  private static final long FRACTION = (1L << FRACTION_BITS) - 1;

  private final Adjacency out;
  private final Engine engine;
  private final int[] order;
  private final int[] depths;
  private final double[] paths;
  private final int[] exponents;
  private final double[] dependencies;
  private final long[] wholes;
  private final long[] fractions;

  Brandes(Adjacency out, Engine engine) {
    int count = out.vertexCount();
    this.out = out;
    this.engine = engine;
    this.order = new int[count];
    this.depths = new int[count];
    this.paths = new double[count];
    this.exponents = new int[count];
    this.dependencies = new double[count];
    this.wholes = new long[count];
    this.fractions = new long[count];
  }

  static double total(List<Brandes> workers, int vertex) {
    long whole = 0;
    long fraction = 0;
    for (Brandes worker : workers) {
      fraction += worker.fractions[vertex];
      whole += worker.wholes[vertex] + (fraction >>> FRACTION_BITS);
      fraction &= FRACTION;
    }
    return (double) whole + Math.scalb((double) fraction, -FRACTION_BITS);
  }

  void addSource(int source) {
    int reached = countPaths(source);
    for (int i = reached - 1; i > 0; i--) {
      int vertex = order[i];
      double dependency = dependency(vertex);
      dependencies[vertex] = dependency;
      long fraction = fractions[vertex] + (long) ((dependency - Math.floor(dependency)) * 0x1p62);
      wholes[vertex] += (long) dependency + (fraction >>> FRACTION_BITS);
      fractions[vertex] = fraction & FRACTION;
    }
    for (int i = 0; i < reached; i++) {
      depths[order[i]] = 0;
    }
  }

  /** Depths count from 1, so that 0 is unreached. Returns the number of vertices reached. */
  private int countPaths(int source) {
    order[0] = source;
    depths[source] = 1;
    paths[source] = 1;
    exponents[source] = 0;
    int size = 1;
    for (int head = 0; head < size; head++) {
      if (head % 4096 == 0) {
        engine.checkCancelled();
      }
      int vertex = order[head];
      if (paths[vertex] >= RESCALED_AT) {
        paths[vertex] /= RESCALED_AT;
        exponents[vertex] += EXPONENT_STEP;
      }
      ArcPage page = out.page(vertex);
      for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
        int next = page.target(arc);
        if (depths[next] == 0) {
          depths[next] = depths[vertex] + 1;
          paths[next] = paths[vertex];
          exponents[next] = exponents[vertex];
          order[size++] = next;
        } else if (depths[next] == depths[vertex] + 1) {
          int exponent = Math.max(exponents[next], exponents[vertex]);
          paths[next] = pathsIn(next, exponent) + pathsIn(vertex, exponent);
          exponents[next] = exponent;
        }
      }
    }
    return size;
  }

  private double dependency(int vertex) {
    double sum = 0;
    ArcPage page = out.page(vertex);
    for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
      int next = page.target(arc);
      if (depths[next] == depths[vertex] + 1) {
        sum += pathsIn(vertex, exponents[next]) / paths[next] * (1 + dependencies[next]);
      }
    }
    return sum;
  }

  private double pathsIn(int vertex, int exponent) {
    return exponents[vertex] == exponent
        ? paths[vertex]
        : Math.scalb(paths[vertex], exponents[vertex] - exponent);
  }
}
