package io.graphws.loaders.edges;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Findings;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A graph on its way from its files: the edges so far, their direction, and what is to be checked
 * or changed once they are built. It is thread-safe.
 */
public final class Assembly {
  public final GraphBuilder builder = Graph.builder();
  public final Labels labels;
  public final Selection selection;

  private final ReadOptions options;
  private final Engine engine;
  private final List<Check> checks = new ArrayList<>();
  private final List<Rework> reworks = new ArrayList<>();

  /** For each relation, the keys of the ends that it has joined. */
  private final Map<String, LongSet> statements = new HashMap<>();

  private boolean declaredDirected = true;
  private boolean listsBothEnds;
  private @Nullable Graph adopted;

  /** A look at the graph as it was listed, which may warn or refuse. */
  public interface Check {
    void accept(Graph graph) throws IOException;
  }

  /** A change that only the whole graph can show the need for. */
  public interface Rework {
    Graph apply(Graph graph) throws IOException;
  }

  /** The selection and the names are those of the whole load. */
  public Assembly(ReadOptions options, Selection selection, Names names, Engine engine) {
    this.options = options;
    this.selection = selection;
    this.labels = new Labels(options, names);
    this.engine = engine;
  }

  public synchronized void declareDirected(boolean directed) {
    declaredDirected = directed;
  }

  /** Returns what the user says, or else the file. */
  public synchronized boolean isDirected() {
    return options.directed != null ? options.directed : declaredDirected;
  }

  /** Says that an undirected edge may be listed from both ends, and is then one edge. */
  public synchronized void listsBothEnds() {
    listsBothEnds = true;
  }

  /** Returns whether no file has joined two keys by this relation before. */
  synchronized boolean isNewStatement(int source, String relation, int target) {
    return statements
        .computeIfAbsent(relation, unused -> new LongOpenHashSet())
        .add((long) source << Integer.SIZE | Integer.toUnsignedLong(target));
  }

  /** Runs a check once the graph is built. */
  public synchronized void afterwards(Check check) {
    checks.add(check);
  }

  /** Changes the graph once it is built and checked, after any earlier changes. */
  public synchronized void rework(Rework change) {
    reworks.add(change);
  }

  /** Takes a finished graph, which is rebuilt only if the options change it. */
  public synchronized void adopt(Graph graph, Findings findings) {
    declaredDirected = graph.isDirected();
    if (isDirected() == graph.isDirected() && options.vertexFile == null) {
      adopted = graph;
    } else {
      GraphCopy.into(builder, graph, isDirected(), graph::id);
    }
    if (isDirected() && !graph.isDirected()) {
      findings.note("each edge read in both directions");
    }
  }

  public Graph build(Findings findings) throws IOException {
    statements.clear();
    Graph graph =
        adopted != null ? adopted : builder.directed(isDirected() || listsBothEnds).build(engine);
    for (Check check : checks) {
      check.accept(graph);
    }
    graph = options.readsWeights() ? graph : graph.unweighted();
    graph = isDirected() ? graph : graph.undirected(engine);
    for (Rework change : reworks) {
      graph = change.apply(graph);
    }
    return labels.apply(options.wantsWeights() ? graph : graph.unweighted(), findings, engine);
  }
}
