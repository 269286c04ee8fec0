package io.graphws.bench.peers;

import static java.util.Objects.requireNonNull;

import io.graphws.pictures.BarChart;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Warm compute times beside the GAP suite's, with the two sides taking turns. */
final class AgainstGap {
  private static final List<Integer> DELTAS =
      List.of(1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048);
  private static final int SMALL = 500_000;
  private static final double LEAST_MILLIS = 1000;
  private static final int MAX_REPEATS = 240;

  private AgainstGap() {}

  static Sheet warm(Lab lab, List<Subject> graphs) {
    List<String> headings = new ArrayList<>(List.of("graphws, ms (GAP ÷ graphws)"));
    graphs.forEach(graph -> headings.add(graph.name()));
    headings.add("Mean");
    Sheet sheet = new Sheet(headings.toArray(String[]::new));
    BarChart chart =
        new BarChart(
            "GAP's time over graphws's, on "
                + lab.engine.threads()
                + " threads (above 1, graphws is faster)");
    for (Job job : Job.values()) {
      List<Double> ratios = new ArrayList<>();
      List<String> cells = new ArrayList<>(List.of("`" + job.command + "`"));
      for (Subject graph : graphs) {
        if (!job.suits(graph) || !lab.wants(job.command, graph.name())) {
          cells.add("");
          continue;
        }
        cells.add(cell(job, graph, ratios, lab));
        double ratio = ratios.get(ratios.size() - 1);
        chart.add(job.command, graph.name(), Double.isNaN(ratio) ? 0 : ratio, Sheet.ratio(ratio));
      }
      cells.add(Sheet.mean(ratios));
      sheet.row(cells);
    }
    sheet.chart = chart;
    return sheet;
  }

  /** There are too many graphs for a column each. */
  static Sheet directed(Lab lab) {
    List<Job> jobs = List.of(Job.PAGERANK, Job.CLOSURE);
    Sheet sheet =
        new Sheet(
            "graphws, ms (GAP ÷ graphws)",
            "`" + Job.PAGERANK.command + "`",
            "`" + Job.CLOSURE.command + "`");
    Map<Job, List<Double>> ratios =
        Map.of(Job.PAGERANK, new ArrayList<>(), Job.CLOSURE, new ArrayList<>());
    for (Subject graph : lab.directed()) {
      List<String> cells = new ArrayList<>(List.of(graph.name()));
      for (Job job : jobs) {
        boolean wanted = job.suits(graph) && lab.wants(job.command, graph.name());
        cells.add(wanted ? cell(job, graph, requireNonNull(ratios.get(job)), lab) : "");
      }
      sheet.row(cells);
    }
    sheet.row(
        "mean",
        Sheet.mean(requireNonNull(ratios.get(Job.PAGERANK))),
        Sheet.mean(requireNonNull(ratios.get(Job.CLOSURE))));
    return sheet;
  }

  /** Measures one job on one graph, and adds its ratio to some others. */
  private static String cell(Job job, Subject graph, List<Double> ratios, Lab lab) {
    Times ours = new Times();
    Times theirs = new Times();
    String tuning = measure(job, graph, ours, theirs, lab);
    double ratio = theirs.median() / ours.median();
    ratios.add(ratio);
    System.err.println(
        job.command + " on " + graph.name() + ": " + ours + " ms, GAP " + theirs + tuning);
    return Sheet.number(ours.median()) + " (" + Sheet.ratio(ratio) + ")";
  }

  /** Returns a note of any setting that GAP was given. */
  private static String measure(Job job, Subject graph, Times ours, Times theirs, Lab lab) {
    boolean present = lab.hasGap(job.kernel);
    int delta = present && job == Job.SSSP ? bestDelta(graph, lab) : 0;
    int repeats = repeats(job, graph, lab);
    for (int round = 0; round < lab.rounds; round++) {
      Printout mine = lab.graphws(job.arguments(graph, round, repeats));
      ours.addWarm(mine.json("computeMs"));
      if (present) {
        Printout gap = gap(job, graph, round, delta, repeats, lab);
        theirs.addWarm(trials(gap));
        job.requireAgreement(graph, "GAP", job.answer(mine, graph, lab), job.gapAnswer(gap, graph));
      }
    }
    return delta == 0 ? "" : " (delta " + delta + ")";
  }

  /** A few runs of a few milliseconds would be over before the JIT is done. Both sides get more. */
  private static int repeats(Job job, Subject graph, Lab lab) {
    if (graph.vertices() > SMALL) {
      return job.repeats;
    }
    double millis = Collections.min(lab.graphws(job.arguments(graph, 0)).json("computeMs"));
    return Math.max(job.repeats, (int) Math.min(MAX_REPEATS, LEAST_MILLIS / millis));
  }

  private static int bestDelta(Subject graph, Lab lab) {
    Map<Integer, Double> times = new HashMap<>();
    DELTAS.forEach(
        delta -> times.put(delta, Collections.min(trials(gap(Job.SSSP, graph, 0, delta, 2, lab)))));
    return Collections.min(times.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  static List<Double> trials(Printout gap) {
    return gap.numbers("Trial Time:\\s+(\\S+)").stream().map(seconds -> 1000 * seconds).toList();
  }

  private static Printout gap(Job job, Subject graph, int round, int delta, int repeats, Lab lab) {
    String options =
        switch (job) {
          case PAGERANK -> " -t 1e-6 -i 1000";
          case SSSP -> " -d " + delta;
          default -> "";
        };
    return lab.gap(
        job.kernel,
        "-a -r " + graph.source(round) + " -n " + repeats + options,
        input(graph, job == Job.SSSP, lab));
  }

  /** GAP's own binary form, if it has its converter. That only shortens the wait. */
  private static List<Object> input(Subject graph, boolean weighted, Lab lab) {
    List<Object> text =
        Lab.words(graph.directed() ? "-f" : "-sf", graph.file(weighted ? ".wel" : ".el"));
    Path binary = graph.file(weighted ? ".wsg" : ".sg");
    if (!Files.exists(binary) && lab.hasGap("converter")) {
      lab.gap("converter", text, weighted ? "-wb" : "-b", binary);
    }
    return Files.exists(binary) ? Lab.words("-f", binary) : text;
  }
}
