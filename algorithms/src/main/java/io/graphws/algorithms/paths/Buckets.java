package io.graphws.algorithms.paths;

import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One worker's buckets of offers, for a {@link Window} and for what lies beyond it. */
final class Buckets {
  private final @Nullable Offers[] newest = new Offers[Window.SIZE + 1];
  private final ArrayDeque<Offers> spare = new ArrayDeque<>();

  void add(int bucket, int vertex, double length) {
    Offers offers = newest[bucket];
    if (offers == null || offers.size == Offers.CAPACITY) {
      offers = extend(bucket);
    }
    offers.vertices[offers.size] = vertex;
    offers.lengths[offers.size++] = length;
  }

  private Offers extend(int bucket) {
    Offers offers = spare.isEmpty() ? new Offers() : spare.pop();
    offers.next = newest[bucket];
    newest[bucket] = offers;
    return offers;
  }

  /** Empties a bucket into a list, and returns the number of offers. */
  int drain(int bucket, List<Offers> into) {
    int count = 0;
    for (Offers offers = newest[bucket]; offers != null; offers = offers.next) {
      into.add(offers);
      count += offers.size;
    }
    newest[bucket] = null;
    return count;
  }

  void recycle(Offers offers) {
    offers.size = 0;
    offers.expanded = false;
    spare.push(offers);
  }
}
