package io.graphws.algorithms.internal;

import io.graphws.engine.Engine;
import io.graphws.engine.PerWorker;
import io.graphws.engine.Progress;
import io.graphws.graphs.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Breadth-first search, a layer at a time. Like {@link Traversal} it expands a thin layer top-down
 * and sweeps for the layer after a thick one, but here no sweep sees its own finds.
 */
public final class Layers {
  /** What expanding costs for a vertex and for an arc, where a sweep's try of one arc costs 1. */
  private static final int VERTEX_COST = 8;

  private static final int ARC_COST = 2;

  /** What a sweep costs for each unmarked vertex, besides its tries. */
  private static final int LOOK_COST = 2;

  /** Stop sweeping when a shrinking layer has less than one in this many of the vertices. */
  private static final int VERTEX_SHARE = 48;

  private static final int DEGREE_SAMPLES = 256;

  private final Graph graph;
  private final Engine engine;
  private final Marks.Depths marks;
  private final int[] depths;
  private final Frontier layer;
  private final Progress progress;
  private long unexploredArcs;
  private long unexploredVertices;

  private Layers(Graph graph, Engine engine) {
    this.graph = graph;
    this.engine = engine;
    this.depths = Vertices.filled(graph.vertexCount(), Vertices.NONE, engine);
    this.marks = new Marks.Depths(depths);
    this.layer = new Frontier(engine);
    this.progress = engine.progress("searching", graph.vertexCount());
    this.unexploredArcs = graph.out().arcCount();
    this.unexploredVertices = graph.vertexCount();
  }

  /** Returns each vertex's hops from the source, or {@link Vertices#NONE}. */
  public static int[] depths(Graph graph, int source, Engine engine) {
    Layers search = new Layers(graph, engine);
    search.from(source);
    return search.depths;
  }

  private void from(int source) {
    marks.claim(source, source);

    layer.add(new int[] {source}, 1);
    PerWorker<Expansion> expansions = engine.perWorker(Expansion::new);

    int before = 0;
    while (layer.size() > 0) {
      long arcs = estimateArcs(before);
      boolean thick = layer.size() > before && isSweepCheaper(arcs);
      before = layer.size();
      if (thick && graph.hasIn()) {
        sweep();
        before = Integer.MAX_VALUE;
      } else {
        unexploredArcs -= arcs;
        unexploredVertices -= layer.size();
        progress.advance(layer.size());
        marks.depth++;
        layer.process(expansions);
        expansions.all().forEach(expansion -> layer.take(expansion.found));
      }
    }
  }

  /** A vertex tries arcs until one comes from the layer, or it has none left. */
  private boolean isSweepCheaper(long arcs) {
    double unmarked = Math.max(unexploredVertices - layer.size(), depths.length / VERTEX_SHARE);
    double tries = Math.max(0, unexploredArcs) / Math.max(unmarked, (double) arcs);
    return unmarked * (LOOK_COST + tries) < (double) VERTEX_COST * layer.size() + ARC_COST * arcs;
  }

  /** Samples the degrees only if the layer is growing fast, when it may well have hubs. */
  private long estimateArcs(int sizeBefore) {
    if (layer.size() / 2 < sizeBefore) {
      return (long) ((double) graph.out().arcCount() / depths.length * layer.size());
    }
    int step = 1 + layer.size() / DEGREE_SAMPLES;
    long arcs = 0;
    for (int i = 0; i < layer.size(); i += step) {
      arcs += graph.out().degree(layer.get(i));
    }
    return arcs * step;
  }

  private void sweep() {
    Sweeps sweeps = new Sweeps(List.of(graph.in(engine)), marks, engine);
    long found = layer.size();
    long before;
    do {
      before = found;
      marks.depth++;
      found = sweeps.nextLayer();
      progress.advance(found);
    } while (found >= before || found * VERTEX_SHARE > depths.length);
    int[] last = sweeps.lastFinds();
    layer.clear();
    layer.add(last, last.length);
  }

  /** Two workers may both find a vertex. They give it the same depth, and it is expanded twice. */
  private final class Expansion implements Frontier.Kernel, BatchExpander.Finds {
    final IntArrayList found = new IntArrayList();
    private final BatchExpander expander = new BatchExpander(marks, Frontier.BATCH, this);

    @Override
    public void process(int[] vertices, int from, int count) {
      expander.expand(graph.out(), vertices, from, count);
    }

    @Override
    public void accept(int[] vertices, int count) {
      found.addElements(found.size(), vertices, 0, count);
    }
  }
}
