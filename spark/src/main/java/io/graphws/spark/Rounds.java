package io.graphws.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Bulk-synchronous rounds over data that stays in place. In each, a partition reads its letters,
 * builds a new state from the old, so that a task can be run again, and writes letters.
 *
 * @param <F> what each partition has that is fixed
 * @param <S> its state, which must be serializable
 */
final class Rounds<F, S> {
  private final JavaRDD<F> fixed;
  private final Exchange exchange;
  private final Lineage<Round<S>> lineage = new Lineage<>();
  private JavaRDD<Round<S>> latest;
  private JavaRDD<Round<S>> before;
  private Exchange.Delivery delivery;

  /** One partition's first round. */
  interface Start<F, S> extends Serializable {
    S start(F fixed, Outbox out);
  }

  /** Any later one. */
  interface Step<F, S> extends Serializable {
    S advance(F fixed, S before, Iterator<Letter> inbox, Outbox out);
  }

  /** Each partition runs to its own fixed point in each round. */
  interface Search<S> extends Start<Shard, S>, Step<Shard, S> {}

  @DefaultSerializer(JavaSerializer.class)
  private record Round<S>(int partition, S state, List<Tuple2<Integer, byte[]>> parcels)
      implements Serializable {}

  /** Runs the first round. */
  Rounds(JavaRDD<F> fixed, Exchange exchange, Start<F, S> start) {
    this.fixed = fixed;
    this.exchange = exchange;
    this.latest =
        fixed.mapPartitionsWithIndex(
            (partition, own) -> {
              Outbox out = new Outbox(exchange, partition);
              return Batches.one(
                  new Round<>(partition, start.start(Batches.only(own), out), out.seal()));
            },
            false);
    this.before = latest;
    this.delivery = run();
  }

  private Exchange.Delivery run() {
    return exchange.deliver(lineage.add(latest).flatMap(round -> round.parcels().iterator()));
  }

  /** Returns what the partitions wrote to the driver in the last round, in their order. */
  Collection<Letter> reports() {
    return delivery.toDriver();
  }

  void advance(Step<F, S> step) {
    Exchange between = exchange;
    before = latest;
    latest =
        fixed
            .zip(latest)
            .zipPartitions(
                delivery.parcels(),
                (own, parcels) -> {
                  Tuple2<F, Round<S>> last = Batches.only(own);
                  int partition = last._2().partition();
                  Outbox out = new Outbox(between, partition);
                  S state =
                      step.advance(last._1(), last._2().state(), Exchange.letters(parcels), out);
                  return Batches.one(new Round<>(partition, state, out.seal()));
                });
    delivery = run();
  }

  /** Runs a search for as long as any partition writes to the driver. */
  static <S> Rounds<Shard, S> of(Placement placement, Search<S> search) {
    Rounds<Shard, S> rounds = new Rounds<>(placement.shards(), placement.ranges().exchange, search);
    while (!rounds.reports().isEmpty()) {
      rounds.advance(search);
    }
    return rounds;
  }

  /** Returns what is fixed, with the last round's state. */
  JavaPairRDD<F, S> states() {
    return fixed.zip(latest.map(Round::state));
  }

  /** The same for the round before. */
  JavaPairRDD<F, S> statesBefore() {
    return fixed.zip(before.map(Round::state));
  }

  /** Frees the states, once nothing will be computed from them. */
  void drop() {
    lineage.drop();
  }
}
