package io.graphws.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.graphws.cli.Run;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphReader;
import io.graphws.loaders.WeightUse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every graph file that a release wrote reads back as the graph that it was given. */
class WrittenFilesTest {
  @AutoClose private static final Engine ENGINE = Engine.builder().threads(2).build();

  private record Edge(String source, String target, double weight) {
    static Edge of(boolean directed, String source, String target, double weight) {
      return directed || source.compareTo(target) <= 0
          ? new Edge(source, target, weight)
          : new Edge(target, source, weight);
    }
  }

  /** A file, whose name is its graph's, then any of undirected and weighted, then its format. */
  record Written(Path file) {
    boolean is(String... anyOf) {
      return Stream.of(anyOf).anyMatch(words()::contains);
    }

    List<String> words() {
      return List.of(toString().split("[-.]"));
    }

    boolean needsToBeToldItIsUndirected() {
      return is("undirected") && is("el", "wel", "txt");
    }

    @Override
    public String toString() {
      return file.getFileName().toString();
    }
  }

  static Stream<Written> files() throws IOException {
    return Files.list(Fixtures.FOLDER.resolve("written")).sorted().map(Written::new);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void theLibraryReadsItWhole(Written written) throws IOException {
    GraphReader reader = GraphReader.of(written.file()).weights(WeightUse.IF_PRESENT);
    if (written.needsToBeToldItIsUndirected()) {
      reader = reader.directed(false);
    }
    assertWhole(reader.read(ENGINE), written);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void theCommandReadsItWhole(Written written, @TempDir Path folder) throws IOException {
    Path copy = folder.resolve("copy.gws");
    String direction = written.needsToBeToldItIsUndirected() ? " --undirected" : "";
    Run.of("convert" + direction, written.file(), "-o", copy).succeeded();
    assertWhole(GraphReader.of(copy).weights(WeightUse.IF_PRESENT).read(ENGINE), written);
  }

  private static void assertWhole(Graph graph, Written written) throws IOException {
    JsonNode given = Fixtures.json("graphs.json").get(0).get(written.words().get(0));
    boolean directed = !written.is("undirected");
    boolean weighted = written.is("weighted");
    List<String> names = new ArrayList<>();
    given.get("vertices").forEach(vertex -> names.add(vertex.asText()));
    List<String> ids =
        written.is("mtx", "graph")
            ? IntStream.rangeClosed(1, names.size()).mapToObj(Integer::toString).toList()
            : names;
    List<Edge> edges = new ArrayList<>();
    List<String> ends = new ArrayList<>();
    for (JsonNode edge : given.get("edges")) {
      String source = ids.get(names.indexOf(edge.get(0).asText()));
      String target = ids.get(names.indexOf(edge.get(1).asText()));
      edges.add(Edge.of(directed, source, target, weighted ? edge.get(2).asDouble() : 1));
      ends.addAll(List.of(source, target));
    }
    boolean holdsIsolatedVertices =
        !written.is("csv", "tsv", "el", "wel", "txt", "jsonl", "parquet");

    assertThat(graph.isDirected()).as("directed").isEqualTo(directed);
    assertThat(graph.isWeighted()).as("weighted").isEqualTo(weighted);
    assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph::id))
        .containsExactlyElementsOf(
            ids.stream().filter(id -> holdsIsolatedVertices || ends.contains(id)).toList());
    assertThat(edgesOf(graph)).containsExactlyInAnyOrderElementsOf(edges);
  }

  private static List<Edge> edgesOf(Graph graph) {
    List<Edge> edges = new ArrayList<>();
    graph.forEachEdge(
        (source, target, weight) ->
            edges.add(Edge.of(graph.isDirected(), graph.id(source), graph.id(target), weight)));
    return edges;
  }
}
