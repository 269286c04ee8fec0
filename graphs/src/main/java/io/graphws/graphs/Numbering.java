package io.graphws.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.engine.Engine;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Puts the ids in id order, and replaces each key by its vertex. */
final class Numbering {
  private Numbering() {}

  static VertexIds renumber(List<KeyBlock> blocks, byte[][] entries, Engine engine) {
    SmallIds small = SmallIds.of(blocks, engine);
    if (entries.length == 0) {
      if (small.areRanks()) {
        return VertexIds.consecutive(0, small.count);
      }
      engine.range(0, blocks.size()).forEachIndex(block -> toRanks(blocks.get(block), small));
      return VertexIds.ofSorted(small.sorted());
    }
    if ((long) small.count + entries.length > VertexIds.MAX_VERTICES) {
      throw VertexIds.tooMany();
    }
    int[] vertexAt = new int[small.count + entries.length];
    long[] sorted = small.sorted();
    long[] numbers = asNumbers(sorted, entries);
    VertexIds ids =
        numbers == null
            ? orderAsText(sorted, entries, vertexAt, engine)
            : orderAsNumbers(numbers, vertexAt, engine);
    engine
        .range(0, blocks.size())
        .forEachIndex(block -> toVertices(blocks.get(block), small, vertexAt));
    return ids;
  }

  private static void toRanks(KeyBlock block, SmallIds small) {
    int[] keys = block.keys;
    for (int i = 0, size = block.size; i < size; i++) {
      keys[i] = small.rank(keys[i]);
    }
  }

  private static void toVertices(KeyBlock block, SmallIds small, int[] vertexAt) {
    int[] keys = block.keys;
    for (int i = 0, size = block.size; i < size; i++) {
      keys[i] = vertexAt[keys[i] >= 0 ? small.rank(keys[i]) : small.count + ~keys[i]];
    }
  }

  private static long @Nullable [] asNumbers(long[] small, byte[][] entries) {
    long[] numbers = Arrays.copyOf(small, small.length + entries.length);
    for (int entry = 0; entry < entries.length; entry++) {
      OptionalLong number = VertexIds.parseCanonical(entries[entry]);
      if (number.isEmpty()) {
        return null;
      }
      numbers[small.length + entry] = number.getAsLong();
    }
    return numbers;
  }

  private static VertexIds orderAsNumbers(long[] numbers, int[] vertexAt, Engine engine) {
    long[] sorted = numbers.clone();
    Arrays.sort(sorted);
    engine
        .range(0, numbers.length)
        .forEach(
            (from, until) -> {
              for (int position = from; position < until; position++) {
                vertexAt[position] = Arrays.binarySearch(sorted, numbers[position]);
              }
            });
    return VertexIds.ofSorted(sorted);
  }

  private static VertexIds orderAsText(
      long[] small, byte[][] entries, int[] vertexAt, Engine engine) {
    byte[][] names = new byte[vertexAt.length][];
    Arrays.setAll(
        names,
        at ->
            at < small.length
                ? Long.toString(small[at]).getBytes(UTF_8)
                : entries[at - small.length]);
    int[] order = TextOrder.of(names, engine);
    byte[][] texts = new byte[names.length][];
    for (int vertex = 0; vertex < names.length; vertex++) {
      texts[vertex] = names[order[vertex]];
      vertexAt[order[vertex]] = vertex;
    }
    return VertexIds.ofSorted(texts);
  }
}
