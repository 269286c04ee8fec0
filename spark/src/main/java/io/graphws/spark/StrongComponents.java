package io.graphws.spark;

import io.graphws.algorithms.components.Components;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;

/**
 * Strong components: in one task if the partitions' condensations fit there, or by {@link
 * Colouring}.
 */
final class StrongComponents {
  private StrongComponents() {}

  /** Returns a pair for each vertex: itself, and the least of its component. */
  static JavaRDD<Edges> labels(ContractionRounds condensed, int partitions, Settings settings) {
    if (condensed.fits()) {
      return condensed
          .gathered(1)
          .mapPartitions(
              all ->
                  settings
                      .withEngine(engine -> labels(Edges.toGraph(all, true, engine), engine))
                      .iterator());
    }
    JavaRDD<Edges> whole = Checkpoints.save(condensed.edges().map(batch -> batch));
    List<JavaRDD<Edges>> found = new ArrayList<>();
    JavaRDD<Edges> left = whole;
    do {
      Colouring step = new Colouring(left, found.size(), partitions, settings);
      if (!found.isEmpty()) {
        Checkpoints.drop(left);
      }
      found.add(step.found);
      left = step.left;
    } while (Edges.count(left) > 0);
    JavaRDD<Edges> joined =
        found.stream().reduce(whole.map(StrongComponents::verticesOf), JavaRDD::union);
    JavaRDD<Edges> labels =
        Connectivity.find(Connectivity.Goal.LABELS, joined, partitions, settings);
    JavaRDD<Edges> saved = labels.isCheckpointed() ? labels : Checkpoints.save(labels);
    Stream.concat(Stream.of(whole, left), found.stream()).forEach(Checkpoints::drop);
    return saved;
  }

  static List<Edges> labels(Graph graph, Engine engine) {
    return Connectivity.pairs(graph, Components.strong().run(graph, engine)::label);
  }

  private static Edges verticesOf(Edges batch) {
    Edges vertices = new Edges();
    batch.keys().forEach(vertices.vertices::add);
    return vertices;
  }
}
