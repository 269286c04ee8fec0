package io.graphws.algorithms.paths;

import io.graphws.graphs.Adjacency;
import java.util.Arrays;
import java.util.List;

/**
 * How wide {@link DeltaStepping}'s buckets are, window by window.
 *
 * <p>The least delta comes from the weights. Where those differ by orders of magnitude, it would
 * give a window next to none of the waiting offers, so a window is widened to take its share. But
 * one that is too wide has vertices relaxed over and over. So a widened window has an allowance of
 * work, and when that runs out the next are narrower.
 */
final class Deltas {
  private static final int SAMPLES = 255;
  private static final int SAMPLED_ARCS = 16;

  /**
   * A window is widened until about one in this many of the waiting offers fill its first buckets.
   */
  private static final int WINDOW_SHARE = 8;

  private static final int BUCKETS_PER_SHARE = 128;

  /** A widened window may take this many offers for each that waited for it, and a few more. */
  private static final int ALLOWANCE = 2;

  private static final int LEAST_ALLOWANCE = 8192;

  private final double least;
  private double delta;

  /** After an allowance has run out: the most that delta may be, and how fast that recovers. */
  private double limit = Double.POSITIVE_INFINITY;

  private double growth;

  /**
   * The least is so narrow that few vertices have an arc within it. Medians ignore huge weights
   * that stand for "no edge".
   */
  Deltas(Adjacency out) {
    double byMeanDegree = 0.375 * medianWeight(out, 1) / branching(out);
    this.least =
        Math.max(Double.MIN_NORMAL, Math.min(byMeanDegree, 0.75 * medianWeight(out, SAMPLED_ARCS)));
    this.delta = least;
  }

  /** Returns how many more arcs the mean vertex has than one on a plain path. */
  static double branching(Adjacency out) {
    return Math.max(0.5, (double) out.arcCount() / out.vertexCount() - 2);
  }

  /** Over some vertices, of the least positive weight among each one's first arcs. */
  private static double medianWeight(Adjacency out, int arcs) {
    int count = out.vertexCount();
    double[] weights = new double[SAMPLES];
    int size = 0;
    for (long vertex = 0; vertex < count; vertex += 1 + count / SAMPLES) {
      weights[size] = leastWeight(out, (int) vertex, arcs);
      size += weights[size] < Double.POSITIVE_INFINITY ? 1 : 0;
    }
    Arrays.sort(weights, 0, size);
    return size == 0 ? 1 : weights[size / 2];
  }

  private static double leastWeight(Adjacency out, int vertex, int arcs) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < Math.min(arcs, out.degree(vertex)); i++) {
      double weight = out.page(vertex).weight(out.start(vertex) + i);
      least = weight > 0 ? Math.min(least, weight) : least;
    }
    return least;
  }

  Buckets.Window first() {
    return new Buckets.Window(0, 1 / least, Long.MAX_VALUE);
  }

  /** Returns a window that starts at the nearest of some offers. */
  Buckets.Window next(List<Offers> waiting, boolean ranOut, int workers) {
    if (ranOut) {
      limit = Math.sqrt(delta) * Math.sqrt(least) / 2;
      growth = 4;
    } else if (limit < Double.POSITIVE_INFINITY) {
      limit *= growth;
      growth *= 2;
    }
    double start = Double.POSITIVE_INFINITY;
    long count = 0;
    for (Offers offers : waiting) {
      count += offers.size;
      for (int i = 0; i < offers.size; i++) {
        start = offers.lengths[i] < start ? offers.lengths[i] : start;
      }
    }
    double wanted = (lengthOfShare(waiting) - start) / BUCKETS_PER_SHARE;
    delta = Math.max(least, Math.min(limit, wanted));
    long allowance = delta > least ? LEAST_ALLOWANCE + ALLOWANCE * count / workers : Long.MAX_VALUE;
    return new Buckets.Window(start, 1 / delta, allowance);
  }

  private static double lengthOfShare(List<Offers> waiting) {
    double[] sample = new double[(int) Math.min(SAMPLES, (long) WINDOW_SHARE * waiting.size())];
    for (int i = 0; i < sample.length; i++) {
      Offers offers = waiting.get((int) ((long) i * waiting.size() / sample.length));
      sample[i] = offers.lengths[i % offers.size];
    }
    Arrays.sort(sample);
    return sample[sample.length / WINDOW_SHARE];
  }
}
