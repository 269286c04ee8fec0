package io.graphws.bench.peers;

import io.graphws.algorithms.communities.Communities;
import io.graphws.algorithms.communities.Leiden;
import io.graphws.graphs.Graph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Leiden's time to reach each peer's modularity. The runs are long, so each side has one turn. */
final class AgainstLouvain {
  private static final double NEAR_ENOUGH = 0.99;
  private static final int MAX_ITERATIONS = 10;
  private static final String NETWORKIT = "NetworKit";
  private static final String GVE = "GVE-Leiden";

  private record Run(double millis, double modularity) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%s (%.4f)", Sheet.number(millis), modularity);
    }
  }

  private AgainstLouvain() {}

  static Sheet run(Lab lab) {
    Sheet sheet = new Sheet("Graph", "graphws, ms (modularity)", NETWORKIT, GVE);
    List<Subject> graphs = new ArrayList<>(lab.realGraphs.stream().map(lab::real).toList());
    graphs.add(lab.otherKinds().get(0));
    graphs.addAll(lab.standard().subList(1, 4));
    graphs.removeIf(graph -> !lab.wants("communities", graph.name()));
    new Times().timeWarm(3, () -> ours(lab.load(graphs.get(0)), 2, lab));
    Map<String, List<Double>> ratios = new LinkedHashMap<>();
    List.of(NETWORKIT, GVE).forEach(peer -> ratios.put(peer, new ArrayList<>()));
    for (Subject subject : graphs) {
      Graph graph = lab.load(subject);
      List<Run> byIterations = new ArrayList<>();
      // In a new process, as the peers' runs are.
      Printout first = lab.graphws(Lab.words("communities", subject.file(".gws")));
      Run byDefault = new Run(first.json("computeMs").get(0), first.value("modularity"));
      Map<String, Run> peers = peers(subject, graph, lab);
      List<Object> cells = new ArrayList<>(List.of(subject.name(), byDefault));
      ratios.forEach(
          (peer, all) -> {
            Run theirs = peers.get(peer);
            if (theirs == null) {
              cells.add(Sheet.MISSING);
              return;
            }
            int iterations =
                iterationsTo(NEAR_ENOUGH * theirs.modularity(), byIterations, graph, lab);
            double ratio = theirs.millis() / byIterations.get(iterations - 1).millis();
            all.add(ratio);
            cells.add(
                String.format(
                    Locale.ROOT,
                    "%s, %s (%.4f)",
                    Sheet.ratio(theirs.millis() / byDefault.millis()),
                    Sheet.ratio(ratio),
                    theirs.modularity()));
          });
      sheet.row(cells);
    }
    sheet.row(
        Lab.words(List.of("mean, to 99%", ""), ratios.values().stream().map(Sheet::mean).toList()));
    return sheet;
  }

  /** Adds to the runs with 1, 2, … iterations until one is good enough. */
  private static int iterationsTo(double modularity, List<Run> runs, Graph graph, Lab lab) {
    for (int iterations = 1; iterations <= MAX_ITERATIONS; iterations++) {
      if (runs.size() < iterations) {
        runs.add(ours(graph, iterations, lab));
      }
      if (runs.get(iterations - 1).modularity() >= modularity) {
        return iterations;
      }
    }
    throw new IllegalStateException("Leiden doesn't reach a modularity of " + modularity);
  }

  private static Run ours(Graph graph, int iterations, Lab lab) {
    Times time = new Times();
    Communities found =
        time.time(() -> Leiden.defaults().iterations(iterations).run(graph, lab.engine));
    return new Run(time.median(), found.modularity());
  }

  /** Both read the graph with its vertices for ids, so that they too see no isolated vertex. */
  private static Map<String, Run> peers(Subject subject, Graph graph, Lab lab) {
    Path matrix = subject.file(".mtx");
    Lab.writeText(
        matrix,
        text -> {
          text.println("%%MatrixMarket matrix coordinate pattern symmetric");
          text.println(graph.vertexCount() + " " + graph.vertexCount() + " " + graph.edgeCount());
          graph.forEachEdge(
              (source, target, weight) -> {
                text.println((Math.max(source, target) + 1) + " " + (Math.min(source, target) + 1));
                return true;
              });
        });
    Map<String, Run> peers = new LinkedHashMap<>();
    lab.networkit(matrix)
        .ifPresent(out -> peers.put(NETWORKIT, new Run(out.value("ms"), out.value("modularity"))));
    for (Path program : Lab.programs("GVE_LEIDEN")) {
      Printout out = Printout.of(Map.of(), List.of(program, matrix, 1, 0));
      peers.put(
          GVE,
          new Run(
              out.numbers("\\{([\\d.]+)ms.*leidenStaticOmp").get(0),
              out.numbers("([\\d.]+) modularity.*leidenStaticOmp").get(0)));
    }
    return peers;
  }
}
