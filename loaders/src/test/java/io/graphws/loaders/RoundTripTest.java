package io.graphws.loaders;

import static io.graphws.loaders.Fixtures.ENGINE;
import static io.graphws.loaders.Fixtures.reader;
import static io.graphws.loaders.Fixtures.spell;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.graphs.WeightMerge;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "a",
          "007",
          "7",
          "-3",
          "1e5",
          "9007199254740993",
          "p,q",
          "x;y",
          "tab\there",
          "two words",
          " lead",
          "trail ",
          "\"",
          "say \"hi\"",
          "line\nbreak",
          "cr\rlf\r\n",
          "#hash",
          "%pct",
          "=1+1",
          "<&>",
          "back\\",
          "\\\"",
          "\\\\",
          "node",
          "graph",
          "source",
          "target",
          "é",
          "😀",
          "a|b",
          "{",
          "*Vertices",
          "\uFEFFmark");

  private static Graph random(Random random, boolean directed, boolean weighted, boolean isolated) {
    GraphBuilder builder = Graph.builder().directed(directed);
    Supplier<String> ids =
        random.nextInt(4) == 0
            ? () -> Long.toString(random.nextInt(9) * 3_000_000_000L - 5)
            : () -> AWKWARD.get(random.nextInt(AWKWARD.size()));
    for (int edges = 1 + random.nextInt(12); edges > 0; edges--) {
      if (weighted) {
        builder.addEdge(
            ids.get(),
            ids.get(),
            random.nextBoolean()
                ? random.nextInt(2000)
                : random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30));
      } else {
        builder.addEdge(ids.get(), ids.get());
      }
    }
    return (isolated ? builder.addVertex(ids.get()) : builder).build(ENGINE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv", "el", "wel", "graphml", "dot", "gws"})
  void idsDirectionAndWeightsSurvive(String extension) throws IOException {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed * 7919L);
      boolean bare = extension.endsWith("el");
      Graph graph =
          random(
              random,
              bare || random.nextBoolean(),
              bare ? extension.equals("wel") : random.nextBoolean(),
              extension.startsWith("g") || extension.equals("dot"));
      byte[] bytes = Fixtures.write(graph, "g." + extension);
      assertThat(spell(reader("g." + extension, bytes)))
          .as(new String(bytes, UTF_8))
          .isEqualTo(spell(graph));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mtx", "graph"})
  void numberedFormatsKeepTheStructure(String extension) throws IOException {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      boolean metis = extension.equals("graph");
      Graph graph = random(random, !metis && random.nextBoolean(), random.nextBoolean(), true);
      GraphBuilder numbered = Graph.builder().directed(graph.isDirected());
      IntStream.rangeClosed(1, graph.vertexCount()).forEach(numbered::addVertex);
      (metis ? graph.deduplicated(WeightMerge.MIN, ENGINE) : graph)
          .forEachEdge(
              (source, target, weight) -> {
                if (!metis || source != target) {
                  return (graph.isWeighted()
                          ? numbered.addEdge(source + 1, target + 1, weight)
                          : numbered.addEdge(source + 1, target + 1))
                      != null;
                }
                return true;
              });
      assertThat(spell(reader("g." + extension, Fixtures.write(graph, "g." + extension))))
          .isEqualTo(spell(numbered.build(ENGINE)));
    }
  }

  @ParameterizedTest
  @CsvSource({"el, undirected", "el, weights", "csv, isolated", "mtx, no ids", "graph, self-loops"})
  void aWriterSaysWhatItLoses(String extension, String loss) throws IOException {
    Graph graph = Graph.builder().directed(false).addEdge("a", "a", 2).addVertex("b").build(ENGINE);
    assertThat(
            GraphWriter.forName("g." + extension).write(graph, new ByteArrayOutputStream(), ENGINE))
        .anyMatch(warning -> warning.contains(loss));
  }

  @Test
  void aFileNeverGetsAnotherFormatThanItsNameSays(@TempDir Path folder) throws IOException {
    Graph graph = Fixtures.reader("g", "a b").read(Fixtures.ENGINE);
    Path file = folder.resolve("g.graphml");
    GraphWriter.forName("graphml").write(graph, file, Fixtures.ENGINE);
    assertThatThrownBy(() -> GraphWriter.forName("out").write(graph, file, Fixtures.ENGINE))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("graphml");
    assertThat(file).content().startsWith("<?xml");
    assertThat(Fixtures.write(graph, "edges")).asString().startsWith("source,target");
  }

  @Test
  void aStatementIsOneEdgeInHoweverManyFiles(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("1.nt"), "<a:1> <p:x> <a:2> .\n");
    Files.writeString(folder.resolve("2.nt"), "<a:2> <p:x> <a:3> .\n<a:1> <p:x> <a:2> .\n");
    assertThat(Fixtures.spell(GraphReader.of(folder))).isEqualTo("a:1>a:2 a:2>a:3");
  }
}
