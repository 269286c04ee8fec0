package io.graphws.graphs;

import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;

/**
 * Builds sorted rows in parallel, with no atomic operation and no second copy of the arcs.
 *
 * <p>Scattering arcs straight to their vertices would miss the cache on each. So they are dealt to
 * buckets of consecutive vertices, already in their final pages, with the source's place in its
 * bucket kept in the bits that the target doesn't need. Each bucket is then sorted in cache.
 */
final class CsrBuilder {
  /** The average size that pages aim for. */
  static final int PAGE_ARCS = 1 << 22;

  static final int MAX_ARRAY = Integer.MAX_VALUE - 8;
  private static final int BUCKET_ARCS = 1 << 16;
  private static final int MAX_BUCKET_BITS = 13;
  private static final int STRIPES_PER_WORKER = 4;

  private final int vertexCount;
  private final boolean weighted;
  private final int pageArcs;
  private final Engine engine;
  private final int targetBits;

  private int bucketBits;
  private ArcSink[] stripes = {};

  /** The arcs in all earlier buckets, for each bucket and for the end. */
  private long[] arcsBefore = {};

  CsrBuilder(int vertexCount, boolean weighted, int pageArcs, Engine engine) {
    if (vertexCount < 0 || vertexCount > VertexIds.MAX_VERTICES) {
      throw VertexIds.tooMany();
    }
    this.vertexCount = vertexCount;
    this.weighted = weighted;
    this.pageArcs = pageArcs;
    this.engine = engine;
    this.targetBits = log2(vertexCount - 1L) + 1;
  }

  Adjacency build(int items, long expectedArcs, ArcSource source) {
    int wanted = shiftFor(Math.min(BUCKET_ARCS, pageArcs), expectedArcs);
    bucketBits = Math.min(wanted, Math.min(MAX_BUCKET_BITS, Integer.SIZE - targetBits));
    count(items, expectedArcs, source);
    if (!pagesFit(bucketBits)) {
      bucketBits = 0;
      count(items, expectedArcs, source);
    }
    int pageShift = choosePageShift();
    ArcPage[] pages = allocate(pageShift);
    emit(items, source);
    int[] offsets = sort(pages, pageShift);
    long selfLoops = 0;
    for (ArcSink stripe : stripes) {
      selfLoops += stripe.selfLoops;
    }
    return new Adjacency(vertexCount, weighted, pageShift, pages, offsets, selfLoops);
  }

  private void count(int items, long expectedArcs, ArcSource source) {
    int buckets = groups(bucketBits);
    long affordable = Math.max(1, (expectedArcs / 8 + (1 << 16)) / Math.max(1, buckets));
    long useful = Math.min(1 + expectedArcs / 4096, STRIPES_PER_WORKER * (long) engine.threads());
    stripes = new ArcSink[(int) Math.min(items, Math.min(affordable, useful))];
    for (int stripe = 0; stripe < stripes.length; stripe++) {
      stripes[stripe] = new ArcSink(vertexCount, buckets, bucketBits, targetBits);
    }
    emit(items, source);
    arcsBefore = new long[buckets + 1];
    for (int bucket = 0; bucket < buckets; bucket++) {
      long total = arcsBefore[bucket];
      for (ArcSink stripe : stripes) {
        total += stripe.cursors[bucket];
      }
      arcsBefore[bucket + 1] = total;
    }
  }

  private void emit(int items, ArcSource source) {
    engine
        .range(0, stripes.length)
        .forEachIndex(
            stripe -> {
              int first = (int) ((long) items * stripe / stripes.length);
              int until = (int) ((long) items * (stripe + 1) / stripes.length);
              int step = Math.max(1, (until - first) / 64);
              for (int from = first; from < until; from += step) {
                engine.checkCancelled();
                emit(source, from, Math.min(until, from + step), stripes[stripe]);
              }
            });
  }

  private static void emit(ArcSource source, int from, int until, ArcSink sink) {
    for (int item = from; item < until; item++) {
      source.emit(item, sink);
    }
  }

  private int choosePageShift() {
    int shift = Math.max(bucketBits, shiftFor(pageArcs, arcsBefore[arcsBefore.length - 1]));
    while (!pagesFit(shift)) {
      if (shift == 0) {
        throw new IllegalArgumentException("a vertex may have at most " + MAX_ARRAY + " edges");
      }
      shift--;
    }
    return shift;
  }

  private boolean pagesFit(int shift) {
    for (int page = 0; page < groups(shift); page++) {
      if (pageSize(page, shift) > MAX_ARRAY) {
        return false;
      }
    }
    return true;
  }

  private long pageSize(int page, int shift) {
    return pageStart(page + 1, shift) - pageStart(page, shift);
  }

  private long pageStart(int page, int shift) {
    return arcsBefore[(int) Math.min((long) page << (shift - bucketBits), arcsBefore.length - 1)];
  }

  /** Allocates the pages, and turns each stripe's counts into its positions in them. */
  private ArcPage[] allocate(int shift) {
    ArcPage[] pages = new ArcPage[groups(shift)];
    engine
        .range(0, pages.length)
        .forEachIndex(page -> pages[page] = new ArcPage((int) pageSize(page, shift), weighted));
    for (int bucket = 0; bucket < groups(bucketBits); bucket++) {
      long position = bucketStart(bucket, shift);
      for (ArcSink stripe : stripes) {
        long count = stripe.cursors[bucket];
        stripe.cursors[bucket] = position;
        position += count;
      }
    }
    for (ArcSink stripe : stripes) {
      stripe.storeInto(pages, shift);
    }
    return pages;
  }

  private int bucketStart(int bucket, int shift) {
    return (int) (arcsBefore[bucket] - pageStart(bucket >>> (shift - bucketBits), shift));
  }

  private int[] sort(ArcPage[] pages, int shift) {
    int[] offsets = new int[vertexCount + pages.length];
    PerWorker<BucketSorter> sorters =
        engine.perWorker(() -> new BucketSorter(bucketBits, targetBits, weighted));
    engine
        .range(0, groups(bucketBits))
        .forEachIndex(
            bucket -> {
              int first = bucket << bucketBits;
              int page = first >>> shift;
              int size = (int) (arcsBefore[bucket + 1] - arcsBefore[bucket]);
              int[] ends = sorters.get().sort(pages[page], bucketStart(bucket, shift), size);
              int vertices = Math.min(1 << bucketBits, vertexCount - first);
              System.arraycopy(ends, 0, offsets, first + page + 1, vertices);
            });
    return offsets;
  }

  /** Returns log2 of the number of vertices that have about {@code arcs} of {@code totalArcs}. */
  private int shiftFor(int arcs, long totalArcs) {
    return Math.min(targetBits, log2((long) arcs * vertexCount / Math.max(1, totalArcs)));
  }

  private int groups(int shift) {
    return (int) ((vertexCount + (1L << shift) - 1) >>> shift);
  }

  static int log2(long value) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.max(1, value));
  }
}
