package io.graphws.loaders.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.open.Compression;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.open.Source;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The files that go with a Graphalytics {@code .e} file: its vertices, and its properties. */
public final class Graphalytics {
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
    Source vertices =
        input.options.vertexFile == null ? input.source.sibling(verticesOf(name)) : null;
    if (vertices != null) {
      input.findings.note("vertices from " + vertices.name());
    }
    Source properties = input.source.sibling(stem(name) + ".properties");
    if (properties != null && saysUndirected(properties, stem(name))) {
      assembly.declareDirected(false);
      input.findings.note("direction from " + properties.name());
    }
    return vertices == null ? List.of() : List.of(vertices);
  }

  /** Returns the files that would be read with one, if they were there. */
  public static List<Path> companions(Path file) {
    String name = String.valueOf(file.getFileName());
    return Compression.innerExtension(name).equals("e")
        ? List.of(
            file.resolveSibling(verticesOf(name)), file.resolveSibling(stem(name) + ".properties"))
        : List.of();
  }

  private static String stem(String name) {
    return name.substring(0, name.toLowerCase(Locale.ROOT).lastIndexOf(".e"));
  }

  private static String verticesOf(String name) {
    return stem(name) + ".v" + name.substring(stem(name).length() + 2);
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
