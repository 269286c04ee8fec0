package io.graphws.loaders.spi;

import io.graphws.graphs.Graph;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** The display names that some formats give to vertices, which the user may prefer to their ids. */
public final class Labels {
  private final Reading reading;
  private final Map<String, String> byId = new HashMap<>();
  private boolean seen;

  Labels(Reading reading) {
    this.reading = reading;
  }

  public void put(String id, String label) {
    seen |= !label.isEmpty() && !label.equals(id);
    if (reading.options.labels && !label.isEmpty()) {
      byId.put(id, label);
    }
  }

  Graph apply(Graph graph) throws IOException {
    if (seen) {
      reading.note(
          reading.options.labels ? "vertices named by label" : "labels not used (--labels)");
    } else if (reading.options.labels && byId.isEmpty()) {
      reading.warn("--labels had no effect: the file has none");
    }
    if (byId.isEmpty()) {
      return graph;
    }
    IntFunction<String> name = vertex -> byId.getOrDefault(graph.id(vertex), graph.id(vertex));
    Set<String> taken = new HashSet<>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (!taken.add(name.apply(vertex))) {
        throw reading.malformed(
            0,
            "two vertices have the label "
                + BadLineException.quote(name.apply(vertex))
                + ", so --labels would merge them");
      }
    }
    return GraphCopy.renamed(graph, name, reading.engine);
  }
}
