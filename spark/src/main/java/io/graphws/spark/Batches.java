package io.graphws.spark;

import java.util.Iterator;
import java.util.function.Supplier;

/** Lazy iterators, so that a task never holds all that it reads or writes. */
final class Batches {
  private Batches() {}

  /** Calls {@code next}, which consumes some of the input, for as long as there is any. */
  static <T> Iterator<T> whileAny(Iterator<?> input, Supplier<T> next) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return input.hasNext();
      }

      @Override
      public T next() {
        return next.get();
      }
    };
  }
}
