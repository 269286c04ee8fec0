package io.graphws.spark;

import static io.graphws.frontend.ExitException.require;

import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Parses the options of {@code graphws spark}. Those shared with the single machine are absent,
 * from the help too, unless they are listed here or in {@link Job}: so a new one is refused, never
 * ignored.
 */
final class Parser {
  /** The shared options that a cluster honours in every job. */
  private static final Set<String> HONOURED =
      Set.of(
          "--directed",
          "--undirected",
          "--source-column",
          "--target-column",
          "--header",
          "--no-header",
          "--delimiter",
          "--dedupe",
          "--format",
          "--weight-column",
          "--where",
          "--keep-vertices",
          "--exclude",
          "--split",
          "--bipartite",
          "--missing",
          "--numeric-ids",
          "--normalize-ids",
          "--exact-ids",
          "--quote",
          "--decimal",
          "--sheet",
          "--encoding",
          "--vertex-file",
          "--skip-bad-lines",
          "--labels",
          "--names",
          "--name-column",
          "--strict");

  /** On Spark, the choice of header also takes a value. */
  private static final Map<String, String> SYNONYMS =
      Map.of("--header=false", "--no-header", "--no-header=false", "--header");

  private final CommandLine line;

  Parser(SparkCommand command) {
    line =
        new CommandLine(command).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    for (Object shared :
        List.of(command.reading, command.jobOptions.closure, command.jobOptions.rank)) {
      CommandSpec.forAnnotatedObject(shared)
          .options()
          .forEach(option -> restrict(option.longestName()));
    }
  }

  /** Removes a shared option that no job honours, or says in the help which jobs do. */
  private void restrict(String name) {
    if (HONOURED.contains(name)) {
      return;
    }
    CommandSpec spec = line.getCommandSpec();
    OptionSpec option = spec.findOption(name);
    spec.remove(option);
    String jobs = Job.taking(name).stream().map(Job::toString).collect(Collectors.joining(", "));
    if (!jobs.isEmpty()) {
      spec.addOption(
          option.toBuilder()
              .description("(" + jobs + ") " + String.join(" ", option.description()))
              .build());
    }
  }

  /** Fills in the command's fields. Returns false if only help is wanted. */
  boolean parse(String... arguments) {
    try {
      String[] words =
          Stream.of(arguments)
              .map(word -> SYNONYMS.getOrDefault(word, word))
              .toArray(String[]::new);
      return !line.parseArgs(words).isUsageHelpRequested();
    } catch (CommandLine.UnmatchedArgumentException unknown) {
      require(
          !unknown.isUnknownOption(),
          unknown.getUnmatched().get(0)
              + " is not an option on Spark; 'graphws spark --help' lists those that are");
      throw unknown;
    }
  }

  /** Refuses a given option that belongs to other jobs only. */
  void requireOptionsOf(Job job) {
    for (OptionSpec given : line.getParseResult().matchedOptions()) {
      List<Job> owners = Job.taking(given.longestName());
      require(owners.isEmpty() || owners.contains(job), job + " has no " + given.longestName());
    }
  }

  void printHelp(PrintStream out) {
    line.usage(out);
  }
}
