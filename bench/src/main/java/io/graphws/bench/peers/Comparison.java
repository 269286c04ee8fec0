package io.graphws.bench.peers;

import static java.util.Objects.requireNonNull;

import io.graphws.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point of {@code bench/run peers}, and the table of experiments. */
@Command(
    name = "bench/run peers",
    mixinStandardHelpOptions = true,
    description =
        "Compare graphws with its peers. GAP_HOME is the folder of the GAP suite's binaries.")
public final class Comparison implements Callable<Integer> {
  private static final Map<String, Function<Lab, Sheet>> EXPERIMENTS = new LinkedHashMap<>();

  static {
    EXPERIMENTS.put("gap", lab -> AgainstGap.warm(lab, lab.standard()));
    EXPERIMENTS.put("kinds", lab -> AgainstGap.warm(lab, lab.otherKinds()));
    EXPERIMENTS.put("directed", AgainstGap::directed);
    EXPERIMENTS.put("ranks", WholeProcess::pageRank);
    EXPERIMENTS.put("pairs", Scaling::allPairs);
    EXPERIMENTS.put("paper", PaperLoop::run);
    EXPERIMENTS.put("leiden", AgainstLouvain::run);
    EXPERIMENTS.put("indexes", AgainstIndexes::run);
    EXPERIMENTS.put("scaling", lab -> Scaling.run());
    EXPERIMENTS.put("weights", Scaling::weights);
    EXPERIMENTS.put("process", WholeProcess::againstGap);
    EXPERIMENTS.put("ids", RealIds::run);
    EXPERIMENTS.put("writing", WritingPairs::run);
    EXPERIMENTS.put("closure", AllPairs::run);
    EXPERIMENTS.put("libraries", AgainstLibraries::run);
    EXPERIMENTS.put("loading", Loading::run);
    EXPERIMENTS.put("tables", TableLoading::run);
    EXPERIMENTS.put("reachability", Reachability::run);
    EXPERIMENTS.put("live", LiveUpdates::run);
    EXPERIMENTS.put("small", Serving::smallQueries);
    EXPERIMENTS.put("beside", Serving::besideLongJobs);
    EXPERIMENTS.put("cancelling", Cancelling::run);
    EXPERIMENTS.put("questions", Questions::run);
    EXPERIMENTS.put("depths", Questions::depths);
    EXPERIMENTS.put("modularity", AgainstLibraries::modularity);
    EXPERIMENTS.put("huge", HugeGraph::run);
    EXPERIMENTS.put("release", AgainstRelease::run);
  }

  @Parameters(
      paramLabel = "EXPERIMENT",
      description =
          "gap, kinds, directed, ranks, pairs, paper, leiden, indexes, scaling, weights, process, ids, writing, closure, libraries, loading, tables, reachability, live, small, beside, cancelling, questions, depths, modularity, huge or release. Default: all.")
  List<String> chosen = new ArrayList<>();

  @Option(names = "--threads", description = "For both sides. Default: 2.")
  int threads = 2;

  @Option(
      names = "--rounds",
      description = "Turns that each side takes, each from another source. Default: 3.")
  int rounds = 3;

  @Option(
      names = "--graph",
      description = "A real graph, for kinds, leiden, modularity and live. Repeatable.")
  List<Path> graphs = new ArrayList<>();

  @Option(names = "--dag", description = "A DAG in GRAIL's format, for indexes. Repeatable.")
  List<Path> dags = new ArrayList<>();

  @Option(
      names = "--jdk",
      description = "The home of a further JDK, for process and ids. Repeatable.")
  List<Path> jdks = new ArrayList<>();

  @Option(
      names = "--only",
      description =
          "A pattern for 'JOB GRAPH', in gap, kinds, directed, ranks, leiden and release.")
  Pattern only = Pattern.compile("");

  @Option(names = "--docs", description = "Also replace the tables in docs/performance.md.")
  boolean docs;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Comparison()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    if (!EXPERIMENTS.keySet().containsAll(chosen)) {
      System.err.println("the experiments are " + EXPERIMENTS.keySet());
      return 2;
    }
    try (Engine engine = Engine.builder().threads(threads).build()) {
      Lab lab =
          new Lab(
              Path.of(System.getProperty("graphws.root")),
              engine,
              rounds,
              graphs,
              dags,
              jdks,
              only);
      publish("machine", lab.describeMachine(), lab);
      for (String name : chosen.isEmpty() ? EXPERIMENTS.keySet() : chosen) {
        publish(name, requireNonNull(EXPERIMENTS.get(name)).apply(lab), lab);
      }
    }
    return 0;
  }

  private void publish(String name, Sheet sheet, Lab lab) throws IOException {
    System.out.println("\n" + name + "\n\n" + sheet);
    Files.writeString(lab.folder.resolve(name + ".md"), sheet.toString());
    if (sheet.chart != null) {
      Files.writeString(
          (docs && name.equals("gap") ? lab.root.resolve("docs") : lab.folder)
              .resolve(name + ".svg"),
          sheet.chart.toSvg());
    }
    if (docs) {
      Path page = lab.root.resolve("docs/performance.md");
      Files.writeString(
          page,
          Files.readString(page)
              .replaceFirst(
                  "(?s)(<!-- " + name + " -->\n).*?(<!-- end -->)",
                  "$1" + Matcher.quoteReplacement(sheet.toString()) + "$2"));
    }
  }
}
