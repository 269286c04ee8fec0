package io.graphws.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/** Gives each partition a range of keys, so that vertices with near ids stay together. */
final class Ranges implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int SAMPLES_PER_PARTITION = 64;

  /** Between the partitions, of which there may be fewer than were asked for. */
  final Exchange exchange;

  /** The least key of each partition, ascending. */
  private final long[] firsts;

  /** Cuts at the quantiles of a sample of the edges' ends. */
  Ranges(JavaRDD<Edges> edges, int partitions) {
    int each = 1 + SAMPLES_PER_PARTITION * partitions / Math.max(1, edges.getNumPartitions());
    List<Sample> samples =
        edges.mapPartitions(batches -> Batches.one(new Sample(batches, each))).collect();
    long[] keys = samples.stream().flatMapToLong(Sample::keys).sorted().toArray();
    this.firsts =
        IntStream.range(0, partitions)
            .mapToLong(
                part ->
                    part == 0 || keys.length == 0
                        ? Long.MIN_VALUE
                        : keys[(int) ((long) part * keys.length / partitions)])
            .distinct()
            .toArray();
    this.exchange =
        Exchange.among(firsts.length, samples.stream().mapToLong(sample -> sample.items).sum());
  }

  /**
   * Each slot keeps the edge of greatest hash, so the order in which they arrive doesn't matter.
   */
  @DefaultSerializer(JavaSerializer.class)
  private static final class Sample implements Serializable {
    private static final long serialVersionUID = 1;

    private final long[] hashes;
    private final long[] keys;
    private long items;

    Sample(Iterator<Edges> batches, int slots) {
      this.hashes = new long[slots];
      this.keys = new long[slots];
      batches.forEachRemaining(this::add);
    }

    private void add(Edges batch) {
      for (int edge = 0; edge < batch.size(); edge++) {
        offer(batch.source(edge), batch.target(edge));
      }
      batch.vertices.forEach((long key) -> offer(key, key));
      items += batch.items();
    }

    private void offer(long source, long target) {
      long hash = HashCommon.murmurHash3(source * 0x9E3779B97F4A7C15L + target) >>> 1;
      int slot = (int) (((hash & 0xFFFFFFFFL) * hashes.length) >>> 32);
      if (hash > hashes[slot]) {
        hashes[slot] = hash;
        keys[slot] = hash % 2 == 0 ? source : target;
      }
    }

    LongStream keys() {
      return IntStream.range(0, keys.length)
          .filter(slot -> hashes[slot] > 0)
          .mapToLong(slot -> keys[slot]);
    }
  }

  /** It takes no branch on the key, since edges come in no order. */
  int owner(long key) {
    int low = 0;
    for (int count = firsts.length; count > 1; count -= count / 2) {
      low += firsts[low + count / 2] <= key ? count / 2 : 0;
    }
    return low;
  }

  /** Returns where a partition's keys start among a block's vertices. */
  int start(int partition, Block block) {
    return partition == firsts.length
        ? block.graph.vertexCount()
        : block.ceiling(firsts[partition]);
  }

  /** Which arcs an edge stands for. */
  enum Direction {
    FORWARD,
    BACKWARD,
    BOTH
  }

  /** Builds and caches each partition's shard, from the arcs that leave its keys. */
  JavaRDD<Shard> place(JavaRDD<Edges> edges, Direction direction, Settings settings) {
    return exchange
        .send(edges, (batch, out) -> deal(batch, direction, out))
        .mapPartitionsWithIndex(
            (partition, letters) -> {
              GraphBuilder builder = Graph.builder();
              letters.forEachRemaining(letter -> read(letter, builder));
              Block block = new Block(settings.withEngine(builder::build));
              return Batches.one(
                  new Shard(
                      partition, block, start(partition, block), start(partition + 1, block)));
            },
            false)
        .persist(StorageLevel.MEMORY_AND_DISK());
  }

  /** A record starts with the number of its fields: a vertex, an arc, or an arc with a weight. */
  private void deal(Edges batch, Direction direction, Outbox out) {
    for (int edge = 0; edge < batch.size(); edge++) {
      long source = batch.source(edge);
      long target = batch.target(edge);
      if (direction != Direction.BACKWARD) {
        write(source, target, batch, edge, out);
      }
      if (direction == Direction.BACKWARD || (direction == Direction.BOTH && source != target)) {
        write(target, source, batch, edge, out);
      }
    }
    batch.vertices.forEach((long key) -> out.to(owner(key)).index(1).key(key));
  }

  private void write(long from, long to, Edges batch, int edge, Outbox out) {
    if (batch.weights.isEmpty()) {
      out.to(owner(from)).index(2).key(from).key(to);
    } else {
      out.to(owner(from)).index(3).key(from).key(to).real(batch.weights.getDouble(edge));
    }
  }

  private static void read(Letter letter, GraphBuilder builder) {
    while (letter.hasMore()) {
      switch (letter.index()) {
        case 1 -> builder.addVertex(letter.key());
        case 2 -> builder.addEdge(letter.key(), letter.key());
        default -> builder.addEdge(letter.key(), letter.key(), letter.real());
      }
    }
  }
}
