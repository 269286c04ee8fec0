package io.graphws.algorithms.reachability;

import java.util.Arrays;

/**
 * Stores lists of intervals. A list's address is a page, above an offset, above its size. Each
 * worker fills a page of its own, so a list must be handed over by some other ordering.
 */
final class IntervalPages {
  /** What {@link Writer#store} returns when the budget is spent. */
  static final long NO_ROOM = -1;

  private static final int MAX_PAGE = 1 << 20;

  /** Replaced as a whole, which is seldom: each writer's pages double in size. */
  private volatile long[][] pages = {};

  private long spareBytes;

  IntervalPages(long budget) {
    this.spareBytes = budget;
  }

  /** Charges some memory to the budget, and returns whether that still holds. */
  synchronized boolean spend(long bytes) {
    spareBytes -= bytes;
    return spareBytes >= 0;
  }

  private synchronized int add(long[] page) {
    long[][] more = Arrays.copyOf(pages, pages.length + 1);
    more[pages.length] = page;
    pages = more;
    return more.length - 1;
  }

  static int size(long address) {
    return (int) address & (MAX_PAGE - 1);
  }

  private long[] page(long address) {
    return pages[(int) (address / MAX_PAGE / MAX_PAGE)];
  }

  private static int offset(long address) {
    return size(address / MAX_PAGE);
  }

  /** Adds a list to the one that is open in a union. */
  void extend(long address, IntervalUnion union) {
    if (size(address) > 0) {
      union.extendList(page(address), offset(address), size(address));
    }
  }

  /** Brings a list that is not empty into cache. The result means nothing. */
  long touch(long address) {
    long[] page = page(address);
    int offset = offset(address);
    return page[offset] + page[offset + size(address) / 2] + page[offset + size(address) - 1];
  }

  /** One worker's open page. */
  final class Writer {
    private long[] page = {};
    private long index;
    private int used;

    /** Returns the address of a copy, or {@link #NO_ROOM}. */
    long store(IntervalUnion list) {
      if (list.size > page.length - used) {
        int size = Math.min(MAX_PAGE - 1, Math.max(list.size, 2 * page.length));
        if (size < list.size || !spend((long) Long.BYTES * size)) {
          return NO_ROOM;
        }
        page = new long[size];
        index = add(page);
        used = 0;
      }
      System.arraycopy(list.intervals, 0, page, used, list.size);
      long address = (index * MAX_PAGE + used) * MAX_PAGE + list.size;
      used += list.size;
      return address;
    }
  }
}
