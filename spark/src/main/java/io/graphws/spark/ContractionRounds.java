package io.graphws.spark;

import it.unimi.dsi.fastutil.HashCommon;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * Contracts each partition's edges, and then merges partitions in rounds and contracts them again.
 */
final class ContractionRounds {
  private static final int FAN_IN = 8;

  /** However small the budget, a task may hold this much. */
  private static final int LEAST_HELD = 1 << 18;

  private static final int SAMPLED_VERTICES = 1024;

  private final Contraction contraction;
  private final Settings settings;
  private JavaRDD<Edges> edges;
  private long size;

  ContractionRounds(JavaRDD<Edges> input, Contraction contraction, Settings settings) {
    this.contraction = contraction;
    this.settings = settings;
    this.edges = contractEach(input);
  }

  private JavaRDD<Edges> contractEach(JavaRDD<Edges> input) {
    Contraction how = contraction;
    Settings with = settings;
    long most = mostHeld(settings);
    JavaRDD<Edges> contracted =
        input
            .mapPartitions(
                batches -> Batches.flat(batches, () -> how.contract(batches, most, with)))
            .persist(StorageLevel.MEMORY_AND_DISK());
    size = Edges.count(contracted);
    return contracted;
  }

  /** Returns how many vertices a task may gather before it passes on what it has. */
  static long mostHeld(Settings settings) {
    return Math.max(LEAST_HELD, settings.driverBudget());
  }

  /** Merges for as long as a task would get no more than a few times the budget. */
  ContractionRounds mergeSmall() {
    return merge(4 * Math.min(settings.driverBudget(), 1L << 40));
  }

  /**
   * Merges until the rest is within the budget, is in one partition, or would give a task too much.
   */
  ContractionRounds merge(long mostForATask) {
    while (!fits() && edges.getNumPartitions() > 1 && size / groups() <= mostForATask) {
      JavaRDD<Edges> before = edges;
      edges = contractEach(gathered(groups()));
      before.unpersist(false);
    }
    return this;
  }

  private int groups() {
    return (edges.getNumPartitions() + FAN_IN - 1) / FAN_IN;
  }

  /** Returns the edges in fewer partitions. */
  JavaRDD<Edges> gathered(int groups) {
    JavaRDD<Tuple2<Integer, Edges>> addressed =
        edges.mapPartitionsWithIndex(
            (index, batches) ->
                Batches.whileAny(batches, () -> new Tuple2<>(index % groups, batches.next())),
            false);
    return Exchange.shuffle(addressed, groups).map(Tuple2::_2);
  }

  /** Returns whether the driver, or one task, may hold all that is left. */
  boolean fits() {
    return size <= settings.driverBudget();
  }

  /** Estimates the number of vertices from those whose hash is rare, to within a few percent. */
  static long vertices(JavaRDD<Edges> edges, long aboutAtLeast) {
    long rarity = Math.max(1, aboutAtLeast / SAMPLED_VERTICES);
    return rarity
        * edges
            .flatMap(
                batch ->
                    batch
                        .keys()
                        .filter(key -> HashCommon.murmurHash3(~key) % rarity == 0)
                        .distinct()
                        .iterator())
            .distinct(1)
            .count();
  }

  JavaRDD<Edges> edges() {
    return edges;
  }

  long size() {
    return size;
  }
}
