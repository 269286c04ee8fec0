package io.graphws.frontend;

import static java.util.Objects.requireNonNullElse;

import io.graphws.graphs.VertexIds;
import io.graphws.loaders.VertexNames;
import io.graphws.loaders.load.Load;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.syntax.Numbers;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the vertices that options name, and says what a person should call a vertex.
 *
 * @param numeric whether an option's id may be any spelling of a whole number
 */
public record VertexLookup(Load load, String graphName, boolean numeric) {
  /** An id wins over a name, and a name must be that of one vertex only. */
  public int find(String flag, String given) {
    VertexIds ids = load.graph().ids();
    VertexNames names = load.names();
    String id = numeric ? requireNonNullElse(Numbers.whole(given), given) : given;
    OptionalInt vertex = ids.find(id);
    if (vertex.isPresent()) {
      return vertex.getAsInt();
    }
    int[] named = names == null ? new int[0] : names.find(given);
    if (named.length > 1) {
      throw ExitException.usage(
          flag
              + ": "
              + named.length
              + " vertices have the name '"
              + given
              + "'; give one of the ids "
              + Prose.list(Arrays.stream(named).mapToObj(ids::text).toList()));
    } else if (named.length == 0) {
      throw ExitException.usage(
          flag
              + ": "
              + graphName
              + " has no vertex '"
              + given
              + "'"
              + Suggestions.among(given, candidates())
              + (load.hasUnusedLabels()
                  ? "; --names or --labels lets a vertex be given by its label"
                  : ""));
    }
    return named[0];
  }

  public boolean knows(String given) {
    VertexNames names = load.names();
    return load.graph().ids().find(given).isPresent()
        || (names != null && names.find(given).length > 0);
  }

  private Stream<String> candidates() {
    VertexIds ids = load.graph().ids();
    VertexNames names = load.names();
    Stream<String> texts =
        ids.isNumeric() ? Stream.of() : IntStream.range(0, ids.size()).mapToObj(ids::text);
    return names == null
        ? texts
        : Stream.concat(
            texts, IntStream.range(0, ids.size()).mapToObj(names::name).flatMap(Optional::stream));
  }

  /** Returns a vertex's name if it has one, and otherwise its id. */
  public String label(int vertex) {
    VertexNames names = load.names();
    String id = load.graph().id(vertex);
    return names == null ? id : names.name(vertex).orElse(id);
  }
}
