package io.graphws.cli.commands;

import static io.graphws.frontend.ExitException.require;

import io.graphws.cli.terminal.Terminal;
import io.graphws.frontend.ExitException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** Takes its own options, and passes the rest to the command that it compares. */
@Command(
    customSynopsis = "graphws compare COMMAND [--paper] [--threads=N,N...] [options] GRAPH",
    description = {
      "Run a command under every queue, warmed up and interleaved. PageRank runs as push.",
      "Other options are COMMAND's own.",
      "--repeat sets the timed rounds (default 5), and -o writes the table, or a chart for .svg.",
      "",
      "Example: graphws compare closure --paper -o queues.svg graph.csv",
      ""
    })
final class CompareCommand implements Runner {
  @Option(
      names = "--threads",
      split = ",",
      paramLabel = "N",
      description = "Thread counts. Default: 1, 2, 4 and so on, up to the processors.")
  List<Integer> threads = new ArrayList<>();

  @Option(
      names = "--paper",
      description =
          "The experiment of Idempotent Work Stealing, for closure and spanning-tree: every vertex"
              + " goes through the queue, one at a time. Without --from, it chooses a source.")
  boolean paper;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @CommandLine.Unmatched List<String> rest = new ArrayList<>();

  @Override
  public void execute(String name, Terminal terminal) throws IOException {
    require(
        !rest.isEmpty() && !rest.get(0).startsWith("-"),
        "name the command first, as in: graphws compare closure graph.csv");
    String compared = rest.get(0);
    if (!(Commands.create(compared) instanceof Analysis analysis)) {
      throw ExitException.usage(compared + " has no queue to compare");
    }
    CommandLine parser = Commands.parser(analysis, "graphws " + compared);
    ParseResult given = parser.parseArgs(rest.subList(1, rest.size()).toArray(new String[0]));
    require(
        analysis.options.queue == null, "compare runs every queue, so --queue can't go with it");
    require(
        threads.stream().allMatch(count -> count >= 1 && count <= 4096),
        "--threads must be from 1 to 4096");
    require(
        !analysis.running.pin && analysis.running.places == 1 && !analysis.options.stats,
        "--pin, --places and --stats can't go with compare");
    PaperExperiment experiment = paper ? new PaperExperiment(compared, analysis, given) : null;
    List<String> warnings = new ArrayList<>(analysis.preferWorklist());
    if (given.hasMatchedOption("--top")) {
      warnings.add("--top had no effect: compare shows every row");
    }
    analysis.options.repeat = given.hasMatchedOption("--repeat") ? analysis.options.repeat : 5;
    analysis.execute(
        name, terminal, new QueueRace(compared, analysis, experiment, threadCounts(), warnings));
  }

  private List<Integer> threadCounts() {
    int processors = Runtime.getRuntime().availableProcessors();
    Stream<Integer> doublings =
        Stream.iterate(1, count -> count < 2 * processors, count -> 2 * count)
            .map(count -> Math.min(count, processors));
    return (threads.isEmpty() ? doublings : threads.stream()).distinct().toList();
  }
}
