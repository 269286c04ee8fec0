package io.graphws.loaders.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.open.Source;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The files that go with a Graphalytics {@code .e} file: its vertices, and its properties. */
final class Graphalytics {
  private Graphalytics() {}

  /**
   * Takes the direction from any properties, and returns the vertices that are still to be read.
   */
  static List<Source> siblings(Input input, GraphFormat format, Assembly assembly)
      throws IOException {
    if (format != GraphFormat.CSV || !input.extension().equals("e")) {
      return List.of();
    }
    String name = new File(input.source.name()).getName();
    String stem = name.substring(0, name.toLowerCase(Locale.ROOT).lastIndexOf(".e"));
    Source vertices =
        input.options.vertexFile == null
            ? input.source.sibling(stem + ".v" + name.substring(stem.length() + 2))
            : null;
    if (vertices != null) {
      input.findings.note("vertices from " + vertices.name());
    }
    Source properties = input.source.sibling(stem + ".properties");
    if (properties != null && saysUndirected(properties, stem)) {
      assembly.declareDirected(false);
      input.findings.note("direction from " + properties.name());
    }
    return vertices == null ? List.of() : List.of(vertices);
  }

  private static boolean saysUndirected(Source properties, String graph) throws IOException {
    Pattern undirected =
        Pattern.compile("graph\\." + Pattern.quote(graph) + "\\.directed\\s*=\\s*false");
    try (InputStream bytes = properties.opener().open()) {
      return new String(bytes.readAllBytes(), ISO_8859_1)
          .lines()
          .anyMatch(line -> undirected.matcher(line.strip()).matches());
    }
  }
}
