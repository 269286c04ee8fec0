package io.graphws.spark;

import io.graphws.algorithms.Partition;
import io.graphws.algorithms.components.Components;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.graphs.VertexIds;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Iterator;
import java.util.List;

/**
 * Replaces edges by fewer that join the same vertices in the same way. Applying it twice is
 * harmless.
 */
enum Contraction {
  /** A spanning forest. A vertex whose only edges are self-loops keeps one. */
  FOREST {
    @Override
    List<Edges> contract(Iterator<Edges> batches, long most, Settings settings) {
      GrowingForest forest = new GrowingForest();
      Edges.Batcher kept = new Edges.Batcher();
      while (batches.hasNext() && forest.vertexCount() <= most) {
        add(batches.next(), forest, kept);
      }
      forest.forEachWithoutEdge(key -> kept.next().vertices.add(key));
      return kept.batches;
    }
  },

  /** The condensation, with each strong component as a ring of its members. */
  CONDENSATION {
    @Override
    List<Edges> contract(Iterator<Edges> batches, long most, Settings settings) {
      List<Edges> kept = List.of();
      for (long size = 0; batches.hasNext() && size <= most; ) {
        GraphBuilder builder = Graph.builder();
        kept.forEach(batch -> batch.addTo(builder));
        for (long read = 0; read < Math.max(LEAST_GULP, size) && batches.hasNext(); ) {
          Edges batch = batches.next();
          batch.addTo(builder);
          read += batch.items();
        }
        kept = settings.withEngine(engine -> condense(builder.build(engine), engine));
        size = kept.stream().mapToLong(Edges::items).sum();
      }
      return kept;
    }
  };

  /** What is kept is condensed again with this many more edges, or with as many as it has. */
  private static final int LEAST_GULP = 1 << 21;

  /** Contracts batches until they run out, or until it holds more than about so much. */
  abstract List<Edges> contract(Iterator<Edges> batches, long most, Settings settings);

  private static void add(Edges batch, GrowingForest forest, Edges.Batcher kept) {
    for (int edge = 0; edge < batch.size(); edge++) {
      if (forest.addEdge(batch.source(edge), batch.target(edge))) {
        kept.next().add(batch.source(edge), batch.target(edge));
      }
    }
    batch.vertices.forEach((long key) -> forest.addVertex(key));
  }

  private static List<Edges> condense(Graph graph, Engine engine) {
    Partition components = Components.strong().run(graph, engine);
    VertexIds ids = graph.ids();
    Edges.Batcher kept = new Edges.Batcher();
    int[] latest = new int[graph.vertexCount()];
    LongOpenHashSet between = new LongOpenHashSet();
    for (int vertex = 0; vertex < latest.length; vertex++) {
      int label = components.label(vertex);
      if (label != vertex) {
        kept.next().add(ids.number(latest[label]), ids.number(vertex));
      }
      latest[label] = vertex;
      for (int target : graph.out().neighbors(vertex)) {
        if (components.label(target) != label
            && between.add((long) label << 32 | components.label(target))) {
          kept.next().add(ids.number(label), ids.number(components.label(target)));
        }
      }
    }
    for (int label = 0; label < latest.length; label++) {
      if (components.label(label) == label
          && (latest[label] != label || graph.out().hasArc(label, label))) {
        kept.next().add(ids.number(latest[label]), ids.number(label));
      }
    }
    Block.isolated(graph).forEach(vertex -> kept.next().vertices.add(ids.number(vertex)));
    return kept.batches;
  }
}
