package io.graphws.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.engine.Engine;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsrImportTest {
  private static Graph build(int[] degrees, int[] targets, boolean directed) {
    try (Engine engine = Engine.builder().threads(2).build()) {
      CsrImport rows = new CsrImport(degrees, Arrays.stream(degrees).sum(), false, 2, engine);
      rows.targets(IntBuffer.wrap(targets, 0, 1));
      rows.targets(IntBuffer.wrap(targets, 1, targets.length - 1));
      return rows.build(directed);
    }
  }

  @Test
  void piecesMayCrossPages() {
    Graph graph = build(new int[] {3, 0, 1, 1}, new int[] {0, 2, 3, 0, 0}, false);
    assertThat(graph.edgeCount()).isEqualTo(3);
    assertThat(graph.out().neighbors(0)).containsExactly(0, 2, 3);
    assertThat(graph.out().neighbors(3)).containsExactly(0);
  }

  @ParameterizedTest
  @CsvSource({
    "1 0, true, out of order",
    "0 2, true, out of range",
    "-1 0, true, out of range",
    "0 1, false, lacks one",
    "0, true, fewer arcs",
    "0 1 1, true, more arcs"
  })
  void faultyRowsAreRefused(String targets, boolean directed, String cause) {
    assertThatThrownBy(
            () ->
                build(
                    new int[] {2, 0},
                    Stream.of(targets.split(" ")).mapToInt(Integer::parseInt).toArray(),
                    directed))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }
}
