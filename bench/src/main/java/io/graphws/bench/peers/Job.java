package io.graphws.bench.peers;

import io.graphws.algorithms.Scores;
import io.graphws.algorithms.ranking.PageRank;
import java.util.List;

/** A job that graphws and the GAP suite both have, and where each prints its answer. */
enum Job {
  CLOSURE("closure --from", "bfs", 15),
  SPANNING_TREE("spanning-tree --from", "bfs", 15),
  PAGERANK("pagerank --tolerance=1e-6", "pr", 6),
  BFS("bfs --from", "bfs", 15),
  COMPONENTS("components", "cc", 15),
  SSSP("sssp --from", "sssp", 6),
  TRIANGLES("triangles", "tc", 3);

  static final List<Job> HEADLINE = List.of(CLOSURE, SPANNING_TREE, PAGERANK);

  final String command;
  final String kernel;
  final int repeats;

  Job(String command, String kernel, int repeats) {
    this.command = command;
    this.kernel = kernel;
    this.repeats = repeats;
  }

  /**
   * PageRank on a torus starts at its answer, and GAP has no trees or triangles that ignore
   * direction.
   */
  boolean suits(Subject graph) {
    return switch (this) {
      case PAGERANK -> !graph.name().equals("torus");
      case SSSP -> graph.weighted();
      case SPANNING_TREE, TRIANGLES -> !graph.directed();
      case CLOSURE, BFS -> !graph.sources().isEmpty();
      default -> true;
    };
  }

  List<Object> arguments(Subject graph, int round) {
    return arguments(graph, round, repeats);
  }

  List<Object> arguments(Subject graph, int round, int times) {
    String words = graph.withSource(command, round);
    return Lab.words(words, "--repeat=" + times, graph.file(this == SSSP ? ".w.gws" : ".gws"));
  }

  /** Ranks are not in the summary, so PageRank's answer takes a run of its own. */
  double answer(Printout ours, Subject graph, Lab lab) {
    return switch (this) {
      case SPANNING_TREE -> ours.value("treeEdges") + 1;
      case COMPONENTS -> ours.value("largest");
      case TRIANGLES -> ours.value("triangles");
      case PAGERANK -> {
        Scores ranks =
            PageRank.defaults().tolerance(1e-6).run(lab.load(graph), lab.engine).scores();
        int[] top = ranks.top(5);
        yield ranks.get(top[0]) / (graph.directed() ? ranks.get(top[4]) : 1);
      }
      default -> ours.value("reached");
    };
  }

  /** GAP keeps isolated ids and drops dangling rank, each of which scales the other ranks. */
  double gapAnswer(Printout theirs, Subject graph) {
    return switch (this) {
      case COMPONENTS -> theirs.numbers("clusters\\s+\\d+:(\\d+)").get(0);
      case TRIANGLES -> theirs.numbers("(\\d+) triangles").get(0);
      case PAGERANK -> {
        List<Double> top = theirs.numbers("(?m)^\\d+:(\\S+)");
        yield top.get(0)
            / (graph.directed()
                ? top.get(4)
                : (double) graph.vertices() / (double) graph.idRange());
      }
      default -> theirs.numbers("Tree \\w+ (\\d+) nodes").get(0);
    };
  }

  void requireAgreement(Subject graph, String peer, double ours, double theirs) {
    if (!(Math.abs(ours - theirs) <= (this == PAGERANK ? 1e-3 * ours : 0))) {
      throw new IllegalStateException(
          command
              + " on "
              + graph.name()
              + " gives "
              + ours
              + ", but "
              + peer
              + " gives "
              + theirs);
    }
  }
}
