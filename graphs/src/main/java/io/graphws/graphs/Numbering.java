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

  /** An id, and its position among the small ids followed by the dictionary's entries. */
  @SuppressWarnings("ArrayRecordComponent") // only ever sorted
  private record Name(byte[] text, int position) implements Comparable<Name> {
    @Override
    public int compareTo(Name other) {
      return Arrays.compareUnsigned(text, other.text); // UTF-8 sorts as code points do
    }
  }

  static VertexIds renumber(List<KeyBlock> blocks, byte[][] entries, Engine engine) {
    SmallIds small = SmallIds.of(blocks, engine);
    if (entries.length == 0) {
      if (!small.areRanks()) {
        engine.range(0, blocks.size()).forEachIndex(block -> toRanks(blocks.get(block), small));
      }
      return VertexIds.ofSorted(small.sorted);
    }
    if ((long) small.sorted.length + entries.length > VertexIds.MAX_VERTICES) {
      throw VertexIds.tooMany();
    }
    int[] vertexAt = new int[small.sorted.length + entries.length];
    long[] numbers = asNumbers(small.sorted, entries);
    VertexIds ids =
        numbers == null
            ? orderAsText(small.sorted, entries, vertexAt, engine)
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
      keys[i] = vertexAt[keys[i] >= 0 ? small.rank(keys[i]) : small.sorted.length + ~keys[i]];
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
    Name[] names = new Name[vertexAt.length];
    engine
        .range(0, names.length)
        .forEachBlock(
            1 << 16,
            (from, until) -> {
              for (int at = from; at < until; at++) {
                byte[] text =
                    at < small.length
                        ? Long.toString(small[at]).getBytes(UTF_8)
                        : entries[at - small.length];
                names[at] = new Name(text, at);
              }
              Arrays.sort(names, from, until);
            });
    for (long run = 1 << 16; run < names.length; run *= 2) {
      int merged = (int) Math.min(2 * run, names.length);
      // The library's sort finds the two sorted runs in a block and merges them.
      engine
          .range(0, names.length)
          .forEachBlock(merged, (from, until) -> Arrays.sort(names, from, until));
    }
    byte[][] texts = new byte[names.length][];
    for (int vertex = 0; vertex < names.length; vertex++) {
      texts[vertex] = names[vertex].text();
      vertexAt[names[vertex].position()] = vertex;
    }
    return VertexIds.ofSorted(texts);
  }
}
