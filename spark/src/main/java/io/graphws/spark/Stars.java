package io.graphws.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/**
 * One level of star contraction, after Reif's random mate. Each vertex tosses a coin, and a tail
 * hooks to the least of its lesser neighbours that are heads. So a star is named by its least key.
 * Each level takes away a part of the vertices, however long the paths are, and no task holds more
 * than its share of them.
 */
final class Stars {
  private final Exchange exchange;

  /** From each hooked vertex to its head, at the vertex's owner. */
  private final JavaRDD<Links> hooks;

  private final JavaRDD<Bridges> bridges;

  /**
   * Edges between stars.
   *
   * @param witnesses for each, the edge between their members that it stands for
   */
  @DefaultSerializer(JavaSerializer.class)
  private record Bridges(Edges edges, Edges witnesses) implements Serializable {}

  /**
   * Takes edges that are the same whenever they are computed.
   *
   * @param heads the chance of a head
   */
  Stars(JavaRDD<Edges> edges, int level, double heads, Exchange exchange, Settings settings) {
    long most = ContractionRounds.mostHeld(settings);
    this.exchange = exchange;
    this.hooks =
        exchange
            .send(edges, (batch, out) -> propose(batch, level, heads, out))
            .mapPartitions(proposals -> Batches.one(new Links().with(proposals, Math::min)))
            .persist(StorageLevel.MEMORY_AND_DISK());
    JavaRDD<Letter> atSources = exchange.send(edges, Stars::toSources);
    JavaRDD<Letter> atTargets = exchange.respond(hooks, atSources, Stars::toTargets);
    // Which bridges a forest keeps depends on the order in which they arrive.
    this.bridges =
        Checkpoints.save(
            exchange
                .respond(hooks, atTargets, Stars::toBridges)
                .mapPartitions(letters -> Batches.flat(letters, () -> needed(letters, most))));
  }

  private static void propose(Edges batch, int level, double heads, Outbox out) {
    for (int edge = 0; edge < batch.size(); edge++) {
      long low = Math.min(batch.source(edge), batch.target(edge));
      long high = Math.max(batch.source(edge), batch.target(edge));
      if (toss(low, level) < heads && toss(high, level) >= heads) {
        out.about(high).key(low);
      }
    }
  }

  private static double toss(long key, int level) {
    return (Keys.hash(key, level) >>> 11) * 0x1p-53;
  }

  /** Sends each edge to the owner of its source. */
  static void toSources(Edges batch, Outbox out) {
    for (int edge = 0; edge < batch.size(); edge++) {
      out.about(batch.source(edge)).key(batch.target(edge));
    }
  }

  private static void toTargets(Links heads, Letter letter, Outbox out) {
    while (letter.hasMore()) {
      long source = letter.key();
      out.about(letter.key()).key(source).key(heads.of(source));
    }
  }

  private static void toBridges(Links heads, Letter letter, Outbox out) {
    while (letter.hasMore()) {
      long target = letter.key();
      long source = letter.key();
      long first = letter.key();
      long second = heads.of(target);
      if (first != second) {
        out.toOwnerOf(pair(first, second)).key(first).key(second).key(source).key(target);
      }
    }
  }

  /** Spreads a hub's edges over all the partitions, and is the same in either order. */
  private static long pair(long first, long second) {
    return HashCommon.mix(first) + HashCommon.mix(second);
  }

  private static List<Bridges> needed(Iterator<Letter> letters, long most) {
    GrowingForest forest = new GrowingForest();
    Edges.Batcher edges = new Edges.Batcher();
    Edges.Batcher witnesses = new Edges.Batcher();
    while (letters.hasNext() && forest.vertexCount() <= most) {
      for (Letter letter = letters.next(); letter.hasMore(); ) {
        long first = letter.key();
        long second = letter.key();
        long source = letter.key();
        long target = letter.key();
        if (forest.addEdge(first, second)) {
          edges.next().add(first, second);
          witnesses.next().add(source, target);
        }
      }
    }
    return IntStream.range(0, edges.batches.size())
        .mapToObj(i -> new Bridges(edges.batches.get(i), witnesses.batches.get(i)))
        .toList();
  }

  /** Returns the next level's edges. */
  JavaRDD<Edges> contracted() {
    return bridges.map(Bridges::edges);
  }

  /** Gives each vertex the label of its star. */
  JavaRDD<Links> labels(JavaRDD<Links> ofStars) {
    JavaRDD<Letter> questions =
        exchange.send(hooks, (own, out) -> own.forEach((key, head) -> out.about(head).key(key)));
    JavaRDD<Letter> answers =
        exchange.respond(
            ofStars,
            questions,
            (labels, letter, out) -> {
              while (letter.hasMore()) {
                long label = labels.of(letter.key());
                out.about(letter.key()).key(label);
              }
            });
    return overlaid(ofStars, answers);
  }

  /**
   * A vertex's parent is its head. But a star hangs from its parent by one member, which gets the
   * parent outside, and becomes the parent of its head.
   */
  JavaRDD<Links> parents(JavaRDD<Links> ofStars) {
    JavaRDD<Links> wanted =
        exchange
            .send(
                ofStars,
                (own, out) ->
                    own.forEach(
                        (star, parent) -> out.toOwnerOf(pair(star, parent)).key(star).key(parent)))
            .mapPartitions(pairs -> Batches.one(new Links().with(pairs)));
    JavaRDD<Edges> changes =
        wanted.zipPartitions(bridges, (own, all) -> changes(Batches.only(own), all).iterator());
    return overlaid(hooks, exchange.send(changes, Stars::toSources));
  }

  private static List<Edges> changes(Links parents, Iterator<Bridges> all) {
    Edges.Batcher changes = new Edges.Batcher();
    LongSet hung = new LongOpenHashSet(); // two bridges may join the same two stars
    all.forEachRemaining(
        some -> {
          LongList stars = some.edges().ends;
          LongList members = some.witnesses().ends;
          for (int end = 0; end < stars.size(); end++) {
            long star = stars.getLong(end);
            if (parents.of(star) == stars.getLong(end ^ 1) && hung.add(star)) {
              changes.next().add(members.getLong(end), members.getLong(end ^ 1));
              if (members.getLong(end) != star) {
                changes.next().add(star, members.getLong(end));
              }
            }
          }
        });
    return changes.batches;
  }

  private static JavaRDD<Links> overlaid(JavaRDD<Links> links, JavaRDD<Letter> pairs) {
    return links.zipPartitions(pairs, (own, inbox) -> Batches.one(Batches.only(own).with(inbox)));
  }

  void drop() {
    hooks.unpersist(false);
    Checkpoints.drop(bridges);
  }
}
