package io.graphws.algorithms.trees;

import io.graphws.engine.Progress;
import io.graphws.engine.SpawnRule;
import io.graphws.engine.Spawning;
import io.graphws.engine.TaskSink;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.ArcPage;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A single {@link Descent} of a large graph waits for a cache miss at every step. So this
 * interleaves many, which act as more of SLAW's workers would: each lane enters one child a round,
 * and one that meets a dead end goes on with the newest continuation of any.
 */
final class Lanes implements DfsWorker {
  static final int LANES = 64;

  /** The arcs of a row that a lane looks at together. */
  private static final int WINDOW = 8;

  private static final int CLAIMS_PER_REPORT = 4096;

  private final Adjacency out;
  private final Claims claims;
  private final Spawning spawning;
  private final Progress progress;

  /** Frames below {@link #oldest} have been shared. */
  private final Frames stack = new Frames();

  private final Frames lanes = new Frames();
  private final Frames children = new Frames();

  /** For each lane, its next arc and its row's end. */
  private final int[] arcs = new int[LANES];

  private final int[] ends = new int[LANES];

  /** Where each lane's window starts in the arrays below. */
  private final int[] windows = new int[LANES + 1];

  private final int[] targets = new int[LANES * WINDOW];

  /** For each target, first the tree that wants it, and then 1 if it is open to that tree. */
  private final int[] open = new int[LANES * WINDOW];

  private @Nullable SpawnRule rule;
  private int oldest;
  private long claimed;
  private long reported;

  Lanes(Adjacency out, Claims claims, Spawning spawning, Progress progress) {
    this.out = out;
    this.claims = claims;
    this.spawning = spawning;
    this.progress = progress;
  }

  @Override
  public void process(int[] tasks, int count, TaskSink sink) {
    if (rule == null) {
      rule = sink.newSpawnRule(spawning);
    }
    start(tasks, count);
    while (stack.size > oldest) {
      advance(rule, sink);
      if (stack.size > oldest + LANES && sink.isWanted()) {
        claims.setArcsDone(stack.vertices[oldest], stack.trees[oldest], stack.arcsDone[oldest]);
        sink.share(stack.vertices[oldest++]);
      }
    }
  }

  @Override
  public int[] sprout(int[] roots, int count, BooleanSupplier goesOn, TaskSink sink) {
    start(roots, count);
    while (stack.size > 0 && goesOn.getAsBoolean()) {
      advance(null, sink);
    }
    return Arrays.copyOf(stack.vertices, stack.size);
  }

  private void start(int[] vertices, int count) {
    oldest = 0;
    stack.size = 0;
    stack.reserve(count);
    for (int i = 0; i < count; i++) {
      int tree = claims.treeOf(vertices[i]);
      stack.push(vertices[i], tree, claims.arcsDone(vertices[i], tree));
    }
  }

  /** One round, in stages so that the lanes' misses overlap. With no rule, no child is queued. */
  private void advance(@Nullable SpawnRule spawns, TaskSink sink) {
    int depth = stack.size / LANES;
    int count = Math.min(LANES, stack.size - oldest);
    lanes.size = 0;
    stack.moveTo(lanes, count);
    children.reserve(count);
    findRows(count);
    touchRows(count);
    listTargets(count);
    findOpen(windows[count]);
    for (int lane = 0; lane < count; lane++) {
      step(lane, depth, spawns, sink);
    }
    children.moveTo(stack, children.size);
    if (claimed - reported >= CLAIMS_PER_REPORT) {
      progress.advance(claimed - reported);
      reported = claimed;
    }
  }

  private void findRows(int count) {
    for (int lane = 0; lane < count; lane++) {
      arcs[lane] = out.start(lanes.vertices[lane]) + lanes.arcsDone[lane];
      ends[lane] = out.end(lanes.vertices[lane]);
    }
  }

  /** Java has no prefetch, but a loop this short has many misses in flight. */
  private void touchRows(int count) {
    for (int lane = 0; lane < count; lane++) {
      ArcPage page = out.page(lanes.vertices[lane]);
      targets[lane] = page.size() == 0 ? 0 : page.target(Math.min(arcs[lane], page.size() - 1));
    }
  }

  /**
   * Copies whole windows, so that no branch depends on a degree. The next overwrites the excess.
   */
  private void listTargets(int count) {
    int at = 0;
    for (int lane = 0; lane < count; lane++) {
      ArcPage page = out.page(lanes.vertices[lane]);
      int first = arcs[lane];
      int tree = lanes.trees[lane];
      if (first <= page.size() - WINDOW) {
        for (int i = 0; i < WINDOW; i++) {
          targets[at + i] = page.target(first + i);
          open[at + i] = tree;
        }
      } else {
        for (int i = 0; i < page.size() - first; i++) {
          targets[at + i] = page.target(first + i);
          open[at + i] = tree;
        }
      }
      at += Math.min(WINDOW, ends[lane] - first);
      windows[lane + 1] = at;
    }
  }

  private void findOpen(int count) {
    for (int i = 0; i < count; i++) {
      open[i] = claims.isOpen(targets[i], open[i]);
    }
  }

  /** Returns a bit for each open target in a lane's window. */
  private int openBits(int lane) {
    int bits = 0;
    for (int i = 0; i < WINDOW; i++) {
      bits |= (open[windows[lane] + i] & 1) << i;
    }
    return bits & ((1 << (windows[lane + 1] - windows[lane])) - 1);
  }

  /**
   * Claims a lane's children until one is to be entered, and suspends its vertex if more may be.
   */
  private void step(int lane, int depth, @Nullable SpawnRule spawns, TaskSink sink) {
    int vertex = lanes.vertices[lane];
    int tree = lanes.trees[lane];
    int left = openBits(lane);
    while (left != 0) {
      int child = targets[windows[lane] + Integer.numberOfTrailingZeros(left)];
      left &= left - 1;
      if (claims.claim(child, vertex, tree)) {
        claimed++;
        if (spawns == null || !spawns.queuesChild(depth)) {
          children.push(child, tree, 0);
          break;
        }
        sink.share(child);
      }
    }
    int passed = left != 0 ? Integer.numberOfTrailingZeros(left) : closedArcs(lane);
    if (passed < ends[lane] - arcs[lane]) {
      stack.push(vertex, tree, lanes.arcsDone[lane] + passed);
    }
  }

  /** Counts on past a window that is done. The misses of a long row overlap by themselves. */
  private int closedArcs(int lane) {
    ArcPage page = out.page(lanes.vertices[lane]);
    int passed = WINDOW;
    while (passed < ends[lane] - arcs[lane]
        && claims.isOpen(page.target(arcs[lane] + passed), lanes.trees[lane]) == 0) {
      passed++;
    }
    return passed;
  }
}
