package io.graphws.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InteropTest {
  @AutoClose private final Engine engine = Engine.builder().threads(2).build();

  private static List<String> spell(Graph graph) {
    List<String> parts = new ArrayList<>(List.of(graph.toString()));
    graph.forEachEdge(
        (source, target, weight) ->
            parts.add(graph.id(source) + " " + graph.id(target) + " " + weight));
    return parts;
  }

  @Test
  void readsAQueryAndRefusesANull() throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
        Statement sql = database.createStatement()) {
      sql.execute(
          "CREATE TABLE road(a BIGINT, b VARCHAR, km DOUBLE); INSERT INTO road VALUES (9007199254740993, '007', 1.5), (7, 'x', NULL)");
      assertThat(
              spell(
                  JdbcEdges.addTo(Graph.builder(), sql.executeQuery("SELECT * FROM road"), "a", "b")
                      .build(engine)))
          .endsWith("7 x 1.0", "9007199254740993 007 1.0");
      assertThat(
              spell(
                  JdbcEdges.addTo(
                          Graph.builder(),
                          sql.executeQuery("SELECT * FROM road WHERE km > 0"),
                          "b",
                          "a",
                          "km")
                      .build(engine)))
          .endsWith("007 9007199254740993 1.5");
      assertThatThrownBy(
              () ->
                  JdbcEdges.addTo(
                      Graph.builder(), sql.executeQuery("SELECT * FROM road"), "a", "b", "km"))
          .isInstanceOf(SQLException.class)
          .hasMessage("row 2: KM is NULL");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void survivesATripThroughJGraphT(boolean directed) {
    Graph graph =
        Graph.builder()
            .directed(directed)
            .addEdge("b", "a", 2)
            .addEdge("b", "a", 3)
            .addEdge("c", "c", 0)
            .addVertex("d")
            .build(engine);
    assertThat(spell(JGraphTs.fromJGraphT(JGraphTs.toJGraphT(graph), id -> id, engine)))
        .isEqualTo(spell(graph));
    assertThat(
            JGraphTs.fromJGraphT(JGraphTs.toJGraphT(graph.unweighted()), id -> id, engine)
                .isWeighted())
        .isFalse();
    assertThatThrownBy(() -> JGraphTs.fromJGraphT(JGraphTs.toJGraphT(graph), id -> "same", engine))
        .hasMessageContaining("distinct");
  }

  @Test
  void arraysAndStreamsGiveTheSameGraph() {
    Graph fromArrays =
        Graph.builder().addEdges(new long[] {5, -1}, new long[] {-1, 1L << 40}).build(engine);
    Graph fromStream =
        Graph.builder()
            .addEdges(Stream.of(Map.entry("5", "-1"), Map.entry("-1", "1099511627776")))
            .build(engine);
    assertThat(spell(fromArrays)).hasSize(3).isEqualTo(spell(fromStream));
    assertThatThrownBy(() -> Graph.builder().addEdges(new long[2], new long[2], new double[1]))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
