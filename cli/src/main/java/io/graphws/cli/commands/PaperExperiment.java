package io.graphws.cli.commands;

import static io.graphws.frontend.ExitException.require;

import io.graphws.algorithms.TraversalMethod;
import io.graphws.algorithms.components.Components;
import io.graphws.algorithms.reachability.Closure;
import io.graphws.algorithms.trees.SpanningTree;
import io.graphws.cli.options.TraversalOptions;
import io.graphws.engine.Engine;
import io.graphws.frontend.ExitException;
import io.graphws.graphs.Adjacency;
import io.graphws.graphs.Graph;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/**
 * Sets a command to the experiment of Michael, Vechev and Saraswat: a closure or a spanning tree
 * from one root, in which every vertex goes through the queue, one at a time.
 */
final class PaperExperiment {
  private static final List<String> OTHER_QUESTIONS =
      List.of("--each", "--depth", "--max-depth", "--counts");

  /** The most vertices with no incoming edge that are tried as the source. */
  private static final int ROOTS_TRIED = 8;

  private final Analysis analysis;
  private final TraversalOptions traversal;
  private @Nullable String chosenSource;

  /** Refuses a command, or options of it, that the paper did not run. */
  PaperExperiment(String command, Analysis analysis, ParseResult given) {
    TraversalOptions options =
        analysis instanceof ClosureCommand closure
            ? closure.traversal
            : analysis instanceof SpanningTreeCommand tree ? tree.traversal : null;
    if (options == null) {
      throw ExitException.usage("--paper runs closure or spanning-tree, not " + command);
    }
    this.analysis = analysis;
    this.traversal = options;
    for (String flag : OTHER_QUESTIONS) {
      require(!given.hasMatchedOption(flag), "--paper runs a plain search, so it has no " + flag);
    }
    require(
        traversal.method != TraversalMethod.AUTO
            && (traversal.batch == null || traversal.batch == 1),
        "--paper means --method=worklist --batch=1, so leave those out");
    traversal.method = null; // until there is a source, without which closure refuses them
    traversal.batch = null;
  }

  /** Returns the paper's job, from a source that reaches much if the user gave none. */
  Analysis.Job<?> job(Graph graph, Engine engine) {
    require(graph.vertexCount() > 0, "--paper needs a source, but the graph has no vertex");
    if (analysis instanceof ClosureCommand closure && !closure.sources.areGiven()) {
      chosenSource = graph.id(farReaching(graph, engine));
      closure.sources.from.add(chosenSource);
    } else if (analysis instanceof SpanningTreeCommand tree && tree.from == null) {
      chosenSource = graph.id(inLargest(Components.weak(), graph, engine));
      tree.from = chosenSource;
    }
    traversal.method = TraversalMethod.WORKLIST;
    traversal.batch = 1;
    Analysis.Job<?> job = analysis.job(graph, engine);
    require(
        job.algorithm() instanceof Closure || job.algorithm() instanceof SpanningTree,
        "--paper runs a plain search, but these options ask for another job");
    return job;
  }

  /** Returns the id of the source that {@link #job} chose, or null if the user gave one. */
  @Nullable String chosenSource() {
    return chosenSource;
  }

  /** Returns a warning if edges' direction kept the chosen source from most of the graph. */
  List<String> warnings(Graph graph, long reached) {
    boolean cutShort =
        chosenSource != null
            && analysis instanceof ClosureCommand
            && graph.isDirected()
            && 2 * reached < graph.vertexCount();
    return cutShort
        ? List.of(
            "the source reaches under half of this directed graph; the paper's graphs have no"
                + " direction, and --undirected reads this one so")
        : List.of();
  }

  private static int inLargest(Components components, Graph graph, Engine engine) {
    return components.run(graph, engine).labelsBySize()[0];
  }

  /** Tries the largest strong component, and the vertices with most edges out and none in. */
  private static int farReaching(Graph graph, Engine engine) {
    if (!graph.isDirected()) {
      return inLargest(Components.weak(), graph, engine);
    }
    int best = inLargest(Components.strong(), graph, engine);
    int most = Closure.from(best).run(graph, engine).size();
    for (int root : busiestRoots(graph)) {
      int reached = Closure.from(root).run(graph, engine).size();
      if (reached > most) {
        best = root;
        most = reached;
      }
    }
    return best;
  }

  private static int[] busiestRoots(Graph graph) {
    BitSet entered = new BitSet(graph.vertexCount());
    graph.forEachEdge(
        (source, target, weight) -> {
          entered.set(target, entered.get(target) || source != target);
          return true;
        });
    Adjacency out = graph.out();
    return IntStream.range(0, graph.vertexCount())
        .filter(vertex -> !entered.get(vertex))
        .mapToLong(vertex -> (long) -out.degree(vertex) << Integer.SIZE | vertex)
        .sorted()
        .limit(ROOTS_TRIED)
        .mapToInt(degreeAndVertex -> (int) degreeAndVertex)
        .toArray();
  }
}
