package io.graphws.algorithms.reachability.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.graphws.algorithms.internal.vertices.Vertices;
import io.graphws.graphs.VertexIds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;

/** The ids of a version: those of its generation's graph, and then those added since. */
final class Names {
  private final Generation generation;
  private final VertexIds first;

  /**
   * Both are shared by all versions of a generation. Each version knows how many are its own, so it
   * is blind to what later drafts add. Only the writer reads {@link #log}.
   */
  private final Map<String, Integer> numbers;

  private final List<String> log;

  private final Pages<String[]> added;
  private int count;

  Names(Generation generation) {
    this.generation = generation;
    this.first = generation.graph.ids();
    this.numbers = new ConcurrentHashMap<>();
    this.log = new ArrayList<>();
    this.added = Pages.of(new String[0][], new String[Pages.VERTICES], String[]::clone);
    this.count = first.size();
  }

  /** Forks the newest version, and forgets what any abandoned draft added to it. */
  Names(Names newest) {
    this.generation = newest.generation;
    this.first = newest.first;
    this.numbers = newest.numbers;
    this.log = newest.log;
    this.added = newest.added.fork();
    this.count = newest.count;
    while (first.size() + log.size() > count) {
      numbers.remove(log.remove(log.size() - 1));
    }
  }

  /** Refuses now what no graph could be built with later. */
  static void check(String id) {
    if (requireNonNull(id, "an id must not be null").isEmpty()) {
      throw new IllegalArgumentException("a vertex id must not be empty");
    } else if (!new String(id.getBytes(UTF_8), UTF_8).equals(id)) {
      throw new IllegalArgumentException("a vertex id must be well-formed Unicode: " + id);
    }
  }

  int count() {
    return count;
  }

  /** Returns {@link Vertices#NONE} for an unknown id. */
  int find(String id) {
    OptionalInt vertex = first.find(id);
    if (vertex.isPresent()) {
      return generation.position(vertex.getAsInt());
    }
    Integer number = numbers.get(id);
    return number != null && number < count ? number : Vertices.NONE;
  }

  int findOrAdd(String id) {
    int vertex = find(id);
    if (vertex != Vertices.NONE) {
      return vertex;
    }
    int index = count - first.size();
    log.add(id);
    numbers.put(id, count);
    added.toWrite(index)[Pages.slot(index)] = id;
    return count++;
  }

  String id(int vertex) {
    int index = vertex - first.size();
    return index < 0
        ? first.text(generation.order[vertex])
        : added.toRead(index)[Pages.slot(index)];
  }
}
