package io.graphws.algorithms.trees;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Progress;
import io.graphws.engine.SpawnRule;
import io.graphws.engine.Spawning;
import io.graphws.engine.TaskSink;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Follows one path at a time, which is quickest while the next vertex is likely to be in cache. */
final class Descent implements DfsWorker {
  private static final int CLAIMS_PER_REPORT = 4096;

  private static final int SHORT_ROW = 8;

  private final Adjacency out;

  private final Claims claims;
  private final Spawning spawning;
  private final Progress progress;
  private @Nullable SpawnRule rule;

  /** Continuations from {@code oldest} up to {@code top} are private; earlier ones were shared. */
  private long[] frames = new long[64];

  private int oldest;
  private int top;
  private int tree;
  private int unreported;

  Descent(Adjacency out, Claims claims, Spawning spawning, Progress progress) {
    this.out = out;

    this.claims = claims;
    this.spawning = spawning;
    this.progress = progress;
  }

  @Override
  public void process(int[] tasks, int count, TaskSink sink) {
    for (int i = 0; i < count; i++) {
      search(tasks[i], sink);
    }
  }

  private void search(int vertex, TaskSink sink) {
    if (rule == null) {
      rule = sink.newSpawnRule(spawning);
    }
    oldest = 0;
    top = 0;
    tree = claims.treeOf(vertex);
    descend(vertex, claims.arcsDone(vertex, tree), rule, sink);
    while (top > oldest) {
      long frame = frames[--top];
      descend((int) (frame >>> 32), (int) frame, rule, sink);
    }
  }

  /** Goes down from a continuation until it meets a vertex with no arc left. */
  private void descend(int start, int arcsDone, SpawnRule spawns, TaskSink sink) {
    int vertex = start;
    for (int done = arcsDone; vertex != Vertices.NONE; done = 0) {
      vertex = nextChild(vertex, done, spawns, sink);
    }
  }

  /** Goes through a vertex's arcs until one leads to a child that is to be entered in place. */
  private int nextChild(int vertex, int arcsDone, SpawnRule spawns, TaskSink sink) {
    ArcPage page = out.page(vertex);
    int end = out.end(vertex);
    int degree = end - out.start(vertex);
    int first = firstArc(page, vertex, end - degree, degree);
    for (int done = arcsDone; done < degree; done++) {
      int child = page.target(done < end - first ? first + done : first + (done - degree));
      if (!claim(child, vertex)) {
        continue;
      }
      if (!spawns.queuesChild(top)) {
        if (done + 1 < degree) {
          suspend(vertex, done + 1, sink);
        }
        return child;
      }
      sink.share(child);
    }
    return Vertices.NONE;
  }

  /**
   * A short row is taken from the vertex's own id upward, and then round. Where near ids are near
   * in the graph, as in grids and roads, the search then moves through memory in order.
   */
  private static int firstArc(ArcPage page, int vertex, int start, int degree) {
    int first = start;
    for (int i = 0; degree <= SHORT_ROW && i < degree; i++) {
      first += (page.target(start + i) - vertex) >>> 31;
    }
    return first;
  }

  private boolean claim(int child, int parent) {
    if (claims.isOpen(child, tree) == 0 || !claims.claim(child, parent, tree)) {
      return false;
    }
    if (++unreported == CLAIMS_PER_REPORT) {
      progress.advance(unreported);
      unreported = 0;
    }
    return true;
  }

  private void suspend(int vertex, int arcsDone, TaskSink sink) {
    if (top == frames.length) {
      frames = Arrays.copyOf(frames, 2 * top);
    }
    frames[top++] = (long) vertex << 32 | arcsDone;
    if (sink.isWanted()) {
      long frame = frames[oldest++];
      claims.setArcsDone((int) (frame >>> 32), tree, (int) frame);
      sink.share((int) (frame >>> 32));
    }
  }
}
