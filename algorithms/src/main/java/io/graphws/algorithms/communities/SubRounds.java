package io.graphws.algorithms.communities;

import io.graphws.algorithms.internal.vertices.Atomics;
import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.engine.Engine;
import io.graphws.engine.IntRange;
import io.graphws.engine.LoopOptions;
import io.graphws.engine.PerWorker;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Random;

/**
 * A way for vertices to change groups in parallel, with the same outcome on any engine.
 *
 * <p>A pass over the vertices is 64 sub-rounds. Each takes one vertex, by a seeded draw, from every
 * block of 64. Those all choose from the same frozen state, and after a barrier they all move. Few
 * of them are neighbours, so this does nearly as well as moving them one at a time.
 */
abstract class SubRounds {
  private static final int BLOCK = 64;
  private static final int BATCH = Prefetcher.BATCH;

  /** A sub-round with fewer arcs is done sooner than another worker could join in. */
  private static final int LEAST_SHARED = 1024;

  final Network network;

  /** Each vertex's group, which bears the number of a vertex. */
  final int[] groups;

  /** The same as the groups, unless those are parts of communities. */
  final int[] communities;

  /** Each group's {@linkplain Network#strengths strength}. */
  final long[] strengths;

  /** Set for the vertices that need not choose. */
  final boolean[] settled;

  private final Engine engine;
  private final PerWorker<Chooser> choosers;

  /** For each block, the group that its vertex has chosen, or {@link Vertices#NONE}. */
  private final int[] choices;

  private int salt;
  private int subRound;

  SubRounds(Network network, int[] groups, int[] communities, long[] strengths, Engine engine) {
    this.network = network;
    this.groups = groups;
    this.communities = communities;
    this.strengths = strengths;
    this.settled = new boolean[groups.length];
    this.engine = engine;
    this.choosers = engine.perWorker(Chooser::new);
    this.choices = new int[(groups.length + BLOCK - 1) / BLOCK];
  }

  /**
   * Calls {@link #choose} if the vertex should move, and returns the modularity that it expects to
   * gain. It may write only what no other vertex of the sub-round reads.
   */
  abstract double consider(int vertex, NeighborWeights sums);

  final void choose(int vertex, int group) {
    choices[vertex / BLOCK] = group;
  }

  /** Returns whether a vertex belongs to the sub-round under way. */
  final boolean isUp(int vertex) {
    return vertexOf(vertex / BLOCK) == vertex;
  }

  private int vertexOf(int block) {
    return block * BLOCK + ((subRound ^ HashCommon.mix(block ^ salt) >>> 16) & (BLOCK - 1));
  }

  /** Lets each vertex that isn't settled choose once, and returns the expected gain. */
  final double pass(Random random) {
    salt = random.nextInt();
    boolean shared = (network.links.size() + groups.length) / BLOCK >= LEAST_SHARED;
    IntRange blocks =
        engine.range(0, choices.length).with(LoopOptions.defaults().maxBatch(4 * BATCH));
    long gain = 0;
    for (subRound = 0; subRound < BLOCK; subRound++) {
      if (shared) {
        gain += blocks.count((from, until) -> choosers.get().considerAll(from, until));
        blocks.forEach(this::move);
      } else {
        gain += choosers.get().considerAll(0, choices.length);
        move(0, choices.length);
      }
    }
    engine.checkCancelled();
    return Network.toShare(gain);
  }

  private void move(int from, int until) {
    for (int block = from; block < until; block++) {
      if (choices[block] != Vertices.NONE) {
        int vertex = vertexOf(block);
        Atomics.add(strengths, groups[vertex], -network.strengths[vertex]);
        Atomics.add(strengths, choices[block], network.strengths[vertex]);
        groups[vertex] = choices[block];
      }
    }
  }

  /** One worker's scratch space. */
  private final class Chooser {
    private final NeighborWeights sums = new NeighborWeights(groups.length);
    private final Prefetcher prefetcher = new Prefetcher(network.links);
    private final int[] due = new int[BATCH];

    @SuppressWarnings("UnusedVariable") // storing it is what makes the JIT keep the loads
    private long touched;

    /** Returns the gain in fixed point, whose sum is the same in any order. */
    long considerAll(int from, int until) {
      Arrays.fill(choices, from, until, Vertices.NONE);
      long gain = 0;
      for (int block = from; block < until; ) {
        int count = 0;
        for (; block < until && count < BATCH; block++) {
          int vertex = vertexOf(block);
          due[count] = vertex;
          count += vertex < settled.length && !settled[vertex] ? 1 : 0;
        }
        fetch(count);
        for (int i = 0; i < count; i++) {
          gain += Network.toFixed(consider(due[i], sums));
        }
      }
      return gain;
    }

    private void fetch(int count) {
      long sum = 0;
      for (int i = 0; i < count; i++) {
        sum += network.strengths[due[i]] + groups[due[i]];
      }
      touched = sum;
      prefetcher.list(due, 0, count);
      prefetcher.touch(communities);
      prefetcher.touch(groups, strengths);
    }
  }
}
