package io.graphws.graphs;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Receives arcs from an {@link ArcSource}: first to count them, then to store them. */
public final class ArcSink {
  private final int vertexCount;
  private final int bucketBits;
  private final int targetBits;

  /** For each bucket: this sink's count, and later its next position in the bucket's page. */
  final long[] cursors;

  private ArcPage @Nullable [] pages;
  private int pageShift;
  long selfLoops;

  ArcSink(int vertexCount, int buckets, int bucketBits, int targetBits) {
    this.vertexCount = vertexCount;
    this.bucketBits = bucketBits;
    this.targetBits = targetBits;
    this.cursors = new long[buckets];
  }

  void storeInto(ArcPage[] newPages, int newPageShift) {
    pages = newPages;
    pageShift = newPageShift;
  }

  /** Adds an arc of weight 1. */
  public void add(int source, int target) {
    add(source, target, 1);
  }

  /** Adds an arc. The weight is dropped if the rows store none. */
  public void add(int source, int target, double weight) {
    int position = (int) cursors[source >>> bucketBits]++;
    if (pages == null) {
      Objects.checkIndex(source, vertexCount);
      Objects.checkIndex(target, vertexCount);
      if (source == target) {
        selfLoops++;
      }
      return;
    }
    ArcPage page = pages[source >>> pageShift];
    page.targets[position] = (source & ((1 << bucketBits) - 1)) << targetBits | target;
    if (page.weights != null) {
      page.weights[position] = weight;
    }
  }
}
