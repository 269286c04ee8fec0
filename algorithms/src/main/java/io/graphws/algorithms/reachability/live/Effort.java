package io.graphws.algorithms.reachability.live;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/** Counts the steps of one update, and lets a long one be cancelled. */
final class Effort {
  private static final int STEPS_PER_CHECK = 4096;
  private static final int ARCS_PER_SAMPLE = 32;

  private final Engine engine;
  private long steps;
  private long nextCheck = STEPS_PER_CHECK;

  Effort(Engine engine) {
    this.engine = engine;
  }

  long steps() {
    return steps;
  }

  /** Returns a vertex's row, and counts a step for it and for each arc. */
  Row scan(Rows rows, int vertex) {
    Row row = rows.of(vertex);
    spend(1L + row.size);
    return row;
  }

  /**
   * Shows a test the vertex's neighbours, some perhaps twice, until it accepts one. Returns that
   * one, or {@link Vertices#NONE}.
   *
   * <p>A long row is sampled first. Removals in order leave the arcs that would do at one end, and
   * each search from the other would be longer than the last.
   */
  int find(Rows rows, int vertex, IntPredicate wanted) {
    Row row = rows.of(vertex);
    int samples = row.size / ARCS_PER_SAMPLE;
    int found = Vertices.NONE;
    int tried = -samples;
    for (; tried < row.size && found == Vertices.NONE; tried++) {
      int arc = tried < 0 ? Math.floorMod(HashCommon.murmurHash3(tried), row.size) : tried;
      found = wanted.test(row.target(arc)) ? row.target(arc) : Vertices.NONE;
    }
    spend(1L + samples + tried);
    return found;
  }

  private void spend(long more) {
    steps += more;
    if (steps > nextCheck) {
      nextCheck = steps + STEPS_PER_CHECK;
      engine.checkCancelled();
    }
  }

  interface ArcTest {
    boolean test(int from, int to);
  }

  /** Goes on from a vertex along each arc that {@code follows} accepts, and from there in turn. */
  void flood(Rows rows, int start, ArcTest follows) {
    IntArrayList open = IntArrayList.of(start);
    while (!open.isEmpty()) {
      int vertex = open.popInt();
      Row row = scan(rows, vertex);
      for (int arc = 0; arc < row.size; arc++) {
        if (follows.test(vertex, row.target(arc))) {
          open.push(row.target(arc));
        }
      }
    }
  }
}
