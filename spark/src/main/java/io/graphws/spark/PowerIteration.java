package io.graphws.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/** PageRank by plain iterations, one of {@link Rounds} each. Only ranks move. */
final class PowerIteration {
  private PowerIteration() {}

  /** Where teleports go: to some sorted keys, or to all of a number of vertices. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Teleport(long[] sources, long vertices) implements Serializable {
    double share(long key) {
      return sources.length == 0
          ? 1.0 / (double) vertices
          : Arrays.binarySearch(sources, key) < 0 ? 0 : 1.0 / sources.length;
    }
  }

  /** The ranks by key, how many iterations made them, and how much one more would change them. */
  record Result(JavaRDD<Row> rows, int iterations, double residual) {}

  static Result run(Placement placement, long[] sources, RankOptions options) {
    Ranges ranges = placement.ranges();
    JavaRDD<Shard> shards = placement.shards();
    JavaRDD<RankBlock> blocks =
        shards
            .zipPartitions(
                ranges.exchange.send(
                    shards, (shard, out) -> RankBlock.introduce(shard, ranges, out)),
                (shard, inbox) -> Batches.one(new RankBlock(Batches.only(shard), inbox, ranges)))
            .persist(StorageLevel.MEMORY_AND_DISK());
    Teleport teleport =
        new Teleport(sources, blocks.map(block -> (long) block.keys.length).fold(0L, Long::sum));
    Teleport start = options.exact() ? new Teleport(new long[0], teleport.vertices()) : teleport;
    double damping = options.damping();
    Rounds<Tuple2<Shard, RankBlock>, double[]> rounds =
        new Rounds<>(
            shards.zip(blocks).rdd().toJavaRDD(),
            ranges.exchange,
            (own, out) -> {
              double[] ranks = Arrays.stream(own._2().keys).mapToDouble(start::share).toArray();
              report(own._2(), ranks, ranks, out);
              own._2().send(own._1(), ranks, out);
              return ranks;
            });
    double dangling = totals(rounds.reports())[0];
    for (int iterations = 0; ; iterations++) {
      double teleported = 1 - damping + damping * dangling;
      boolean isLast = iterations >= options.maxIterations();
      rounds.advance(
          (own, before, inbox, out) -> {
            RankBlock block = own._2();
            double[] ranks = block.receive(inbox);
            for (int i = 0; i < ranks.length; i++) {
              ranks[i] = damping * ranks[i] + teleported * teleport.share(block.keys[i]);
            }
            report(block, ranks, before, out);
            if (!isLast) {
              block.send(own._1(), ranks, out);
            }
            return ranks;
          });
      double[] totals = totals(rounds.reports());
      if (isLast || (totals[1] < options.tolerance() && !options.exact())) {
        return new Result(
            rounds.statesBefore().flatMap(own -> rows(own._1()._2(), own._2())),
            iterations,
            totals[1]);
      }
      dangling = totals[0];
    }
  }

  /** Tells the driver the rank that dangles here, and the distance from the ranks before. */
  private static void report(RankBlock block, double[] ranks, double[] before, Outbox out) {
    double dangling = 0;
    double change = 0;
    for (int i = 0; i < ranks.length; i++) {
      dangling += block.shares[i] == 0 ? ranks[i] : 0;
      change += Math.abs(ranks[i] - before[i]);
    }
    out.toDriver().real(dangling).real(change);
  }

  private static double[] totals(Collection<Letter> reports) {
    double[] totals = new double[2];
    for (Letter report : reports) {
      totals[0] += report.real();
      totals[1] += report.real();
    }
    return totals;
  }

  private static Iterator<Row> rows(RankBlock block, double[] ranks) {
    return IntStream.range(0, ranks.length)
        .mapToObj(i -> RowFactory.create(block.keys[i], ranks[i]))
        .iterator();
  }
}
