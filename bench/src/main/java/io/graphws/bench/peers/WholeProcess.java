package io.graphws.bench.peers;

import io.graphws.bench.StandardGraph;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Times from starting a process until it exits. */
final class WholeProcess {
  private WholeProcess() {}

  /** The least that a tool built on Picocli can do. */
  @Command
  public static final class Empty implements Runnable {
    public static void main(String[] arguments) {
      System.exit(new CommandLine(new Empty()).execute(arguments));
    }

    @Override
    public void run() {}
  }

  private static List<Object> closure(Subject graph, int round) {
    return Lab.words("closure --from=" + graph.source(round), graph.direction(), graph.file(".el"));
  }

  static Sheet againstGap(Lab lab) {
    Sheet sheet =
        new Sheet(
            "Text file to `closure --from`", "graphws, ms", "Peer ÷ graphws", "The search alone");
    lab.launchers().forEach((jdk, environment) -> againstGap(jdk, environment, lab, sheet));
    smallHeap(lab, sheet);
    startUp(lab, sheet);
    return sheet;
  }

  private static void againstGap(
      String jdk, Map<String, String> environment, Lab lab, Sheet sheet) {
    List<Double> wholeRatios = new ArrayList<>();
    List<Double> kernelRatios = new ArrayList<>();
    for (Subject graph : lab.standard()) {
      Times ours = new Times();
      Times theirs = new Times();
      Times ourKernel = new Times();
      Times theirKernel = new Times();
      for (int turn = 0; turn < 3 * lab.rounds; turn++) {
        List<Object> arguments = closure(graph, turn);
        String flags = "-a -n 1 -r " + graph.source(turn);
        Printout mine = ours.time(() -> lab.graphws(environment, lab.engine.threads(), arguments));
        ourKernel.add(mine.value("computeMs"));
        if (lab.hasGap("bfs")) {
          Printout gap = theirs.time(() -> lab.gap("bfs", flags, "-sf", graph.file(".el")));
          theirKernel.add(AgainstGap.trials(gap).get(0));
          Job.CLOSURE.requireAgreement(
              graph, "GAP", mine.value("reached"), Job.CLOSURE.gapAnswer(gap, graph));
        }
      }
      double whole = theirs.median() / ours.median();
      double kernel = theirKernel.median() / ourKernel.median();
      wholeRatios.add(whole);
      kernelRatios.add(kernel);
      sheet.row(graph.name() + ", " + jdk, ours, Sheet.ratio(whole), Sheet.ratio(kernel));
    }
    sheet.row("mean, " + jdk, "", Sheet.mean(wholeRatios), Sheet.mean(kernelRatios));
  }

  static Sheet pageRank(Lab lab) {
    Sheet sheet =
        new Sheet("Text file to `" + Job.PAGERANK.command + "`", "graphws, ms", "GAP ÷ graphws");
    List<Double> ratios = new ArrayList<>();
    for (Subject graph : Stream.concat(lab.standard().stream(), lab.directed().stream()).toList()) {
      if (!Job.PAGERANK.suits(graph) || !lab.wants(Job.PAGERANK.command, graph.name())) {
        continue;
      }
      Times ours = new Times();
      Times theirs = new Times();
      for (int turn = 0; turn < lab.rounds; turn++) {
        Printout mine =
            ours.time(
                () ->
                    lab.graphws(
                        Lab.words(Job.PAGERANK.command, graph.direction(), graph.file(".el"))));
        if (lab.hasGap("pr")) {
          String flags = "-a -n 1 -t 1e-6 -i 1000 " + (graph.directed() ? "-f" : "-sf");
          Printout gap = theirs.time(() -> lab.gap("pr", flags, graph.file(".el")));
          if (turn == 0) {
            Job.PAGERANK.requireAgreement(
                graph,
                "GAP",
                Job.PAGERANK.answer(mine, graph, lab),
                Job.PAGERANK.gapAnswer(gap, graph));
          }
        }
      }
      ratios.add(theirs.median() / ours.median());
      sheet.row(graph.name(), ours, Sheet.ratio(theirs.median() / ours.median()));
    }
    sheet.row("mean", "", Sheet.mean(ratios));
    return sheet;
  }

  private static void smallHeap(Lab lab, Sheet sheet) {
    Subject rmat = lab.generated("rmat", StandardGraph.RMAT.generator());
    Times ours = new Times();
    for (int round = 0; round < lab.rounds; round++) {
      List<Object> arguments = closure(rmat, round);
      Printout small =
          ours.time(
              () -> lab.graphws(Map.of("JAVA_OPTS", "-Xmx512m"), lab.engine.threads(), arguments));
      Job.CLOSURE.requireAgreement(
          rmat, "a larger heap", small.value("reached"), lab.graphws(arguments).value("reached"));
    }
    sheet.row("rmat in a 512 MB heap", ours, "", "");
  }

  private static void startUp(Lab lab, Sheet sheet) {
    Times ours = new Times();
    Times empty = new Times();
    String classes =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.contains("picocli") || entry.endsWith("classes"))
            .collect(Collectors.joining(File.pathSeparator));
    for (int round = 0; round < 7 * lab.rounds; round++) {
      ours.time(
          () ->
              lab.graphws(
                  Lab.words("closure --from=app", lab.root.resolve("datasets/samples/graph.csv"))));
      empty.time(
          () ->
              Printout.of(
                  Map.of(),
                  List.of(
                      Lab.javaHome().resolve("bin/java"), "-cp", classes, Empty.class.getName())));
    }
    sheet.row("12 edges", ours, Sheet.ratio(empty.median() / ours.median()), "");
  }
}
