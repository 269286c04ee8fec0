package io.graphws.algorithms.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.algorithms.Partition;
import io.graphws.algorithms.Samples;
import io.graphws.algorithms.WrongResultException;
import io.graphws.algorithms.internal.ArrayPartition;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.junit.jupiter.api.Test;

class ComponentsTest {
  private static void assertLabels(Partition actual, List<Set<Integer>> expected) {
    expected.forEach(
        members ->
            assertThat(members.stream().map(actual::label)).containsOnly(Collections.min(members)));
    assertThat(actual.sizes()).hasSize(expected.size());
  }

  @Test
  void agreesWithJGraphT() {
    Samples.forAll(
        twin -> {
          List<Set<Integer>> weak = new ConnectivityInspector<>(twin.oracle()).connectedSets();
          assertLabels(twin.verified(Components.weak()), weak);
          assertLabels(
              twin.verified(Components.strong()),
              twin.graph().isDirected()
                  ? new GabowStrongConnectivityInspector<>(twin.oracle()).stronglyConnectedSets()
                  : weak);
        });
  }

  @Test
  void theVerifierRejectsWrongLabels() {
    try (Engine engine = Engine.builder().build()) {
      Graph graph = Samples.parse("a b / b a / b c", engine);
      for (int[] labels : new int[][] {{0, 1, 2}, {1, 1, 2}, {0, 0, 0}}) {
        assertThatThrownBy(
                () -> Components.strong().verify(graph, new ArrayPartition(graph, labels), engine))
            .isInstanceOf(WrongResultException.class);
      }
      assertThatThrownBy(
              () ->
                  Components.weak()
                      .verify(graph, new ArrayPartition(graph, new int[] {0, 0, 2}), engine))
          .isInstanceOf(WrongResultException.class);
    }
  }
}
