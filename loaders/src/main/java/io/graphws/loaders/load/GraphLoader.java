package io.graphws.loaders.load;

import io.graphws.engine.Engine;
import io.graphws.engine.Progress;
import io.graphws.graphs.EdgeBuffer;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.GraphTooLargeException;
import io.graphws.loaders.VertexNames;
import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.edges.GraphCopy;
import io.graphws.loaders.edges.Names;
import io.graphws.loaders.edges.OnePiece;
import io.graphws.loaders.edges.Selection;
import io.graphws.loaders.edges.tables.TableGraph;
import io.graphws.loaders.open.Source;
import io.graphws.loaders.open.Sources;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Findings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** Reads one graph from any number of files. */
public final class GraphLoader {
  private final ReadOptions options;
  private final Engine engine;
  private final LoadSteps steps;
  private final Findings whole;

  private GraphLoader(String name, ReadOptions options, Engine engine) {
    this.options = options;
    this.engine = engine;
    this.steps = new LoadSteps(name, options);
    this.whole = steps.whole;
  }

  /** Takes what messages call the graph, and its files. */
  public static Load load(String name, List<Source> sources, ReadOptions options, Engine engine)
      throws IOException {
    long size = 0;
    for (Source source : sources) {
      size += source.size();
    }
    Progress progress = engine.progress("reading", size);
    AtomicLong position = new AtomicLong();
    try {
      return new GraphLoader(name, options, engine)
          .load(
              sources,
              bytes -> {
                position.addAndGet(bytes);
                progress.advance(bytes);
              });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (OutOfMemoryError e) {
      // What was read filled the heap, and building takes as much again as the edges do.
      double growth = Math.max(1, size / (1.0 + position.get()));
      throw new GraphTooLargeException(
          name, (long) (2.5 * growth * Runtime.getRuntime().maxMemory()));
    }
  }

  private Load load(List<Source> sources, LongConsumer progress) throws IOException {
    Names names = steps.names;
    Selection selection = steps.selection;
    TableGraph tables = new TableGraph(options, selection, names, engine);
    List<Part> parts =
        new Parts(
                options,
                engine,
                progress,
                tables,
                () -> new Assembly(options, selection, names, engine))
            .read(steps.distinct(sources, source -> source));
    tables.conclude(whole);
    Map<Assembly, Part> assemblies = new LinkedHashMap<>();
    Set<GraphFormat> formats = EnumSet.noneOf(GraphFormat.class);
    boolean hasUnusedLabels = false;
    for (Part part : parts) {
      if (part.assembly() != null) {
        assemblies.putIfAbsent(part.assembly(), part);
        formats.add(part.format());
        hasUnusedLabels |= part.assembly().labels.areUnused();
      }
    }
    if (options.vertexFile != null) {
      EdgeBuffer vertices = assemblies.keySet().iterator().next().builder.newBuffer();
      SideFiles.readVertices(Sources.of(options.vertexFile), vertices, options, whole, engine);
      whole.note("vertices from " + options.vertexFile);
    }
    engine.progress("building", 0);
    OnePiece built = new OnePiece(build(assemblies), engine);
    steps.dropBadWeights(built, parts);
    boolean onlyTables = assemblies.keySet().equals(Set.of(tables.assembly));
    steps.warnIfEmpty(built, parts, onlyTables && !tables.hasRows());
    steps.refine(
        built, options.namesFile == null ? List.of() : Sources.of(options.namesFile), engine);
    Graph graph = built.graph();
    VertexNames attached = options.names ? names.attachTo(graph.ids(), whole) : null;
    UnusedOptions.warn(options, formats, whole);
    return new Load(graph, attached, formats, hasUnusedLabels, steps.sumUp(parts));
  }

  /** Builds each assembly, and joins the graphs by their ids if there are several. */
  private Graph build(Map<Assembly, Part> assemblies) throws IOException {
    if (assemblies.size() == 1) {
      return assemblies.keySet().iterator().next().build(whole);
    }
    GraphBuilder joined = Graph.builder();
    Map<Boolean, Findings> byDirection = new HashMap<>();
    Map<Boolean, Findings> byWeights = new HashMap<>();
    for (Map.Entry<Assembly, Part> entry : assemblies.entrySet()) {
      Findings findings = entry.getValue().findings();
      Graph graph = entry.getKey().build(findings);
      if (graph.edgeCount() > 0) {
        requireAlike(
            byDirection,
            graph.isDirected(),
            findings,
            "edges are directed; choose --directed or --undirected");
        if (!byWeights.containsKey(!graph.isWeighted()) || !findings.forgivesWeights()) {
          requireAlike(byWeights, graph.isWeighted(), findings, "edges have weights");
        }
      }
      GraphCopy.into(joined, graph, false, graph::id);
    }
    return joined
        .directed(options.directed != null ? options.directed : !byDirection.containsKey(false))
        .build(engine);
  }

  private static void requireAlike(
      Map<Boolean, Findings> earlier, boolean value, Findings part, String question)
      throws IOException {
    earlier.putIfAbsent(value, part);
    Findings other = earlier.get(!value);
    if (other != null) {
      throw part.malformed(0, "it and " + other.file + " differ on whether " + question);
    }
  }
}
