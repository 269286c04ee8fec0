package io.graphws.spark;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What stays in place beside a shard while PageRank runs: the vertices that it owns, and where each
 * sender's sums belong. Ids are exchanged once; after that a letter is bare numbers.
 */
@DefaultSerializer(JavaSerializer.class)
final class RankBlock implements Serializable {
  private static final long serialVersionUID = 1;

  /** The keys that this partition owns, ascending. */
  final long[] keys;

  /** One over each key's outgoing weight, or 0 if it dangles. */
  final double[] shares;

  /** By sender, the places among {@link #keys} of the vertices of its shard that belong here. */
  private final SortedMap<Integer, int[]> places = new TreeMap<>();

  /** The places of its own shard's. */
  private final int[] own;

  /** Where each partition's vertices start in the shard. */
  private final int[] starts;

  RankBlock(Shard shard, Iterator<Letter> introductions, Ranges ranges) {
    Map<Integer, long[]> lists = new HashMap<>();
    introductions.forEachRemaining(letter -> lists.put(letter.sender, keysIn(letter)));
    this.keys = union(lists.values());
    lists.forEach((sender, list) -> places.put(sender, placesOf(list)));
    this.own = places.getOrDefault(shard.partition(), new int[0]);
    this.starts = starts(shard, ranges);
    this.shares = new double[keys.length];
    Adjacency out = shard.out();
    for (int vertex = shard.first(); vertex < shard.until(); vertex++) {
      double total = 0;
      ArcPage page = out.page(vertex);
      for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
        total += page.weight(arc);
      }
      if (total > 1e150 || (total > 0 && total < 1e-150)) {
        throw new BadEdgeException(
            "the weights of a vertex's edges sum to a value outside 1e-150 to 1e150");
      }
      shares[own[vertex - shard.first()]] = total == 0 ? 0 : 1 / total;
    }
  }

  private static int[] starts(Shard shard, Ranges ranges) {
    return IntStream.rangeClosed(0, ranges.exchange.partitions())
        .map(owner -> ranges.start(owner, shard.block()))
        .toArray();
  }

  /** Tells each owner which of its keys a shard has, as the steps between them. */
  static void introduce(Shard shard, Ranges ranges, Outbox out) {
    int[] starts = starts(shard, ranges);
    for (int owner = 0; owner < starts.length - 1; owner++) {
      long previous = 0;
      for (int vertex = starts[owner]; vertex < starts[owner + 1]; vertex++) {
        out.to(owner).key(shard.block().key(vertex) - previous);
        previous = shard.block().key(vertex);
      }
    }
  }

  private static long[] keysIn(Letter introduction) {
    LongArrayList keys = new LongArrayList();
    for (long key = 0; introduction.hasMore(); keys.add(key)) {
      key += introduction.key();
    }
    return keys.toLongArray();
  }

  private static long[] union(Collection<long[]> lists) {
    LongArrayList all = new LongArrayList();
    lists.forEach(list -> all.addElements(all.size(), list));
    long[] keys = all.toLongArray();
    Arrays.sort(keys);
    int count = 0;
    for (long key : keys) {
      if (count == 0 || key != keys[count - 1]) {
        keys[count++] = key;
      }
    }
    return Arrays.copyOf(keys, count);
  }

  private int[] placesOf(long[] list) {
    return Arrays.stream(list).mapToInt(key -> Arrays.binarySearch(keys, key)).toArray();
  }

  /** Adds up what this partition's vertices send to each of their successors. */
  void send(Shard shard, double[] ranks, Outbox out) {
    double[] sums = new double[shard.size()];
    for (int i = 0; i < own.length; i++) {
      spread(shard.out(), shard.first() + i, ranks[own[i]] * shares[own[i]], sums);
    }
    for (int owner = 0; owner < starts.length - 1; owner++) {
      if (starts[owner] < starts[owner + 1]) {
        out.to(owner).reals(sums, starts[owner], starts[owner + 1]);
      }
    }
  }

  private static void spread(Adjacency out, int vertex, double outflow, double[] sums) {
    ArcPage page = out.page(vertex);
    for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
      sums[page.target(arc)] += outflow * page.weight(arc);
    }
  }

  /**
   * Adds the senders' sums in a fixed order, so that a task that is run again gives the same bits.
   */
  double[] receive(Iterator<Letter> inbox) {
    SortedMap<Integer, DoubleBuffer> bySender = new TreeMap<>();
    inbox.forEachRemaining(letter -> bySender.put(letter.sender, letter.reals()));
    double[] inflows = new double[keys.length];
    places.forEach(
        (sender, theirs) -> {
          DoubleBuffer sums = requireNonNull(bySender.get(sender));
          for (int i = 0; i < theirs.length; i++) {
            inflows[theirs[i]] += sums.get(i);
          }
        });
    return inflows;
  }
}
