package io.graphws.loaders.edges;

import io.graphws.graphs.VertexIds;
import io.graphws.loaders.VertexNames;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.syntax.BadLineException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects names for ids, from any thread, until there is a graph to attach them to. */
public final class Names {
  private final Map<String, String> byId = new ConcurrentHashMap<>();

  /** For an id with several names, one that was not kept. */
  private final Map<String, String> namedTwice = new ConcurrentHashMap<>();

  /** Of two names for one id, the lesser is kept, so that the order of rows doesn't matter. */
  public void put(String id, String name) {
    String earlier = name.isEmpty() ? name : byId.putIfAbsent(id, name);
    if (earlier != null && !earlier.equals(name)) {
      namedTwice.put(id, earlier.compareTo(name) > 0 ? earlier : name);
      byId.merge(id, name, (first, second) -> first.compareTo(second) <= 0 ? first : second);
    }
  }

  /** Gives pairs that would have the same effect if they were put elsewhere. */
  public void forEach(BiConsumer<String, String> idAndName) {
    byId.forEach(idAndName);
    namedTwice.forEach(idAndName);
  }

  public VertexNames attachTo(VertexIds ids) {
    @Nullable String[] names = new String[ids.size()];
    for (int vertex = 0; vertex < names.length; vertex++) {
      String id = ids.text(vertex);
      names[vertex] = byId.get(id);
      if (names[vertex] == null && ids.isNumeric()) {
        // As it was spelled before it was seen to be an integer.
        names[vertex] = byId.get(id + ".0");
      }
    }
    return new Attached(ids, names);
  }

  /** The same, and says how many vertices have a name. */
  public VertexNames attachTo(VertexIds ids, Findings findings) {
    VertexNames attached = attachTo(ids);
    long named = IntStream.range(0, ids.size()).filter(v -> attached.name(v).isPresent()).count();
    if (named == 0 && ids.size() > 0) {
      findings.warnUnused(
          "--names", "no vertex has a name; --names=FILE and --name-column say where they are");
    } else {
      findings.note("names for " + (named == ids.size() ? "all" : named + " of") + " the vertices");
    }
    if (!namedTwice.isEmpty()) {
      findings.warn(
          Warning.Kind.NAMES,
          "ids such as "
              + BadLineException.quote(Collections.min(namedTwice.keySet()))
              + " have several names, of which the first in order was kept; --name-column picks another column");
    }
    return attached;
  }

  private static final class Attached implements VertexNames {
    private final VertexIds ids;
    private final @Nullable String[] names;

    /** Made on first use, and never changed. */
    private volatile @Nullable Map<String, IntArrayList> byName;

    Attached(VertexIds ids, @Nullable String[] names) {
      this.ids = ids;
      this.names = names;
    }

    @Override
    public Optional<String> name(int vertex) {
      return Optional.ofNullable(names[vertex]);
    }

    @Override
    public int[] find(String idOrName) {
      OptionalInt vertex = ids.find(idOrName);
      return vertex.isPresent()
          ? new int[] {vertex.getAsInt()}
          : byName().getOrDefault(idOrName, new IntArrayList()).toIntArray();
    }

    private Map<String, IntArrayList> byName() {
      Map<String, IntArrayList> index = byName;
      if (index == null) {
        index = new HashMap<>();
        for (int vertex = 0; vertex < names.length; vertex++) {
          if (names[vertex] != null) {
            index.computeIfAbsent(names[vertex], unused -> new IntArrayList(1)).add(vertex);
          }
        }
        byName = index;
      }
      return index;
    }
  }
}
