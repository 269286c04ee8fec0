package io.graphws.algorithms.structure;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.algorithms.Counts;
import io.graphws.algorithms.Samples;
import io.graphws.algorithms.Scores;
import io.graphws.datasets.Generator;
import io.graphws.engine.Engine;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import java.util.Arrays;
import java.util.Set;
import org.jgrapht.alg.scoring.Coreness;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class StructureTest {
  private static SimpleGraph<Integer, DefaultEdge> simple(Samples.Twin twin) {
    SimpleGraph<Integer, DefaultEdge> simple = new SimpleGraph<>(DefaultEdge.class);
    twin.vertices().forEach(simple::addVertex);
    twin.vertices()
        .forEach(
            a ->
                twin.vertices()
                    .filter(b -> a != b && twin.oracle().containsEdge(a, b))
                    .forEach(b -> simple.addEdge(a, b)));
    return simple;
  }

  private static long links(org.jgrapht.Graph<Integer, ?> graph, Set<Integer> among) {
    return among.stream()
        .mapToLong(
            a -> among.stream().filter(b -> !a.equals(b) && graph.containsEdge(a, b)).count())
        .sum();
  }

  @Test
  void trianglesAndClusteringAgreeWithBruteForce() {
    Samples.forAll(
        twin -> {
          var simple = simple(twin);
          Counts triangles = twin.verified(Triangles.defaults());
          Scores clustering = twin.verified(Clustering.defaults());
          long[] ranked =
              RankedTriangles.count(
                  twin.graph().undirected(twin.engine()).out(), null, twin.engine());
          twin.vertices()
              .forEach(
                  vertex -> {
                    Set<Integer> around = org.jgrapht.Graphs.neighborSetOf(simple, vertex);
                    double pairs = around.size() * (around.size() - 1.0);
                    assertThat(triangles.get(vertex))
                        .isEqualTo(links(simple, around) / 2)
                        .isEqualTo(ranked[vertex]);
                    assertThat(clustering.get(vertex))
                        .isEqualTo(pairs == 0 ? 0 : links(twin.oracle(), around) / pairs);
                  });
        });
  }

  /** Some of its rows are bits, in several words, and the rest are not. */
  @Test
  void trianglesThroughHubsAgreeWithBruteForce() {
    try (Engine engine = Engine.builder().threads(3).build()) {
      Graph graph = Generator.rmat(11, 8).generate(engine);
      Adjacency rows = graph.out();
      Counts triangles = Triangles.defaults().run(graph, engine);
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        int centre = vertex;
        int[] around = Arrays.stream(rows.neighbors(vertex)).filter(v -> v != centre).toArray();
        long links = 0;
        for (int a : around) {
          links += Arrays.stream(around).filter(b -> a < b && rows.hasArc(a, b)).count();
        }
        assertThat(triangles.get(vertex)).isEqualTo(links);
      }
    }
  }

  @Test
  void coresAgreeWithJGraphT() {
    Samples.forAll(
        twin -> {
          Counts cores = twin.verified(Cores.defaults());
          new Coreness<>(simple(twin))
              .getScores()
              .forEach((vertex, core) -> assertThat(cores.get(vertex)).isEqualTo((long) core));
        });
  }
}
