package io.graphws.loaders.markup;

import io.graphws.loaders.spi.BadLineException;
import io.graphws.loaders.spi.Limits;
import io.graphws.loaders.spi.Reading;
import io.graphws.loaders.text.MixedEdges;
import io.graphws.loaders.text.TextReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads Graphviz's DOT language by recursive descent, to a bounded depth. */
public final class DotReader extends TextReader {
  private final DotLexer tokens = new DotLexer(in);
  private final EdgeWeights weights = new EdgeWeights(reading);
  private final MixedEdges mixed = new MixedEdges(reading);
  private final Map<String, Set<Integer>> subgraphs = new HashMap<>();

  /** In a strict graph, a repeated edge only changes the attributes of the first. */
  private final Map<List<Integer>, Double> strictEdges = new LinkedHashMap<>();

  private long firstRedrawn;
  private boolean strict;
  private boolean directed = true;

  /** A graph or subgraph: its default edge attributes, and its nodes unless it is outermost. */
  private record Scope(int depth, Map<String, String> defaults, Set<Integer> nodes) {}

  public DotReader(InputStream text, Reading reading) {
    super(text, reading);
  }

  @Override
  protected void parse() throws IOException {
    reading.note("DOT");
    int graphs = 0;
    for (tokens.advance(); !tokens.at(DotLexer.END); graphs++) {
      graph();
    }
    mixed.finish(directed);
    weights.finish(true);
    if (graphs > 1) {
      reading.warn("the file has " + graphs + " graphs, which were read as one");
    }
    if (firstRedrawn > 0) {
      reading.warn(
          "dir, as on line "
              + firstRedrawn
              + ", only changes how an edge is drawn, so each was read as written");
    }
    reading.rework(
        graph ->
            MavenTrees.joined(
                Jdeps.withoutSuffixes(graph, tokens.sawPathComment, reading), reading));
  }

  private void graph() {
    strict = tokens.accept("strict");
    directed = !tokens.accept("graph");
    if (directed) {
      tokens.expect("digraph");
    }
    tokens.accept(DotLexer.ID);
    body(new Scope(0, new HashMap<>(), Set.of()));
    tokens.accept(";");
    strictEdges.forEach((ends, weight) -> mixed.add(ends.get(0), ends.get(1), weight, directed));
    strictEdges.clear();
    subgraphs.clear();
  }

  private void body(Scope scope) {
    tokens.expect("{");
    while (!tokens.accept("}")) {
      if (tokens.at(DotLexer.END)) {
        throw new BadLineException("the file ends inside a graph: a '}' is missing");
      } else if (tokens.accept("edge")) {
        attributes(scope.defaults());
      } else if (tokens.accept("node") || tokens.accept("graph")) {
        attributes(new HashMap<>());
      } else if (!tokens.accept(";")) {
        statement(scope);
      }
    }
  }

  private void statement(Scope scope) {
    long line = in.line();
    String first = tokens.at("{") || tokens.at("subgraph") ? null : tokens.expect(DotLexer.ID);
    if (first != null && tokens.accept("=")) {
      tokens.expect(DotLexer.ID);
      return;
    }
    List<Collection<Integer>> ends = new ArrayList<>();
    ends.add(first == null ? subgraph(scope) : nodes(first, scope));
    while (tokens.at("->") || tokens.at("--")) {
      tokens.expect(directed ? "->" : "--");
      ends.add(
          tokens.at("{") || tokens.at("subgraph")
              ? subgraph(scope)
              : nodes(tokens.expect(DotLexer.ID), scope));
    }
    Map<String, String> own = attributes(new HashMap<>());
    if (ends.size() > 1) {
      connect(ends, own, scope, line);
    } else if (first != null && own.containsKey("label")) {
      reading.labels.put(first, own.get("label"));
    }
  }

  private void connect(
      List<Collection<Integer>> ends, Map<String, String> own, Scope scope, long line) {
    Map<String, String> all = new HashMap<>(scope.defaults());
    all.putAll(own);
    String natural = directed ? "forward" : "none";
    if (firstRedrawn == 0 && !all.getOrDefault("dir", natural).equals(natural)) {
      firstRedrawn = line;
    }
    double weight = weights.of(all, line);
    boolean overrides = strict && !Double.isNaN(weights.of(own, line));
    for (int step = 1; step < ends.size(); step++) {
      for (int source : ends.get(step - 1)) {
        reading.engine.checkCancelled();
        for (int target : ends.get(step)) {
          if (strict) {
            List<Integer> pair =
                directed || source < target ? List.of(source, target) : List.of(target, source);
            strictEdges.merge(pair, weight, (earlier, later) -> overrides ? later : earlier);
          } else {
            mixed.add(source, target, weight, directed);
          }
        }
      }
    }
  }

  /** Reads a list of nodes, without their ports, whose first id has been consumed. */
  private List<Integer> nodes(String first, Scope scope) {
    List<Integer> nodes = new ArrayList<>();
    for (String id = first;
        id != null;
        id = tokens.accept(",") ? tokens.expect(DotLexer.ID) : null) {
      int key = key(id);
      edges.addVertex(key);
      nodes.add(key);
      while (tokens.accept(":")) {
        tokens.expect(DotLexer.ID);
      }
    }
    if (scope.depth() > 0) {
      scope.nodes().addAll(nodes);
    }
    return nodes;
  }

  private Set<Integer> subgraph(Scope outer) {
    if (outer.depth() >= Limits.NESTING) {
      throw Limits.tooDeep();
    }
    Set<Integer> nodes = new LinkedHashSet<>();
    if (tokens.accept("subgraph") && tokens.at(DotLexer.ID)) {
      nodes =
          subgraphs.computeIfAbsent(
              outer.depth() + " " + tokens.expect(DotLexer.ID), name -> new LinkedHashSet<>());
    }
    body(new Scope(outer.depth() + 1, new HashMap<>(outer.defaults()), nodes));
    if (outer.depth() > 0) {
      outer.nodes().addAll(nodes);
    }
    return nodes;
  }

  private Map<String, String> attributes(Map<String, String> into) {
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        into.put(
            tokens.expect(DotLexer.ID), tokens.accept("=") ? tokens.expect(DotLexer.ID) : "true");
        if (!tokens.accept(",")) {
          tokens.accept(";");
        }
      }
    }
    return into;
  }
}
