package io.graphws.algorithms.reachability.live;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Keeps one word of landmark bits right. A vertex has the bits of its <i>donors</i>, its successors
 * for the landmarks below and its predecessors for those above, and passes them to its
 * <i>heirs</i>.
 *
 * <p>A removal follows Gupta, Mumick and Subrahmanian's delete and rederive. Donors on a cycle
 * would vouch for each other for ever, so a bit stays only if it comes from one that the ranks show
 * to be on no cycle with its heir. That deletes too much inside a cycle, and the rest is then put
 * back.
 */
final class LandmarkRepair {
  private final Labels labels;
  private final Landmarks landmarks;
  private final int word;
  private final Rows donors;
  private final Rows heirs;
  private final Effort effort;

  LandmarkRepair(Version draft, int word, Effort effort) {
    this.labels = draft.labels;
    this.landmarks = draft.generation.landmarks;
    this.word = word;
    this.donors = word < Labels.ABOVE ? draft.out : draft.in;
    this.heirs = word < Labels.ABOVE ? draft.in : draft.out;
    this.effort = effort;
  }

  /** Some bits for each of some vertices, in order. */
  private static final class Bits {
    final IntArrayList vertices = new IntArrayList();
    final LongArrayList bits = new LongArrayList();

    void add(int vertex, long these) {
      vertices.add(vertex);
      bits.add(these);
    }
  }

  void afterAdding(int source, int target) {
    give(heir(source, target), passedAlong(source, target));
  }

  /** Returns false, with no bit changed, if that would take the effort past a limit. */
  boolean afterRemoving(int source, int target, long limit) {
    long suspect = passedAlong(source, target);
    if (suspect == 0) {
      return true;
    } else if (effort.steps() > limit) {
      return false;
    }
    Bits deleted = new Bits();
    boolean finished = delete(heir(source, target), suspect, deleted, limit);
    for (int i = 0; i < deleted.vertices.size(); i++) {
      int vertex = deleted.vertices.getInt(i);
      long bits = deleted.bits.getLong(i);
      if (finished) {
        give(vertex, bits & ~unsupported(vertex, bits, false));
      } else {
        gain(vertex, bits);
      }
    }
    return finished;
  }

  private long passedAlong(int source, int target) {
    return labels.passed(word < Labels.ABOVE ? target : source, heir(source, target), word);
  }

  private int heir(int source, int target) {
    return word < Labels.ABOVE ? source : target;
  }

  private void give(int vertex, long bits) {
    long fresh = bits & ~labels.get(vertex, word);
    if (gain(vertex, fresh)) {
      effort.flood(
          heirs, vertex, (donor, heir) -> gain(heir, fresh & labels.passed(donor, heir, word)));
    }
  }

  private boolean gain(int vertex, long bits) {
    long had = labels.get(vertex, word);
    if ((bits & ~had) == 0) {
      return false;
    }
    labels.set(vertex, word, had | bits);
    return true;
  }

  private boolean delete(int first, long suspect, Bits deleted, long limit) {
    check(first, suspect, deleted);
    for (int i = 0; i < deleted.vertices.size(); i++) {
      Row row = effort.scan(heirs, deleted.vertices.getInt(i));
      for (int arc = 0; arc < row.size; arc++) {
        if (effort.steps() > limit) {
          return false;
        }
        check(row.target(arc), deleted.bits.getLong(i), deleted);
      }
    }
    return true;
  }

  /** Deletes those of some bits that the vertex has no sure claim to. */
  private void check(int vertex, long suspect, Bits deleted) {
    long had = labels.get(vertex, word);
    long lost = unsupported(vertex, had & suspect, true);
    lost &= lost == 0 ? 0 : ~landmarks.ownBit(vertex, word);
    if (lost != 0) {
      labels.set(vertex, word, had & ~lost);
      deleted.add(vertex, lost);
    }
  }

  /** Returns those of some bits that no donor has, or none that is sure to be off its cycles. */
  private long unsupported(int vertex, long bits, boolean offCycles) {
    if (bits == 0) {
      return 0;
    }
    long[] left = {bits};
    effort.find(
        donors,
        vertex,
        donor -> {
          if (!offCycles || labels.ranksAfter(donor, vertex) || labels.ranksAfter(vertex, donor)) {
            left[0] &= ~labels.passed(donor, vertex, word);
          }
          return left[0] == 0;
        });
    return left[0];
  }
}
