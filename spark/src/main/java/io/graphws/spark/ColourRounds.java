package io.graphws.spark;

import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Serializable;
import java.util.BitSet;
import java.util.Iterator;
import java.util.stream.IntStream;

/**
 * Colours each vertex by the first of those that reach it, in a random order, in {@link Rounds}.
 * Whatever reaches a vertex's colour reaches the vertex. So a partition also asks for the colours
 * of its colours, and a long path takes few rounds.
 *
 * @param seed chooses the order
 */
record ColourRounds(Ranges ranges, int seed) implements Rounds.Search<ColourRounds.State> {
  /** A vertex, and a colour for it. These alone would give the answer, and only they are news. */
  private static final int OFFER = 0;

  /** A colour that the sender has. */
  private static final int QUESTION = 1;

  /** That colour, and an earlier one that its own vertex has. */
  private static final int ANSWER = 2;

  /** The colour, which is a key, of each of a shard's vertices. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record State(long[] colours) implements Serializable {}

  @Override
  public State start(Shard shard, Outbox out) {
    long[] colours = IntStream.range(0, shard.size()).mapToLong(shard.block()::key).toArray();
    BitSet changed = new BitSet();
    changed.set(shard.first(), shard.until());
    return spread(shard, colours, changed, out);
  }

  @Override
  public State advance(Shard shard, State before, Iterator<Letter> inbox, Outbox out) {
    long[] colours = before.colours().clone();
    BitSet changed = new BitSet();
    Long2LongOpenHashMap earlier = new Long2LongOpenHashMap();
    inbox.forEachRemaining(
        letter -> {
          while (letter.hasMore()) {
            int kind = letter.index();
            long key = letter.key();
            int vertex = kind == ANSWER ? -1 : shard.block().find(key);
            if (kind == ANSWER) {
              earlier.put(key, letter.key());
            } else if (kind == OFFER) {
              long colour = letter.key();
              if (vertex >= 0 && lower(colours, vertex, colour)) { // any other leads nowhere
                changed.set(vertex);
              }
            } else if (before.colours()[vertex] != key) {
              // By the old colour, so that a task that is run again answers the same in any order.
              out.to(letter.sender).index(ANSWER).key(key).key(before.colours()[vertex]);
            }
          }
        });
    for (int vertex = shard.first(); vertex < shard.until() && !earlier.isEmpty(); vertex++) {
      long old = before.colours()[vertex];
      if (lower(colours, vertex, earlier.getOrDefault(old, old))) {
        changed.set(vertex);
      }
    }
    return spread(shard, colours, changed, out);
  }

  private long rank(long key) {
    return Keys.hash(key, seed);
  }

  private boolean lower(long[] colours, int vertex, long colour) {
    boolean isEarlier = rank(colour) < rank(colours[vertex]);
    colours[vertex] = isEarlier ? colour : colours[vertex];
    return isEarlier;
  }

  /** The earliest colour goes first, so no vertex is searched twice. */
  private State spread(Shard shard, long[] colours, BitSet changed, Outbox out) {
    int[] starts = changed.stream().toArray();
    IntArrays.quickSort(starts, (a, b) -> Long.compare(rank(colours[a]), rank(colours[b])));
    BitSet reached = new BitSet();
    IntArrayList stack = new IntArrayList();
    Adjacency rows = shard.out();
    for (int start : starts) {
      for (int vertex = reached.get(start) ? -1 : start;
          vertex >= 0;
          vertex = stack.isEmpty() ? -1 : stack.popInt()) {
        ArcPage page = rows.page(vertex);
        for (int arc = rows.start(vertex), end = rows.end(vertex); arc < end; arc++) {
          if (lower(colours, page.target(arc), colours[vertex])) {
            reached.set(page.target(arc));
            stack.push(page.target(arc));
          }
        }
      }
    }
    reached.clear(shard.first(), shard.until());
    reached.stream()
        .forEach(vertex -> write(OFFER, shard.block().key(vertex), out).key(colours[vertex]));
    if (!reached.isEmpty()) {
      out.toDriver();
    }
    LongSet asked = new LongOpenHashSet();
    for (int vertex = shard.first(); vertex < shard.until(); vertex++) {
      if (colours[vertex] != shard.block().key(vertex) && asked.add(colours[vertex])) {
        write(QUESTION, colours[vertex], out);
      }
    }
    return new State(colours);
  }

  private Outbox.Sheet write(int kind, long key, Outbox out) {
    return out.to(ranges.owner(key)).index(kind).key(key);
  }
}
