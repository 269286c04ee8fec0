package io.graphws.spark;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/** Shrinks each partition's edges, and then merges partitions in rounds and shrinks them again. */
final class Merging {
  private static final int FAN_IN = 8;
  private static final int PIECE = 1 << 16;

  /**
   * A task shrinks what it has whenever it has read this many more edges, or as many as it kept.
   */
  private static final int LEAST_GULP = 1 << 21;

  private final Shrinker shrinker;
  private final Settings settings;
  private JavaRDD<Edges> edges;
  private long size;

  Merging(JavaRDD<Edges> input, Shrinker shrinker, Settings settings) {
    this.shrinker = shrinker;
    this.settings = settings;
    this.edges = shrinkEach(input);
  }

  private JavaRDD<Edges> shrinkEach(JavaRDD<Edges> input) {
    Shrinker how = shrinker;
    Settings with = settings;
    JavaRDD<Edges> shrunk =
        input
            .mapPartitions(
                batches -> with.withEngine(engine -> pieces(shrink(batches, how, engine))))
            .persist(StorageLevel.MEMORY_AND_DISK());
    size = shrunk.map(batch -> (long) batch.size()).fold(0L, Long::sum);
    return shrunk;
  }

  private static Edges shrink(Iterator<Edges> batches, Shrinker shrinker, Engine engine) {
    Edges kept = new Edges();
    while (batches.hasNext()) {
      GraphBuilder builder = Graph.builder().directed(shrinker == Shrinker.CONDENSATION);
      kept.addTo(builder);
      for (long read = 0; read < Math.max(LEAST_GULP, kept.size()) && batches.hasNext(); ) {
        Edges batch = batches.next();
        batch.addTo(builder);
        read += batch.size();
      }
      kept = shrinker.shrink(builder.build(engine), engine);
    }
    return kept;
  }

  private static Iterator<Edges> pieces(Edges whole) {
    return IntStream.range(0, (whole.size() + PIECE - 1) / PIECE)
        .mapToObj(
            index -> {
              Edges piece = new Edges();
              piece.ends.addAll(
                  whole.ends.subList(
                      2 * index * PIECE,
                      (int) Math.min(whole.ends.size(), 2L * (index + 1) * PIECE)));
              return piece;
            })
        .iterator();
  }

  /**
   * Merges until the rest fits on the driver, is in one partition, or would give a task too much.
   */
  Merging run(long mostForATask) {
    while (!fitsOnDriver() && edges.getNumPartitions() > 1 && size / groups() <= mostForATask) {
      JavaRDD<Edges> before = edges;
      int groups = groups();
      edges =
          shrinkEach(
              Shuffles.deliver(
                  before.mapPartitionsWithIndex(
                      (index, batches) ->
                          Batches.whileAny(
                              batches, () -> new Tuple2<>(index % groups, batches.next())),
                      false),
                  groups));
      before.unpersist(false);
    }
    // A task that is run again may keep other edges, so what follows must all see one version.
    JavaRDD<Edges> cached = edges;
    edges = cached.map(batch -> batch); // only an RDD that no job has used can be checkpointed
    edges.checkpoint();
    edges.count();
    cached.unpersist(false);
    return this;
  }

  private int groups() {
    return (edges.getNumPartitions() + FAN_IN - 1) / FAN_IN;
  }

  boolean fitsOnDriver() {
    return size <= settings.driverBudget();
  }

  JavaRDD<Edges> edges() {
    return edges;
  }
}
