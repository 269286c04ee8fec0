package io.graphws.algorithms.trees;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.algorithms.Samples;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.ArrayList;
import java.util.List;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.junit.jupiter.api.Test;

class MinimumForestTest {
  @Test
  void agreesWithJGraphT() {
    Samples.forAll(
        twin -> {
          List<Double> weights = new ArrayList<>();
          twin.verified(MinimumForest.defaults())
              .forEachEdge((source, target, weight) -> weights.add(weight));
          assertThat(weights)
              .containsExactlyInAnyOrderElementsOf(
                  new KruskalMinimumSpanningTree<>(twin.oracle())
                      .getSpanningTree().getEdges().stream()
                          .map(twin.oracle()::getEdgeWeight)
                          .toList());
        });
  }

  @Test
  void tiesGoToTheLesserEndsAndEdgesKeepTheirDirection() {
    try (Engine engine = Engine.builder().build()) {
      Graph forest =
          MinimumForest.defaults()
              .run(Samples.parse("b c 1 / c a 1 / a b 1 / d c -4", engine), engine);
      assertThat(Samples.edges(forest)).isEqualTo("a b / c a / d c");
    }
  }
}
