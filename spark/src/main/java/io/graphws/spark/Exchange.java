package io.graphws.spark;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.PartitionPruningRDD;
import scala.Function1;
import scala.Tuple2;

/**
 * Carries letters between partitions, as plain bytes, which either of Spark's serializers only
 * copies.
 *
 * <p>Spark pays for each pair of partitions that exchange anything, however little. So where there
 * are many, and the letters are short, they form groups of about √p. A sender writes to just one
 * member of each group, which passes the letters on: 2p√p parcels, and not p².
 *
 * @param group how many partitions make a group, or 1 if letters go straight
 */
record Exchange(int partitions, int group) implements Serializable {
  private static final int FEW_PARTITIONS = 32;

  /**
   * With so many edges for each pair of partitions, moving letters twice costs more than it saves.
   */
  private static final int EDGES_FOR_A_PARCEL = 1024;

  private static final int RELAYED_AT_ONCE = 1 << 24;

  /** Takes the size of the graph that the letters will be about. */
  static Exchange among(int partitions, long edges) {
    boolean straight =
        partitions <= FEW_PARTITIONS || edges / partitions / partitions >= EDGES_FOR_A_PARCEL;
    return new Exchange(partitions, straight ? 1 : (int) Math.ceil(Math.sqrt(partitions)));
  }

  /** Writes whatever one item has to say. */
  interface Writer<T> extends Serializable {
    void write(T item, Outbox out);
  }

  /** Writes whatever follows from one letter, given what its receiver knows. */
  interface Responder<S> extends Serializable {
    void respond(S state, Letter letter, Outbox out);
  }

  int owner(long key) {
    return (int) (((HashCommon.murmurHash3(key) >>> 32) * partitions) >>> 32);
  }

  /** The driver gets its letters through one more partition. */
  int driver() {
    return partitions;
  }

  int firstStop(int sender, int receiver) {
    int first = receiver - receiver % group;
    return receiver == driver() ? receiver : first + sender % Math.min(group, partitions - first);
  }

  /** Returns each partition's letters, in any order. They can be read again, but not cached. */
  <T> JavaRDD<Letter> send(JavaRDD<T> items, Writer<T> writer) {
    JavaRDD<Tuple2<Integer, byte[]>> parcels =
        items.mapPartitionsWithIndex(
            (sender, some) -> Batches.flat(some, () -> write(sender, some, writer)), false);
    return passedOn(shuffle(parcels, partitions)).mapPartitions(Exchange::letters);
  }

  /** Takes one state for each partition. */
  <S> JavaRDD<Letter> respond(JavaRDD<S> states, JavaRDD<Letter> inbox, Responder<S> responder) {
    JavaRDD<Tuple2<S, Letter>> pairs =
        states.zipPartitions(
            inbox,
            (own, letters) -> {
              S state = Batches.only(own);
              return Batches.whileAny(letters, () -> new Tuple2<>(state, letters.next()));
            });
    return send(pairs, (pair, out) -> responder.respond(pair._1(), pair._2(), out));
  }

  private <T> List<Tuple2<Integer, byte[]>> write(int sender, Iterator<T> items, Writer<T> writer) {
    Outbox out = new Outbox(this, sender);
    while (items.hasNext() && !out.isFull()) {
      writer.write(items.next(), out);
    }
    return out.seal();
  }

  /**
   * What a round has written.
   *
   * @param toDriver the letters to the driver, by sender
   * @param parcels each partition's, for {@link #letters} to open
   */
  record Delivery(Collection<Letter> toDriver, JavaRDD<Tuple2<Integer, byte[]>> parcels) {}

  /**
   * Computes and sends what {@link Outbox#seal} gave. Only the driver's letters are fetched yet, so
   * a round takes one stage of tasks, in which each reads, works and writes.
   */
  Delivery deliver(JavaRDD<Tuple2<Integer, byte[]>> parcels) {
    JavaRDD<Tuple2<Integer, byte[]>> arrived = shuffle(parcels, partitions + 1);
    SortedMap<Integer, Letter> own = new TreeMap<>();
    letters(arrived.collectPartitions(new int[] {driver()})[0].iterator())
        .forEachRemaining(letter -> own.put(letter.sender, letter));
    Function1<Object, Object> others =
        (Function1<Object, Object> & Serializable) to -> (int) to != driver();
    return new Delivery(
        own.values(), passedOn(PartitionPruningRDD.create(arrived.rdd(), others).toJavaRDD()));
  }

  static Iterator<Letter> letters(Iterator<Tuple2<Integer, byte[]>> parcels) {
    return Batches.flat(
        parcels,
        () -> {
          List<Letter> letters = new ArrayList<>();
          Parcel.open(
              parcels.next()._2(),
              (receiver, sender, bytes, from, length) ->
                  letters.add(new Letter(sender, bytes, from, length)));
          return letters;
        });
  }

  private JavaRDD<Tuple2<Integer, byte[]>> passedOn(JavaRDD<Tuple2<Integer, byte[]>> arrived) {
    return group == 1
        ? arrived
        : shuffle(arrived.mapPartitions(some -> Batches.flat(some, () -> relay(some))), partitions);
  }

  private static List<Tuple2<Integer, byte[]>> relay(Iterator<Tuple2<Integer, byte[]>> arrived) {
    Map<Integer, Parcel> parcels = new HashMap<>();
    for (long read = 0; read < RELAYED_AT_ONCE && arrived.hasNext(); ) {
      byte[] parcel = arrived.next()._2();
      read += parcel.length;
      Parcel.open(
          parcel,
          (receiver, sender, bytes, from, length) ->
              parcels
                  .computeIfAbsent(receiver, unused -> new Parcel(length))
                  .add(receiver, sender, bytes, from, length));
    }
    return Parcel.addressed(parcels);
  }

  /** A small integer is its own hash. */
  static <T> JavaRDD<Tuple2<Integer, T>> shuffle(JavaRDD<Tuple2<Integer, T>> addressed, int count) {
    return JavaPairRDD.fromJavaRDD(addressed)
        .partitionBy(new HashPartitioner(count))
        .rdd()
        .toJavaRDD();
  }
}
