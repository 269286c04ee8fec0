package io.graphws.graphs;

import io.graphws.engine.Engine;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ids that are their own keys: which of them occur, and the rank of each among those. */
final class SmallIds {
  /** Beyond this many possible ids for each key, a bitmap would outweigh the edges. */
  private static final int MAX_SPARSENESS = 16;

  private static final VarHandle WORD = MethodHandles.arrayElementVarHandle(long[].class);

  /** The ids that occur, ascending. */
  final long[] sorted;

  private final long[] bitmap;
  private final int[] ranksOfWords;
  private final @Nullable Int2IntOpenHashMap sparseRanks;

  private SmallIds(
      long[] sorted, long[] bitmap, int[] ranksOfWords, @Nullable Int2IntOpenHashMap sparseRanks) {
    this.sorted = sorted;
    this.bitmap = bitmap;
    this.ranksOfWords = ranksOfWords;
    this.sparseRanks = sparseRanks;
  }

  static SmallIds of(List<KeyBlock> blocks, Engine engine) {
    long keys = 0;
    for (KeyBlock block : blocks) {
      keys += block.size;
    }
    int[] greatest = new int[blocks.size()];
    engine
        .range(0, blocks.size())
        .forEachIndex(block -> greatest[block] = greatest(blocks.get(block)));
    int bound = 0;
    for (int id : greatest) {
      bound = Math.max(bound, id);
    }
    return bound <= MAX_SPARSENESS * keys + (1 << 16)
        ? dense(blocks, bound, engine)
        : sparse(blocks, engine);
  }

  private static int greatest(KeyBlock block) {
    int greatest = 0;
    for (int i = 0; i < block.size; i++) {
      greatest = Math.max(greatest, block.keys[i]);
    }
    return greatest;
  }

  private static SmallIds dense(List<KeyBlock> blocks, int bound, Engine engine) {
    long[] bitmap = new long[bound / Long.SIZE + 1];
    engine.range(0, blocks.size()).forEachIndex(block -> mark(blocks.get(block), bitmap));
    int[] ranks = new int[bitmap.length];
    long count = 0;
    for (int word = 0; word < bitmap.length; word++) {
      ranks[word] = (int) count;
      count += Long.bitCount(bitmap[word]);
    }
    if (count > VertexIds.MAX_VERTICES) {
      throw VertexIds.tooMany();
    }
    long[] sorted = new long[(int) count];
    for (int word = 0, rank = 0; word < bitmap.length; word++) {
      for (long bits = bitmap[word]; bits != 0; bits &= bits - 1) {
        sorted[rank++] = (long) word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return new SmallIds(sorted, bitmap, ranks, null);
  }

  private static void mark(KeyBlock block, long[] bitmap) {
    for (int i = 0; i < block.size; i++) {
      int key = block.keys[i];
      if (key >= 0 && (bitmap[key >>> 6] & (1L << key)) == 0) {
        WORD.getAndBitwiseOr(bitmap, key >>> 6, 1L << key);
      }
    }
  }

  private static SmallIds sparse(List<KeyBlock> blocks, Engine engine) {
    Int2IntOpenHashMap ranks = new Int2IntOpenHashMap();
    for (KeyBlock block : blocks) {
      engine.checkCancelled();
      for (int i = 0; i < block.size; i++) {
        if (block.keys[i] >= 0) {
          ranks.putIfAbsent(block.keys[i], 0);
        }
      }
    }
    int[] ids = ranks.keySet().toIntArray();
    Arrays.sort(ids);
    long[] sorted = new long[ids.length];
    for (int rank = 0; rank < ids.length; rank++) {
      ranks.put(ids[rank], rank);
      sorted[rank] = ids[rank];
    }
    return new SmallIds(sorted, new long[0], new int[0], ranks);
  }

  int rank(int id) {
    if (sparseRanks != null) {
      return sparseRanks.get(id);
    }
    return ranksOfWords[id >>> 6] + Long.bitCount(bitmap[id >>> 6] & ((1L << id) - 1));
  }

  /** Returns whether the ids are 0, 1, 2 and so on, so that each is its own rank. */
  boolean areRanks() {
    return sorted.length == 0 || sorted[sorted.length - 1] == sorted.length - 1;
  }
}
