package io.graphws.loaders;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads text, and spells a graph out so that two can be compared. */
public final class Fixtures {
  public static final Engine ENGINE = Engine.builder().threads(3).build();

  private Fixtures() {}

  /** Lines are separated by " / ". */
  public static GraphReader reader(String name, String lines) {
    return reader(name, lines.replace(" / ", "\n").getBytes(UTF_8));
  }

  public static GraphReader reader(String name, byte[] bytes) {
    return GraphReader.of(new ByteArrayInputStream(bytes), name);
  }

  public static String spell(GraphReader reader) throws IOException {
    return spell(reader.read(ENGINE));
  }

  /** Gives, say, "a>b:2.0 c" for a weighted edge and an isolated vertex, or "a-b" if undirected. */
  public static String spell(Graph graph) {
    StringJoiner words = new StringJoiner(" ");
    BitSet used = new BitSet();
    graph.forEachEdge(
        (source, target, weight) -> {
          words.add(
              graph.id(source)
                  + (graph.isDirected() ? ">" : "-")
                  + graph.id(target)
                  + (graph.isWeighted() ? ":" + weight : ""));
          used.set(source);
          used.set(target);
          return true;
        });
    IntStream.range(0, graph.vertexCount())
        .filter(vertex -> !used.get(vertex))
        .forEach(vertex -> words.add(graph.id(vertex)));
    return words.toString();
  }

  public static byte[] write(Graph graph, String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    GraphWriter.forName(name).write(graph, bytes, ENGINE);
    return bytes.toByteArray();
  }

  /** The rows of a table in the test resources: a file name, its lines, and what is expected. */
  public static Stream<String[]> table(String resource) throws IOException {
    try (InputStream text = Fixtures.class.getResourceAsStream("/" + resource)) {
      return new String(text.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank())
          .map(
              line ->
                  Arrays.stream(line.split(" ¦", -1)).map(String::strip).toArray(String[]::new));
    }
  }
}
