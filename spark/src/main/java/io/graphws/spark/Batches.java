package io.graphws.spark;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** Lazy iterators, so that a task never holds all that it reads or writes. */
final class Batches {
  private Batches() {}

  /** As {@link #whileAny}, where each call gives any number. */
  static <T> Iterator<T> flat(Iterator<?> input, Supplier<List<T>> next) {
    return new Iterator<>() {
      private Iterator<T> given = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!given.hasNext() && input.hasNext()) {
          given = Collections.emptyIterator(); // frees the last before the next is made
          given = next.get().iterator();
        }
        return given.hasNext();
      }

      @Override
      public T next() {
        return hasNext() ? given.next() : Collections.<T>emptyIterator().next();
      }
    };
  }

  static <T> Iterator<T> one(T item) {
    return List.of(item).iterator();
  }

  /** Returns a partition's one item. Going on to the end releases Spark's lock on it. */
  static <T> T only(Iterator<T> items) {
    T item = items.next();
    if (items.hasNext()) {
      throw new IllegalStateException("a partition has more than one state");
    }
    return item;
  }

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
