package io.graphws.queues;

/**
 * A tagged anchor word and the array that it describes.
 *
 * <p>A tag that came round again would let a delayed thief's CAS remove a task that the thief never
 * read. So a tag never wraps: when it is used up, or the array is full, the owner moves to a fresh
 * segment. A thief left on the old one can only change a word that the owner no longer reads, which
 * repeats a task at worst.
 */
final class Segment extends PaddedLong {
  static final int MAX_TAG_BITS = 31;

  final int[] slots;

  /** An anchor at or above this value has used up its tag, which lies in the top bits. */
  final long spent;

  Segment(int[] slots, long anchor, int tagShift, int tagBits) {
    this.slots = slots;
    this.spent = ((1L << Math.min(tagBits, 63 - tagShift)) - 1) << tagShift;
    setRelease(anchor);
  }
}
