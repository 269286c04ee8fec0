package io.graphws.algorithms.reachability.live;

import io.graphws.algorithms.internal.vertices.Polling;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;

/**
 * For each vertex, its two ranks and the {@link Landmarks} below and above it. Whatever else
 * changes, along each arc no rank falls, no global landmark below is gained, and none above is
 * lost.
 */
final class Labels {
  static final int BELOW = 0;
  static final int ABOVE = Landmarks.WORDS;

  private static final int RANKS = 2 * Landmarks.WORDS;
  private static final int SIZE = RANKS + 1;

  private final Pages<long[]> pages;
  private final Landmarks landmarks;

  private Labels(Pages<long[]> pages, Landmarks landmarks) {
    this.pages = pages;
    this.landmarks = landmarks;
  }

  static Labels of(Labelling first, Generation generation, Engine engine) {
    int[] order = generation.order;
    long[][] table = new long[(order.length + Pages.VERTICES - 1) / Pages.VERTICES][];
    engine
        .range(0, order.length)
        .forEachBlock(
            Pages.VERTICES,
            (from, until) -> table[from / Pages.VERTICES] = newPage(first, order, from, until));
    Labels labels =
        new Labels(
            Pages.of(table, new long[Pages.VERTICES * SIZE], long[]::clone), generation.landmarks);
    labels.inheritLocal(generation.out, BELOW + Landmarks.LOCAL, engine);
    labels.inheritLocal(generation.in, ABOVE + Landmarks.LOCAL, engine);
    return labels;
  }

  private static long[] newPage(Labelling first, int[] order, int from, int until) {
    long[] page = new long[Pages.VERTICES * SIZE];
    for (int vertex = from; vertex < until; vertex++) {
      int at = at(vertex);
      int original = order[vertex];
      for (int word = 0; word < Labelling.WORDS; word++) {
        page[at + BELOW + word] = first.below(original, word);
        page[at + ABOVE + word] = first.above(original, word);
      }
      page[at + RANKS] = pack(first.rank(original, 0), first.rank(original, 1));
    }
    return page;
  }

  /** One pass misses some inside a cycle. That does no harm, since they never prove "no". */
  private void inheritLocal(Adjacency donors, int word, Engine engine) {
    int count = donors.vertexCount();
    for (int i = 0; i < count; i++) {
      Polling.poll(i, engine);
      int vertex = word < ABOVE ? count - 1 - i : i;
      long bits = landmarks.ownBit(vertex, word);
      ArcPage page = donors.page(vertex);
      for (int arc = donors.start(vertex), end = donors.end(vertex); arc < end; arc++) {
        bits |= passed(page.target(arc), vertex, word);
      }
      pages.toRead(vertex)[at(vertex) + word] = bits; // no other version shares the page yet
    }
  }

  private static int at(int vertex) {
    return Pages.slot(vertex) * SIZE;
  }

  private static long pack(int high, int low) {
    return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
  }

  Labels fork() {
    return new Labels(pages.fork(), landmarks);
  }

  /** The word is {@link #BELOW} or {@link #ABOVE}, plus less than {@link Landmarks#WORDS}. */
  long get(int vertex, int word) {
    return pages.toRead(vertex)[at(vertex) + word];
  }

  /** Returns the bits of a donor that mean the same to its heir. */
  long passed(int donor, int heir, int word) {
    return get(donor, word) & landmarks.alike(donor, heir, word);
  }

  void set(int vertex, int word, long bits) {
    pages.toWrite(vertex)[at(vertex) + word] = bits;
  }

  int rank(int vertex, int order) {
    return (int) (get(vertex, RANKS) >> (order == 0 ? Integer.SIZE : 0));
  }

  void setRank(int vertex, int order, int rank) {
    set(vertex, RANKS, order == 0 ? pack(rank, rank(vertex, 1)) : pack(rank(vertex, 0), rank));
  }

  /** Returns whether either order has the first vertex after the second, which it can't reach. */
  boolean ranksAfter(int first, int second) {
    long these = get(first, RANKS);
    long those = get(second, RANKS);
    return these >> Integer.SIZE > those >> Integer.SIZE || (int) these > (int) those;
  }

  /** Returns whether some landmark shows that the source can't reach the target. */
  boolean landmarksExclude(int source, int target) {
    long[] sources = pages.toRead(source);
    long[] targets = pages.toRead(target);
    long missing = 0;
    for (int word = 0; word < Labelling.WORDS; word++) {
      missing |= targets[at(target) + BELOW + word] & ~sources[at(source) + BELOW + word];
      missing |= sources[at(source) + ABOVE + word] & ~targets[at(target) + ABOVE + word];
    }
    return missing != 0;
  }

  boolean haveLandmarkBetween(int source, int target) {
    long[] sources = pages.toRead(source);
    long[] targets = pages.toRead(target);
    int below = at(source) + BELOW;
    int above = at(target) + ABOVE;
    long shared =
        sources[below + Landmarks.LOCAL]
            & targets[above + Landmarks.LOCAL]
            & landmarks.between(source, target);
    for (int word = 0; word < Labelling.WORDS; word++) {
      shared |= sources[below + word] & targets[above + word];
    }
    return shared != 0;
  }
}
