package io.graphws.cli;

import io.graphws.algorithms.ranking.PageRank;
import io.graphws.loaders.GraphWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Takes its own options, and passes the rest to the command that it compares. */
@Command(
    customSynopsis = "graphws compare COMMAND [--threads=N,N...] [COMMAND's options] GRAPH",
    description = {
      "Run a command under every queue, warmed up and interleaved. PageRank runs as push.",
      "--repeat sets the timed rounds (default 5), and -o writes the table, or a chart for .svg.",
      "",
      "Example: graphws compare closure --from=app --threads=1,2 -o queues.svg graph.csv",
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
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @CommandLine.Unmatched List<String> rest = new ArrayList<>();

  @Override
  public void execute(String name, Terminal terminal) throws IOException {
    Subcommand.require(
        !rest.isEmpty() && !rest.get(0).startsWith("-"),
        "name the command first, as in: graphws compare closure graph.csv");
    String compared = rest.get(0);
    if (!(Main.create(compared) instanceof Analysis analysis)) {
      throw ExitException.usage(compared + " has no queue to compare");
    }
    CommandLine parser = Main.parser(analysis, "graphws " + compared);
    boolean repeats =
        parser
            .parseArgs(rest.subList(1, rest.size()).toArray(new String[0]))
            .hasMatchedOption("--repeat");
    Subcommand.require(
        analysis.queue == null, "compare runs every queue, so --queue can't go with it");
    Subcommand.require(
        threads.stream().allMatch(count -> count >= 1 && count <= 4096),
        "--threads must be from 1 to 4096");
    Subcommand.require(
        !analysis.pin && analysis.places == 1 && !analysis.stats,
        "--pin, --places and --stats can't go with compare");
    Subcommand.require(
        analysis.output == null || !GraphWriter.isGraphOnly(analysis.output),
        "compare writes a table, or a chart for .svg");
    if (analysis instanceof PageRankCommand rank) {
      rank.method = PageRank.Method.PUSH;
    }
    analysis.repeat = repeats ? analysis.repeat : 5;
    analysis.execute(name, terminal, new QueueRace(compared, analysis, threadCounts())::run);
  }

  private List<Integer> threadCounts() {
    int processors = Runtime.getRuntime().availableProcessors();
    Stream<Integer> doublings =
        Stream.iterate(1, count -> count < 2 * processors, count -> 2 * count)
            .map(count -> Math.min(count, processors));
    return (threads.isEmpty() ? doublings : threads.stream()).distinct().toList();
  }
}
