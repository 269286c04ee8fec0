package io.graphws.loaders.markup;

import io.graphws.graphs.Graph;
import io.graphws.loaders.spi.GraphCopy;
import io.graphws.loaders.spi.Reading;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Maven calls a module "g:b:jar:1" in its own tree but "g:b:jar:1:compile" in others, which would
 * break paths.
 */
final class MavenTrees {
  private static final Pattern SCOPED =
      Pattern.compile("((?:[^:\\s]+:){3,4}[^:\\s]+):(?:compile|provided|runtime|test|system)");

  private MavenTrees() {}

  static Graph joined(Graph graph, Reading reading) {
    IntFunction<String> names =
        vertex -> {
          Matcher scoped = SCOPED.matcher(graph.id(vertex));
          return scoped.matches() && graph.ids().find(scoped.group(1)).isPresent()
              ? scoped.group(1)
              : graph.id(vertex);
        };
    if (IntStream.range(0, graph.vertexCount())
        .allMatch(vertex -> names.apply(vertex).equals(graph.id(vertex)))) {
      return graph;
    }
    reading.note("Maven output, so the scopes of its own modules dropped");
    return GraphCopy.renamed(graph, names, reading.engine);
  }
}
