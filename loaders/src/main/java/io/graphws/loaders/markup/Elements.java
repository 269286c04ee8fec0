package io.graphws.loaders.markup;

import io.graphws.graphs.EdgeBuffer;
import io.graphws.loaders.spi.BadLineException;
import io.graphws.loaders.spi.Limits;
import io.graphws.loaders.spi.Reading;
import io.graphws.loaders.text.MixedEdges;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The nodes and edges of GraphML and GML, which declare each node once. */
final class Elements {
  private final Reading reading;
  private final EdgeBuffer keys;
  private final EdgeWeights weights;
  private final MixedEdges edges;
  private final IntOpenHashSet declared = new IntOpenHashSet();

  Elements(Reading reading) {
    this.reading = reading;
    this.keys = reading.builder.newBuffer();
    this.weights = new EdgeWeights(reading);
    this.edges = new MixedEdges(reading);
  }

  void node(@Nullable String id, Map<String, String> attributes, long line) throws IOException {
    try {
      String name = checked(id, "a node has no id");
      if (!declared.add(keys.key(name))) {
        throw new BadLineException("two nodes have the id " + BadLineException.quote(name));
      }
      keys.addVertex(keys.key(name));
      String label =
          attributes.containsKey("label") ? attributes.get("label") : attributes.get("name");
      if (label != null) {
        reading.labels.put(name, label);
      }
    } catch (BadLineException e) {
      reading.badLine(line, e.reason());
    }
  }

  void edge(
      @Nullable String source,
      @Nullable String target,
      boolean directed,
      Map<String, String> attributes,
      long line)
      throws IOException {
    try {
      String from = checked(source, "an edge has no source");
      String to = checked(target, "an edge has no target");
      double weight = weights.of(attributes, line);
      edges.add(keys.key(from), keys.key(to), weight, directed);
    } catch (BadLineException e) {
      reading.badLine(line, e.reason());
    }
  }

  private static String checked(@Nullable String id, String ifMissing) {
    if (id == null) {
      throw new BadLineException(ifMissing);
    }
    Limits.checkId(id.length());
    return id;
  }

  void finish(boolean directedIfEmpty, int graphs) throws IOException {
    edges.finish(directedIfEmpty);
    weights.finish(false);
    if (graphs > 1) {
      reading.warn("the file has " + graphs + " graphs, which were read as one");
    }
    reading.afterwards(
        graph -> {
          if (graph.vertexCount() > declared.size() && reading.options.vertexFile == null) {
            reading.warn(
                "edges name "
                    + Reading.count(graph.vertexCount() - declared.size(), "undeclared node")
                    + ", kept as vertices");
          }
        });
  }
}
