package io.graphws.algorithms.reachability;

import io.graphws.algorithms.internal.traversal.Peeling;
import io.graphws.algorithms.internal.vertices.Polling;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.IntRange;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An acyclic graph's vertices by level, their longest path from a source. No arc joins two of one
 * level, so a pass from level to level can take each in parallel.
 *
 * <p>A deep graph, such as a history, has levels too narrow for that, and would wait for one cache
 * miss after another. So it must be numbered in topological order, and passes go by number.
 */
final class Layers {
  /** A narrower level is done sooner than another worker could join in. */
  private static final int LEAST_SHARED = 512;

  private static final int FEW_LEVELS = 2048;
  private static final int WALKS = 8;

  final Adjacency forward;
  final Adjacency backward;
  final int[] levels;
  private final int[] order;

  /** Where each level starts in the order, and where the last ends. */
  private final int[] starts;

  private Layers(Adjacency forward, Adjacency backward, int[] levels, Engine engine) {
    this.forward = forward;
    this.backward = backward;
    this.levels = levels;
    int[] sorted = Vertices.sortedBy(levels, engine);
    this.order = sorted;
    this.starts =
        engine
            .range(0, sorted.length + 1)
            .where(i -> i == 0 || i == sorted.length || levels[sorted[i]] != levels[sorted[i - 1]]);
  }

  /** Takes rows in which every arc leads to a greater number. */
  static Layers ofOrdered(Adjacency forward, Engine engine) {
    return new Layers(forward, forward.transposed(engine), levels(forward, engine), engine);
  }

  /** Takes rows in any order. Returns null, and soon, if they have a cycle or a very long path. */
  static @Nullable Layers ifShallow(Graph graph, Engine engine) {
    Adjacency forward = graph.out();
    if (hasLongWalk(forward)) {
      return null;
    }
    Adjacency backward = graph.in(engine);
    int[] levels = Peeling.levels(forward, backward, maxShallowLevel(forward), engine);
    boolean peeled = Arrays.stream(levels).allMatch(level -> level != Vertices.NONE);
    return peeled ? new Layers(forward, backward, levels, engine) : null;
  }

  /** Follows first arcs from a few vertices, which spares most deep graphs their incoming arcs. */
  private static boolean hasLongWalk(Adjacency rows) {
    int most = maxShallowLevel(rows);
    for (long start = 0; start < rows.vertexCount(); start += 1 + rows.vertexCount() / WALKS) {
      int vertex = (int) start;
      for (int steps = 0; rows.degree(vertex) > 0; steps++) {
        if (steps > most) {
          return true;
        }
        vertex = rows.page(vertex).target(rows.start(vertex));
      }
    }
    return false;
  }

  private static int maxShallowLevel(Adjacency rows) {
    return Math.max(FEW_LEVELS, rows.vertexCount() / LEAST_SHARED);
  }

  /** Takes rows in which every arc leads to a greater number. */
  static int[] levels(Adjacency forward, Engine engine) {
    int[] levels = new int[forward.vertexCount()];
    for (int vertex = 0; vertex < levels.length; vertex++) {
      Polling.poll(vertex, engine);
      ArcPage page = forward.page(vertex);
      for (int arc = forward.start(vertex), end = forward.end(vertex); arc < end; arc++) {
        levels[page.target(arc)] = Math.max(levels[page.target(arc)], levels[vertex] + 1);
      }
    }
    return levels;
  }

  /** Returns each vertex's longest path to a sink. */
  int[] heights(Engine engine) {
    int[] heights = new int[levels.length];
    afterNeighbors(
        forward,
        vertex -> {
          ArcPage page = forward.page(vertex);
          for (int arc = forward.start(vertex), end = forward.end(vertex); arc < end; arc++) {
            heights[vertex] = Math.max(heights[vertex], heights[page.target(arc)] + 1);
          }
        },
        engine);
    return heights;
  }

  /**
   * Returns the vertex with the most paths of two arcs through it from each slice of the order, so
   * that paths at every depth meet one; or {@link Vertices#NONE} where there is none.
   */
  int[] bestConnected(int slices, Engine engine) {
    long count = order.length;
    return Vertices.ints(
        slices,
        slice -> {
          int best = Vertices.NONE;
          long most = 0;
          for (int i = (int) (count * slice / slices); i < count * (slice + 1) / slices; i++) {
            long paths = (long) forward.degree(order[i]) * backward.degree(order[i]);
            best = paths > most ? order[i] : best;
            most = Math.max(most, paths);
          }
          return best;
        },
        engine);
  }

  /**
   * Returns {@code length} words for each vertex. They start with a bit for each landmark that it
   * is or reaches, and then one for each that it is or is reached from.
   */
  long[] landmarkBits(int[] landmarks, int length, Engine engine) {
    if (order.length > Integer.MAX_VALUE / length) {
      throw new IllegalArgumentException(
          "the index takes at most " + Integer.MAX_VALUE / length + " strong components");
    }
    long[] bits = new long[order.length * length];
    int words = landmarks.length / Long.SIZE;
    for (int bit = 0; bit < landmarks.length; bit++) {
      if (landmarks[bit] != Vertices.NONE) {
        bits[landmarks[bit] * length + bit / Long.SIZE] = 1L << bit;
        bits[landmarks[bit] * length + words + bit / Long.SIZE] = 1L << bit;
      }
    }
    inherit(bits, words, length, engine);
    return bits;
  }

  /**
   * Of the {@code length} words of each vertex, the first few get the bits of all that it reaches,
   * and the next few those of all that reach it.
   */
  void inherit(long[] bits, int words, int length, Engine engine) {
    eachWay(
        rows -> {
          int first = rows == forward ? 0 : words;
          afterNeighbors(
              rows, vertex -> unite(rows, vertex, bits, first, first + words, length), engine);
        },
        engine);
  }

  /** Runs a job on the forward rows and on the backward: at once, if its passes can't be shared. */
  void eachWay(Consumer<Adjacency> job, Engine engine) {
    if (isDeep()) {
      engine.range(0, 2).forEachIndex(way -> job.accept(way == 0 ? forward : backward));
    } else {
      job.accept(forward);
      job.accept(backward);
    }
  }

  private boolean isDeep() {
    return starts.length - 2 > maxShallowLevel(forward);
  }

  private static void unite(
      Adjacency rows, int vertex, long[] bits, int from, int until, int length) {
    ArcPage page = rows.page(vertex);
    for (int word = from; word < until; word++) {
      long union = bits[vertex * length + word];
      for (int arc = rows.start(vertex), end = rows.end(vertex); arc < end; arc++) {
        union |= bits[page.target(arc) * length + word];
      }
      bits[vertex * length + word] = union;
    }
  }

  /** Visits each vertex after its neighbours in the given rows, which are one of the two here. */
  void afterNeighbors(Adjacency rows, IntConsumer visitor, Engine engine) {
    pass(rows == backward, visitor, engine);
  }

  /** Visits each vertex before those neighbours. */
  void beforeNeighbors(Adjacency rows, IntConsumer visitor, Engine engine) {
    pass(rows != backward, visitor, engine);
  }

  private void pass(boolean ascending, IntConsumer visitor, Engine engine) {
    if (isDeep()) {
      passByNumber(ascending, visitor, engine);
    } else {
      passByLevel(ascending, visitor, engine);
    }
  }

  private void passByNumber(boolean ascending, IntConsumer visitor, Engine engine) {
    for (int step = 0; step < levels.length; step++) {
      Polling.poll(step, engine);
      visitor.accept(ascending ? step : levels.length - 1 - step);
    }
  }

  private void passByLevel(boolean ascending, IntConsumer visitor, Engine engine) {
    IntRange.Kernel visit =
        (from, until) -> {
          for (int i = from; i < until; i++) {
            visitor.accept(order[i]);
          }
        };
    for (int step = 0; step < starts.length - 1; step++) {
      Polling.poll(step, engine);
      int level = ascending ? step : starts.length - 2 - step;
      if (starts[level + 1] - starts[level] < LEAST_SHARED) {
        visit.run(starts[level], starts[level + 1]);
      } else {
        engine.range(starts[level], starts[level + 1]).forEach(visit);
      }
    }
  }
}
