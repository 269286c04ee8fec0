package io.graphws.algorithms.reachability.live;

/**
 * A node of a Patricia trie on the arcs' targets, so at most 31 lie above a {@link Run}.
 *
 * @param prefix has the bits above {@code bit} that all the targets share
 * @param bit is clear in the targets of {@code low}, and set in those of {@code high}
 */
record Fork(int prefix, int bit, Arcs low, Arcs high, int size) implements Arcs {
  /**
   * Takes a target of each side. Those of a side agree down to the first bit that parts the two.
   */
  static Fork of(Arcs one, int ofOne, Arcs other, int ofOther) {
    int bit = Integer.highestOneBit(ofOne ^ ofOther);
    int size = one.size() + other.size();
    return ofOne < ofOther
        ? new Fork(ofOne, bit, one, other, size)
        : new Fork(ofOne, bit, other, one, size);
  }

  @Override
  public Arcs plus(int target, double weight) {
    if (Integer.highestOneBit(target ^ prefix) > bit) {
      return of(this, prefix, Run.EMPTY.plus(target, weight), target);
    }
    return (target & bit) == 0
        ? with(low.plus(target, weight), high)
        : with(low, high.plus(target, weight));
  }

  @Override
  public Arcs minus(int target) {
    return (target & bit) == 0 ? with(low.minus(target), high) : with(low, high.minus(target));
  }

  private Arcs with(Arcs newLow, Arcs newHigh) {
    int newSize = newLow.size() + newHigh.size();
    if (newSize == size) {
      return this;
    } else if (newLow.size() == 0 || newHigh.size() == 0) {
      return newLow.size() == 0 ? newHigh : newLow;
    }
    return new Fork(prefix, bit, newLow, newHigh, newSize);
  }

  @Override
  public Row row() {
    return new Cursor(this);
  }

  /** Remembers the run that it read last. */
  private static final class Cursor extends Row {
    private final Fork root;
    private Run run = Run.EMPTY;
    private int arcsBefore;

    Cursor(Fork root) {
      super(root.size);
      this.root = root;
    }

    @Override
    int target(int arc) {
      seek(arc);
      return run.target(arc - arcsBefore);
    }

    @Override
    double weight(int arc) {
      seek(arc);
      return run.weight(arc - arcsBefore);
    }

    private void seek(int arc) {
      if (arc >= arcsBefore && arc - arcsBefore < run.size) {
        return;
      }
      Arcs node = root;
      arcsBefore = 0;
      while (node instanceof Fork fork) {
        boolean isLow = arc - arcsBefore < fork.low.size();
        arcsBefore += isLow ? 0 : fork.low.size();
        node = isLow ? fork.low : fork.high;
      }
      run = (Run) node;
    }
  }
}
