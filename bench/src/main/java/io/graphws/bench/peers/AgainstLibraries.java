package io.graphws.bench.peers;

import io.graphws.graphs.Graph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.opt.graph.sparse.SparseIntUndirectedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** The headline jobs beside a sequential loop, igraph and JGraphT; and Leiden beside igraph's. */
final class AgainstLibraries {
  private AgainstLibraries() {}

  static Sheet run(Lab lab) {
    Sheet sheet =
        new Sheet(
            "Graph",
            "Job",
            lab.engine.threads() + " threads, ms",
            "1 thread",
            "Sequential loop",
            "igraph",
            "JGraphT");
    for (Subject subject : lab.standard()) {
      Graph graph = lab.load(subject);
      Sequential loop = new Sequential(graph);
      SparseIntUndirectedGraph sparse = toSparse(graph);
      Optional<Printout> igraph = lab.igraph("jobs", subject.file(".el"), subject.source(0));
      int source = graph.vertex(subject.source(0));
      for (Job job : Job.HEADLINE.stream().filter(candidate -> candidate.suits(subject)).toList()) {
        List<Times> times = Stream.generate(Times::new).limit(5).toList();
        Printout mine = lab.graphws(job.arguments(subject, 0));
        double answer = job.answer(mine, subject, lab);
        times.get(0).addWarm(mine.json("computeMs"));
        times.get(1).addWarm(lab.graphws(Map.of(), 1, job.arguments(subject, 0)).json("computeMs"));
        job.requireAgreement(
            subject,
            "the loop",
            answer,
            times.get(2).timeWarm(job.repeats, () -> loop.run(job, source)));
        igraph.ifPresent(
            theirs -> {
              times.get(3).addWarm(theirs.json(job.name()));
              job.requireAgreement(subject, "igraph", answer, theirs.value(job.name() + "_ANSWER"));
            });
        job.requireAgreement(
            subject,
            "JGraphT",
            answer,
            times.get(4).timeWarm(3, () -> jgrapht(job, sparse, source)));
        List<String> others =
            times.stream()
                .skip(1)
                .map(
                    other ->
                        Double.isNaN(other.median())
                            ? Sheet.MISSING
                            : Sheet.number(other.median())
                                + " ("
                                + Sheet.ratio(other.median() / times.get(0).median())
                                + ")")
                .toList();
        sheet.row(
            Lab.words(
                List.of(subject.name(), "`" + job.command.split(" ", -1)[0] + "`", times.get(0)),
                others));
      }
    }
    return sheet;
  }

  /** JGraphT's most compact and quickest form. */
  private static SparseIntUndirectedGraph toSparse(Graph graph) {
    List<Pair<Integer, Integer>> edges = new ArrayList<>();
    graph.forEachEdge((source, target, weight) -> edges.add(Pair.of(source, target)));
    return new SparseIntUndirectedGraph(graph.vertexCount(), edges);
  }

  private static double jgrapht(Job job, SparseIntUndirectedGraph graph, int source) {
    if (job == Job.PAGERANK) {
      // Its tolerance is for the largest change, so this is a little looser than 1e-6 in L1 norm.
      return Collections.max(
          new org.jgrapht.alg.scoring.PageRank<>(graph, 0.85, 1000, 1e-5 / graph.vertexSet().size())
              .getScores()
              .values());
    }
    int reached = 0;
    for (Iterator<Integer> search = new BreadthFirstIterator<>(graph, source);
        search.hasNext();
        search.next()) {
      reached++;
    }
    return reached;
  }

  static Sheet modularity(Lab lab) {
    Sheet sheet = new Sheet("Graph", "graphws", "igraph, mean of 5 seeds", "Difference");
    for (Path file : lab.realGraphs) {
      Subject graph = lab.real(file);
      double ours =
          lab.graphws(Lab.words("communities --verify", graph.file(".gws"))).value("modularity");
      Optional<Double> theirs =
          lab.igraph("leiden", graph.file(".el")).map(out -> out.value("modularity"));
      sheet.row(
          graph.name(),
          String.format(Locale.ROOT, "%.4f", ours),
          theirs.map(value -> String.format(Locale.ROOT, "%.4f", value)).orElse(Sheet.MISSING),
          theirs
              .map(value -> String.format(Locale.ROOT, "%+.2f%%", 100 * (ours / value - 1)))
              .orElse(""));
    }
    return sheet;
  }
}
