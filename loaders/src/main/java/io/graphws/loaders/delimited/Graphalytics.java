package io.graphws.loaders.delimited;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphws.loaders.spi.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** The files that go with a Graphalytics {@code .e} file: its vertices, and its properties. */
public final class Graphalytics {
  private Graphalytics() {}

  public static void readSiblings(Path edges, Reading reading) throws IOException {
    String name = String.valueOf(edges.getFileName());
    String stem = name.substring(0, name.toLowerCase(Locale.ROOT).lastIndexOf(".e"));
    Path vertices = edges.resolveSibling(stem + ".v" + name.substring(stem.length() + 2));
    if (reading.options.vertexFile == null && Files.isRegularFile(vertices)) {
      VertexList.read(vertices, reading);
    }
    Path description = edges.resolveSibling(stem + ".properties");
    if (Files.isRegularFile(description)) {
      Pattern undirected =
          Pattern.compile("graph\\." + Pattern.quote(stem) + "\\.directed\\s*=\\s*false");
      if (Files.readAllLines(description, ISO_8859_1).stream()
          .anyMatch(line -> undirected.matcher(line.strip()).matches())) {
        reading.declareDirected(false);
        reading.note("direction from " + description);
      }
    }
  }
}
