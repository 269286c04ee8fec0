package io.graphws.algorithms.ranking;

import io.graphws.algorithms.internal.traversal.ArcSample;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;

/**
 * The order of a {@link GaussSeidel} sweep: blocks of vertices, in waves. A wave's blocks are
 * updated in parallel from the values before it, so the result doesn't depend on the threads.
 */
final class Waves {
  /** So few arcs join two vertices of one wave that it does nearly as well as one at a time. */
  private static final int MOST_WAVES = 32;

  private static final int LEAST_BLOCK = 64;
  private static final int GREATEST_BLOCK = 2048;

  /** A wave with fewer arcs is done sooner than another worker could join in. */
  private static final int LEAST_SHARED = 4096;

  final int blockSize;

  final int blocks;
  final int count;

  /** The most blocks in a wave. */
  final int width;

  /** Sweeps follow most arcs. Where those are local, neighbouring blocks go in different waves. */
  private final ArcSample arcs;

  private final boolean areWorthSharing;

  Waves(Graph graph) {
    Adjacency out = graph.out();
    int vertices = out.vertexCount();
    this.blockSize =
        Math.max(
            LEAST_BLOCK,
            Math.min(GREATEST_BLOCK, Integer.highestOneBit(vertices / MOST_WAVES / 8)));
    this.blocks = (vertices + blockSize - 1) / blockSize;
    this.count = Math.min(MOST_WAVES, blocks);
    this.width = (blocks + count - 1) / count;
    this.areWorthSharing = (out.arcCount() + vertices) / count >= LEAST_SHARED;
    this.arcs = ArcSample.of(out, blockSize);
  }

  /** Takes a block, and its place in its wave. */
  interface BlockAction {
    void accept(int block, int place);
  }

  /** Goes through a wave in parallel, if it is large enough. */
  void forEachBlock(int wave, BlockAction action, Engine engine) {
    if (areWorthSharing) {
      engine.range(0, width).forEachIndex(place -> visit(wave, place, action));
    } else {
      for (int place = 0; place < width; place++) {
        visit(wave, place, action);
      }
    }
  }

  private void visit(int wave, int place, BlockAction action) {
    int turn = arcs.areLocal() ? place * count + wave : wave * width + place;
    if (turn < blocks) {
      action.accept(arcs.descend() ? blocks - 1 - turn : turn, place);
    }
  }
}
