package io.graphws.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * One step towards the strong components of a graph that no task can hold. Each vertex gets the
 * first that reaches it, and the first that it reaches. If those are one vertex, it is in that
 * one's component. Otherwise its component lies within its class, the vertices with the same two. A
 * class that one task can hold is finished there, and the others are left for the next step.
 */
final class Colouring {
  /** Joins, with no direction, the members of each component that is now known. */
  final JavaRDD<Edges> found;

  /** The edges within the large classes. */
  final JavaRDD<Edges> left;

  /**
   * The class of each own vertex of a shard whose component is still open, and stars for the rest.
   */
  @DefaultSerializer(JavaSerializer.class)
  private record Classes(Long2LongOpenHashMap open, List<Edges> stars) implements Serializable {}

  /** Edges within classes, and the class of each. */
  @DefaultSerializer(JavaSerializer.class)
  private record Inner(Edges edges, LongArrayList classes) implements Serializable {}

  /** Takes edges that are the same whenever they are computed. Both results are checkpoints. */
  Colouring(JavaRDD<Edges> edges, int step, int partitions, Settings settings) {
    Ranges ranges = new Ranges(edges, partitions);
    Exchange exchange = ranges.exchange;
    JavaRDD<Shard> forward = ranges.place(edges, Ranges.Direction.FORWARD, settings);
    JavaRDD<Shard> backward = ranges.place(edges, Ranges.Direction.BACKWARD, settings);
    ColourRounds colours = new ColourRounds(ranges, step);
    Rounds<Shard, ColourRounds.State> above = Rounds.of(new Placement(ranges, forward), colours);
    Rounds<Shard, ColourRounds.State> below = Rounds.of(new Placement(ranges, backward), colours);
    JavaRDD<Classes> classes =
        above
            .states()
            .zip(below.states())
            .map(pair -> classes(pair._1(), pair._2()))
            .persist(StorageLevel.MEMORY_AND_DISK());
    JavaRDD<Letter> arcs =
        exchange.send(
            forward.zip(classes).rdd().toJavaRDD(),
            (own, out) -> toTargets(own._1(), own._2(), ranges, out));
    JavaRDD<Inner> inner =
        classes
            .zipPartitions(
                arcs,
                (own, inbox) -> {
                  Classes here = Batches.only(own);
                  return Batches.whileAny(inbox, () -> inner(inbox, here));
                })
            .persist(StorageLevel.MEMORY_AND_DISK());
    LongSet large = large(inner, settings.driverBudget(), exchange.partitions());
    JavaRDD<Edges> finished =
        exchange
            .send(inner, (some, out) -> toClasses(some, large, out))
            .mapPartitions(
                inbox -> settings.withEngine(engine -> finish(inbox, engine)).iterator());
    this.found = Checkpoints.save(classes.flatMap(own -> own.stars().iterator()).union(finished));
    this.left = Checkpoints.save(inner.map(some -> within(some, large)));
    above.drop();
    below.drop();
    Stream.of(forward, backward, classes, inner).forEach(Checkpoints::drop);
  }

  /** A vertex that either shard lacks has no arc in or none out, and so is a component alone. */
  private static Classes classes(
      Tuple2<Shard, ColourRounds.State> above, Tuple2<Shard, ColourRounds.State> below) {
    Long2LongOpenHashMap open = new Long2LongOpenHashMap();
    Edges.Batcher stars = new Edges.Batcher();
    for (int vertex = above._1().first(); vertex < above._1().until(); vertex++) {
      long key = above._1().block().key(vertex);
      int twin = below._1().block().find(key);
      if (twin >= 0) {
        long first = above._2().colours()[vertex];
        long second = below._2().colours()[twin];
        if (first != second) { // two classes with one hash only leave more for later
          open.put(key, HashCommon.murmurHash3(first) + second);
        } else if (first != key) {
          stars.next().add(key, first);
        }
      }
    }
    return new Classes(open, stars.batches);
  }

  private static void toTargets(Shard shard, Classes classes, Ranges ranges, Outbox out) {
    for (int vertex = shard.first(); vertex < shard.until(); vertex++) {
      long source = shard.block().key(vertex);
      if (classes.open().containsKey(source)) {
        long own = classes.open().get(source);
        for (int next : shard.out().neighbors(vertex)) {
          long target = shard.block().key(next);
          out.to(ranges.owner(target)).key(source).key(target).key(own);
        }
      }
    }
  }

  private static Inner inner(Iterator<Letter> arcs, Classes classes) {
    Inner inner = new Inner(new Edges(), new LongArrayList());
    while (arcs.hasNext() && inner.edges().size() < Edges.BATCH) {
      for (Letter letter = arcs.next(); letter.hasMore(); ) {
        long source = letter.key();
        long target = letter.key();
        long ofSource = letter.key();
        if (classes.open().getOrDefault(target, ~ofSource) == ofSource) {
          inner.edges().add(source, target);
          inner.classes().add(ofSource);
        }
      }
    }
    return inner;
  }

  /** Returns the classes with more edges than the budget. */
  private static LongSet large(JavaRDD<Inner> inner, long budget, int partitions) {
    return new LongOpenHashSet(
        inner
            .flatMapToPair(
                some -> {
                  Long2LongOpenHashMap counts = new Long2LongOpenHashMap();
                  some.classes().forEach((long each) -> counts.addTo(each, 1));
                  return counts.long2LongEntrySet().stream()
                      .map(count -> new Tuple2<>(count.getLongKey(), count.getLongValue()))
                      .iterator();
                })
            .reduceByKey(Long::sum, (int) Math.ceil(Math.sqrt(partitions)))
            .filter(count -> count._2() > budget)
            .keys()
            .collect());
  }

  private static void toClasses(Inner some, LongSet large, Outbox out) {
    for (int edge = 0; edge < some.edges().size(); edge++) {
      long own = some.classes().getLong(edge);
      if (!large.contains(own)) {
        out.toOwnerOf(own).key(some.edges().source(edge)).key(some.edges().target(edge));
      }
    }
  }

  private static Edges within(Inner some, LongSet large) {
    Edges kept = new Edges();
    for (int edge = 0; edge < some.edges().size(); edge++) {
      if (large.contains(some.classes().getLong(edge))) {
        kept.add(some.edges().source(edge), some.edges().target(edge));
      }
    }
    return kept;
  }

  private static List<Edges> finish(Iterator<Letter> arcs, Engine engine) {
    GraphBuilder builder = Graph.builder();
    arcs.forEachRemaining(
        letter -> {
          while (letter.hasMore()) {
            builder.addEdge(letter.key(), letter.key());
          }
        });
    return StrongComponents.labels(builder.build(engine), engine);
  }
}
