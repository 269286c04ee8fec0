package io.graphws.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.engine.Engine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphBuilderTest {
  @AutoClose private final Engine engine = Engine.builder().threads(3).build();

  private record Arc(String source, String target, double weight) {}

  private static List<Arc> arcs(Graph graph, Adjacency rows) {
    List<Arc> arcs = new ArrayList<>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (int arc = rows.start(vertex); arc < rows.end(vertex); arc++) {
        arcs.add(
            new Arc(
                graph.id(vertex),
                graph.id(rows.page(vertex).target(arc)),
                rows.page(vertex).weight(arc)));
      }
    }
    return arcs;
  }

  private List<String> idOrder(String... ids) {
    GraphBuilder builder = Graph.builder();
    Arrays.stream(ids).forEach(builder::addVertex);
    Graph graph = builder.build(engine);
    List<String> ordered = IntStream.range(0, graph.vertexCount()).mapToObj(graph::id).toList();
    assertThat(ordered.stream().map(graph::vertex))
        .isEqualTo(IntStream.range(0, ordered.size()).boxed().toList());
    return ordered;
  }

  @Test
  void rowsMatchASortedListOfArcsAcrossManyPages() {
    Comparator<Arc> order =
        Comparator.comparing((Arc arc) -> Long.valueOf(arc.source()))
            .thenComparing(arc -> Long.valueOf(arc.target()))
            .thenComparing(Arc::weight);
    long[] spreads = {1, 3, 400_000, -(1L << 40)};
    for (int seed = 0; seed < 240; seed++) {
      Random random = new Random(seed);
      boolean directed = random.nextBoolean();
      boolean weighted = random.nextBoolean();
      int vertices = 1 + random.nextInt(seed % 10 == 0 ? 5000 : 60);
      GraphBuilder builder = Graph.builder().directed(directed).pageArcs(1 << random.nextInt(16));
      List<Arc> expected = new ArrayList<>();
      int edges = random.nextInt(6 * vertices);
      for (int i = 0; i < edges; i++) {
        long source = random.nextInt(vertices) * spreads[seed % 4];
        long target = random.nextInt(vertices) * spreads[seed % 4];
        double weight = weighted ? random.nextInt(5) - 1 : 1;
        if (weighted) {
          builder.addEdge(source, target, weight);
        } else {
          builder.addEdge(source, target);
        }
        expected.add(new Arc("" + source, "" + target, weight));
        if (!directed && source != target) {
          expected.add(new Arc("" + target, "" + source, weight));
        }
      }
      expected.sort(order);
      Graph graph = builder.build(engine);
      assertThat(graph.edgeCount()).isEqualTo(edges);
      assertThat(arcs(graph, graph.out())).isEqualTo(expected);
      assertThat(arcs(graph, graph.in(engine)))
          .isEqualTo(
              expected.stream()
                  .map(arc -> new Arc(arc.target(), arc.source(), arc.weight()))
                  .sorted(order)
                  .toList());

      Map<List<String>, Arc> sums = new LinkedHashMap<>();
      expected.forEach(
          arc ->
              sums.merge(
                  List.of(arc.source(), arc.target()),
                  arc,
                  (a, b) ->
                      new Arc(a.source(), a.target(), weighted ? a.weight() + b.weight() : 1)));
      Graph merged = graph.deduplicated(WeightMerge.SUM, engine);
      assertThat(arcs(merged, merged.out())).isEqualTo(List.copyOf(sums.values()));
      assertThat(merged.out().selfLoopCount())
          .isEqualTo(
              sums.values().stream().filter(arc -> arc.source().equals(arc.target())).count());
    }
  }

  @Test
  void canonicalIntegersSortAsNumbers() {
    assertThat(
            idOrder(
                "10",
                "9007199254740993",
                "-3",
                "9223372036854775807",
                "2",
                "-9223372036854775808",
                "2147483648"))
        .containsExactly(
            "-9223372036854775808",
            "-3",
            "2",
            "10",
            "2147483648",
            "9007199254740993",
            "9223372036854775807");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"007", "-0", "+1", "1.0", "9223372036854775808", "-9223372036854775809", "-"})
  void oneOtherIdMakesThemAllText(String other) {
    assertThat(idOrder("10", "7", other)).isEqualTo(Stream.of("10", "7", other).sorted().toList());
  }

  @Test
  void textSortsByCodePoint() {
    assertThat(idOrder("😀", "～", "é", "z", "Z")).containsExactly("Z", "z", "é", "～", "😀");
  }

  @Test
  void threadsThatMeetTheSameIdsAgreeOnThem() {
    GraphBuilder builder = Graph.builder();
    engine
        .range(0, 3)
        .forEachIndex(
            thread -> {
              EdgeBuffer buffer = builder.newBuffer();
              for (int i = 0; i < 150_000; i++) {
                buffer.addEdge(buffer.key("vertex-" + i), buffer.key("vertex-" + (i + 1)));
              }
            });
    Graph graph = builder.build(engine);
    assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph::id).toList())
        .hasSize(150_001)
        .isSorted();
    int next = graph.vertex("vertex-70001");
    assertThat(graph.out().neighbors(graph.vertex("vertex-70000")))
        .containsExactly(next, next, next);
    assertThat(graph.deduplicated(WeightMerge.MIN, engine).edgeCount()).isEqualTo(150_000);
  }

  @Test
  void theReverseIsBuiltOnlyWhenAskedFor() {
    Graph graph = Graph.builder().addEdge("a", "b").build(engine);
    assertThat(graph.hasIn()).isFalse();
    assertThat(graph.reversed(engine).out().neighbors(1)).containsExactly(0);
    assertThat(graph.hasIn()).isTrue();
  }

  @Test
  void refusesWhatItCouldNotKeep() {
    GraphBuilder builder = Graph.builder();
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addVertex(""));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addVertex(String.valueOf((char) 0xD800)));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addEdge(1, 2, Double.NaN));
    Graph graph = builder.addVertex(7).build(engine);
    assertThat(graph.vertexCount()).isOne();
    assertThatThrownBy(() -> graph.vertex("007")).isInstanceOf(NoSuchElementException.class);
    assertThatIllegalStateException().isThrownBy(() -> builder.addEdge(1, 2));
  }
}
