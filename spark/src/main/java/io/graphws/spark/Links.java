package io.graphws.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.Serializable;
import java.util.Iterator;
import java.util.function.LongBinaryOperator;

/** For some of a partition's keys, another key. Any other stands for itself. */
@DefaultSerializer(JavaSerializer.class)
final class Links implements Serializable {
  private static final long serialVersionUID = 1;

  private final Long2LongOpenHashMap map;

  Links() {
    this(new Long2LongOpenHashMap(16, Hash.FAST_LOAD_FACTOR));
  }

  private Links(Long2LongOpenHashMap map) {
    this.map = map;
  }

  /** Takes one link. */
  interface Receiver {
    void accept(long key, long link);
  }

  long of(long key) {
    return map.getOrDefault(key, key);
  }

  void forEach(Receiver receiver) {
    map.long2LongEntrySet()
        .fastForEach(entry -> receiver.accept(entry.getLongKey(), entry.getLongValue()));
  }

  /** Returns a copy with the pairs of some letters, each merged with any link that its key has. */
  Links with(Iterator<Letter> pairs, LongBinaryOperator merge) {
    Long2LongOpenHashMap copy = map.clone();
    pairs.forEachRemaining(
        letter -> {
          while (letter.hasMore()) {
            copy.mergeLong(letter.key(), letter.key(), merge);
          }
        });
    return new Links(copy);
  }

  /** Returns a copy in which the pairs of some letters replace any links that their keys have. */
  Links with(Iterator<Letter> pairs) {
    return with(pairs, (old, given) -> given);
  }
}
