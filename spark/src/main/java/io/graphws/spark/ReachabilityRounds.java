package io.graphws.spark;

import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.Serializable;
import java.util.BitSet;
import java.util.Iterator;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/** The vertices that some sources reach, in {@link Rounds}. A letter lists keys. */
record ReachabilityRounds(Ranges ranges, LongList sources, Settings settings)
    implements Rounds.Search<ReachabilityRounds.State> {
  /** A shard's marks, and the keys that it owns but has no arc at. */
  record State(BitSet marked, LongOpenHashSet sinks) implements Serializable {}

  /** Returns a row for each key that is reached. */
  JavaRDD<Row> run(Placement placement) {
    return Rounds.of(placement, this).states().flatMap(pair -> rows(pair._1(), pair._2()));
  }

  private static Iterator<Row> rows(Shard shard, State state) {
    LongStream own = shard.own().filter(state.marked()::get).mapToLong(shard.block()::key);
    return LongStream.concat(own, state.sinks().longStream())
        .mapToObj(key -> RowFactory.create(key))
        .iterator();
  }

  @Override
  public State start(Shard shard, Outbox out) {
    LongList own = new LongArrayList(sources);
    own.removeIf((long key) -> ranges.owner(key) != shard.partition());
    return search(shard, new State(new BitSet(), new LongOpenHashSet()), own, out);
  }

  @Override
  public State advance(Shard shard, State before, Iterator<Letter> inbox, Outbox out) {
    LongList reached = new LongArrayList();
    inbox.forEachRemaining(
        letter -> {
          while (letter.hasMore()) {
            reached.add(letter.key());
          }
        });
    return search(
        shard, new State((BitSet) before.marked().clone(), before.sinks().clone()), reached, out);
  }

  private State search(Shard shard, State next, LongList reached, Outbox out) {
    boolean[] fresh = new boolean[shard.size()];
    IntArrayList seeds = new IntArrayList();
    reached.forEach(
        (long key) -> {
          int vertex = shard.block().find(key);
          if (vertex < 0) {
            next.sinks().add(key);
          } else if (!fresh[vertex] && !next.marked().get(vertex)) {
            fresh[vertex] = true;
            seeds.add(vertex);
          }
        });
    settings.withEngine(
        engine -> traverse(shard.out(), seeds.toIntArray(), next.marked(), fresh, engine));
    for (int vertex = 0; vertex < fresh.length; vertex++) {
      if (fresh[vertex]) {
        next.marked().set(vertex);
        if (!shard.owns(vertex)) {
          long key = shard.block().key(vertex);
          out.to(ranges.owner(key)).key(key);
        }
      }
    }
    out.reportAnyNews();
    return next;
  }

  private static boolean[] traverse(
      Adjacency out, int[] seeds, BitSet marked, boolean[] fresh, Engine engine) {
    engine
        .worklist()
        .visit(
            seeds,
            (vertex, sink) -> {
              for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
                int target = out.page(vertex).target(arc);
                if (!fresh[target] && !marked.get(target)) {
                  fresh[target] = true;
                  sink.put(target);
                }
              }
            });
    return fresh;
  }
}
