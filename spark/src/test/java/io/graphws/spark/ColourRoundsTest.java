package io.graphws.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import scala.Tuple2;

/** A task that is run again may get its letters in another order, and must write the same. */
class ColourRoundsTest {
  @Test
  void aRoundDoesNotDependOnTheOrderOfItsLetters() {
    SparkSession spark = Cluster.builder("local[2]").getOrCreate();
    try {
      Edges ring = new Edges();
      IntStream.range(0, 200).forEach(i -> ring.add(i * 77 % 200, (i + 1) * 77 % 200));
      JavaRDD<Edges> edges =
          JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(List.of(ring), 1);
      Ranges ranges = new Ranges(edges, 4);
      List<Shard> shards =
          ranges.place(edges, Ranges.Direction.FORWARD, Settings.defaults()).collect();
      assertThat(run(shards, ranges, 1)).hasSizeGreaterThan(4).isEqualTo(run(shards, ranges, 2));
    } finally {
      spark.stop();
    }
  }

  /** Returns all the colours after each round. */
  private static List<String> run(List<Shard> shards, Ranges ranges, int seed) {
    ColourRounds search = new ColourRounds(ranges, 0);
    Random random = new Random(seed);
    List<String> history = new ArrayList<>();
    ColourRounds.State[] states = new ColourRounds.State[shards.size()];
    List<Tuple2<Integer, byte[]>> parcels = new ArrayList<>();
    do {
      List<Tuple2<Integer, byte[]>> arrived = new ArrayList<>(parcels);
      Collections.shuffle(arrived, random);
      parcels.clear();
      for (Shard shard : shards) {
        int own = shard.partition();
        Outbox out = new Outbox(ranges.exchange, own);
        Iterator<Letter> inbox =
            Exchange.letters(arrived.stream().filter(parcel -> parcel._1() == own).iterator());
        states[own] =
            states[own] == null
                ? search.start(shard, out)
                : search.advance(shard, states[own], inbox, out);
        parcels.addAll(out.seal());
      }
      history.add(
          Stream.of(states).map(state -> Arrays.toString(state.colours())).toList().toString());
    } while (parcels.stream().anyMatch(parcel -> parcel._1() == ranges.exchange.driver()));
    return history;
  }
}
