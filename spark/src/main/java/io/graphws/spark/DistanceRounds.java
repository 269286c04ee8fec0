package io.graphws.spark;

import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/**
 * Distances from some sources, in {@link Rounds}. A partition runs Dijkstra's algorithm from the
 * vertices that came nearer in the last round, and tells their owners of any others that do.
 *
 * @param byHops whether each arc counts as 1, whatever its weight
 * @param limit the greatest distance of interest
 */
record DistanceRounds(Ranges ranges, LongList sources, boolean byHops, double limit)
    implements Rounds.Search<DistanceRounds.State> {
  private static final double UNREACHED = Double.POSITIVE_INFINITY;

  /** The distances of a shard's vertices, and of the keys that it owns but has no arc at. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record State(double[] distances, Long2DoubleOpenHashMap sinks) implements Serializable {}

  /** Returns a row for each key that is reached, with its distance. */
  JavaRDD<Row> run(Placement placement) {
    return Rounds.of(placement, this).states().flatMap(pair -> rows(pair._1(), pair._2()));
  }

  private static Iterator<Row> rows(Shard shard, State state) {
    Stream<Row> own =
        shard
            .own()
            .filter(vertex -> state.distances()[vertex] < UNREACHED)
            .mapToObj(
                vertex -> RowFactory.create(shard.block().key(vertex), state.distances()[vertex]));
    Stream<Row> sinks =
        state.sinks().long2DoubleEntrySet().stream()
            .map(sink -> RowFactory.create(sink.getLongKey(), sink.getDoubleValue()));
    return Stream.concat(own, sinks).iterator();
  }

  @Override
  public State start(Shard shard, Outbox out) {
    double[] distances = new double[shard.size()];
    Arrays.fill(distances, UNREACHED);
    Search search = new Search(shard, new State(distances, new Long2DoubleOpenHashMap()));
    sources
        .longStream()
        .filter(key -> ranges.owner(key) == shard.partition())
        .forEach(key -> search.receive(key, 0));
    return search.settle(out);
  }

  @Override
  public State advance(Shard shard, State before, Iterator<Letter> inbox, Outbox out) {
    Search search =
        new Search(shard, new State(before.distances().clone(), before.sinks().clone()));
    inbox.forEachRemaining(
        letter -> {
          while (letter.hasMore()) {
            search.receive(letter.key(), letter.real());
          }
        });
    return search.settle(out);
  }

  /** One partition's round. Only its own vertices go through the heap, as no arc leaves another. */
  private final class Search {
    private final Shard shard;
    private final State state;
    private final double[] distances;
    private final DoubleHeapIndirectPriorityQueue nearest;
    private final BitSet toTell = new BitSet();

    Search(Shard shard, State state) {
      this.shard = shard;
      this.state = state;
      this.distances = state.distances();
      this.nearest = new DoubleHeapIndirectPriorityQueue(distances);
    }

    void receive(long key, double length) {
      int vertex = shard.block().find(key);
      if (vertex < 0) {
        state.sinks().mergeDouble(key, length, Math::min);
      } else {
        offer(vertex, length);
      }
    }

    State settle(Outbox out) {
      Adjacency rows = shard.out();
      while (!nearest.isEmpty()) {
        int vertex = nearest.dequeue();
        ArcPage page = rows.page(vertex);
        for (int arc = rows.start(vertex), end = rows.end(vertex); arc < end; arc++) {
          offer(page.target(arc), distances[vertex] + (byHops ? 1 : page.weight(arc)));
        }
      }
      toTell.stream()
          .forEach(
              vertex -> {
                long key = shard.block().key(vertex);
                out.to(ranges.owner(key)).key(key).real(distances[vertex]);
              });
      out.reportAnyNews();
      return state;
    }

    private void offer(int vertex, double length) {
      if (length == UNREACHED && distances[vertex] == UNREACHED) {
        throw new BadEdgeException(
            "the weights along a path add up to more than a double can hold");
      }
      if (length < distances[vertex] && length <= limit) {
        distances[vertex] = length;
        if (!shard.owns(vertex)) {
          toTell.set(vertex);
        } else if (nearest.contains(vertex)) {
          nearest.changed(vertex);
        } else {
          nearest.enqueue(vertex);
        }
      }
    }
  }
}
