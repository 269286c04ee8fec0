package io.graphws.algorithms.internal.traversal;

import io.graphws.graphs.Adjacency;
import java.util.SplittableRandom;

/**
 * How a graph's arcs run among its vertex numbers, from a few of them. The sample is the same every
 * time.
 *
 * @param areLocal whether many join vertices that lie together in memory, as in a mesh
 * @param descend whether most lead to a lower vertex
 */
public record ArcSample(boolean areLocal, boolean descend) {
  private static final int VERTICES = 256;
  private static final int ARCS_OF_EACH = 4;

  /** Counts an arc as local if its ends are less than a distance apart. */
  public static ArcSample of(Adjacency out, int distance) {
    int arcs = 0;
    int local = 0;
    int down = 0;
    SplittableRandom random = new SplittableRandom(1);
    for (int sample = 0; sample < Math.min(VERTICES, out.vertexCount()); sample++) {
      int vertex = random.nextInt(out.vertexCount());
      for (int i = 0; i < Math.min(ARCS_OF_EACH, out.degree(vertex)); i++, arcs++) {
        int target =
            out.page(vertex).target(out.start(vertex) + random.nextInt(out.degree(vertex)));
        local += Math.abs(vertex - target) < distance ? 1 : 0;
        down += target < vertex ? 1 : 0;
      }
    }
    return new ArcSample(4 * local >= arcs, 3 * down > 2 * arcs);
  }
}
