package io.graphws.algorithms.internal.results;

import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Picks the greatest few values without sorting them all. */
final class TopK {
  private TopK() {}

  /** All but a few ascending vertices tie, so only the first of the rest can be among the top. */
  static int[] topOfFew(int size, int[] few, int count, IntToDoubleFunction value) {
    IntStream firstOfRest =
        IntStream.range(0, size)
            .filter(vertex -> Arrays.binarySearch(few, vertex) < 0)
            .limit(Math.max(0, count));
    int[] candidates = IntStream.concat(Arrays.stream(few), firstOfRest).sorted().toArray();
    int[] places = top(candidates.length, count, place -> value.applyAsDouble(candidates[place]));
    return Arrays.stream(places).map(place -> candidates[place]).toArray();
  }

  static int[] top(int size, int count, IntToDoubleFunction value) {
    IntComparator worstFirst =
        (a, b) -> {
          int byValue = Double.compare(value.applyAsDouble(a), value.applyAsDouble(b));
          return byValue != 0 ? byValue : Integer.compare(b, a);
        };
    int[] top = new int[Math.min(size, count)];
    IntHeapPriorityQueue best = new IntHeapPriorityQueue(worstFirst);
    for (int vertex = 0; vertex < size && top.length > 0; vertex++) {
      if (best.size() < top.length) {
        best.enqueue(vertex);
      } else if (worstFirst.compare(vertex, best.firstInt()) > 0) {
        best.dequeueInt();
        best.enqueue(vertex);
      }
    }
    for (int place = top.length - 1; place >= 0; place--) {
      top[place] = best.dequeueInt();
    }
    return top;
  }
}
