package io.graphws.cli;

import static java.util.Objects.requireNonNull;

import io.graphws.cli.commands.Commands;
import io.graphws.cli.commands.Runner;
import io.graphws.cli.running.Failures;
import io.graphws.cli.terminal.Terminal;
import io.graphws.frontend.ExitStatus;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;

/**
 * The entry point: finds the command, parses its options, and turns its end into an exit status.
 */
@Command(
    name = "graphws",
    description = {
      "Parallel graph analytics on idempotent work stealing.",
      "",
      "Example: graphws closure --from=app graph.csv",
      "",
      "'graphws COMMAND --help' gives a command's options.",
      "'graphws spark --help' says how to run a job on a cluster."
    },
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  private static final int NAME_COLUMN = 14;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  boolean version;

  Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    WarmUp.start();
    // Picocli would otherwise load converters for types that no option has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(Terminal.ofProcess(), arguments));
  }

  static int run(Terminal terminal, String... arguments) {
    // Reflecting over every command would slow each start, so only the one named is built.
    boolean named = arguments.length > 0 && Commands.NAMES.contains(arguments[0]);
    try {
      if (named) {
        return run(
            terminal,
            Commands.create(arguments[0]),
            arguments[0],
            Arrays.copyOfRange(arguments, 1, arguments.length));
      }
      return overview(terminal, arguments);
    } catch (RuntimeException | IOException | Error e) {
      return Failures.report(e, terminal, Arrays.asList(arguments).contains("--debug"));
    }
  }

  private static int run(Terminal terminal, Runner command, String name, String[] arguments)
      throws IOException {
    CommandLine parser = Commands.parser(command, "graphws " + name);
    if (parser.parseArgs(arguments).isUsageHelpRequested()) {
      terminal.print(parser.getUsageMessage(terminal.ansi()));
    } else {
      command.execute(name, terminal);
    }
    return ExitStatus.DONE;
  }

  static CommandLine withEveryCommand(Main main) {
    CommandLine parser = Commands.parser(main, "graphws");
    for (String name : Commands.NAMES) {
      parser.addSubcommand(name, Commands.create(name));
    }
    parser.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
    parser.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Main::listByQuestion);
    return parser;
  }

  private static String listByQuestion(CommandLine.Help help) {
    StringBuilder list = new StringBuilder();
    for (Commands.Group group : Commands.GROUPS) {
      Map<String, String> summaries = new LinkedHashMap<>();
      for (String name : group.names()) {
        String padded = name + " ".repeat(NAME_COLUMN - name.length());
        summaries.put(
            padded,
            requireNonNull(help.commandSpec().subcommands().get(name))
                .getCommandSpec()
                .usageMessage()
                .description()[0]);
      }
      list.append('\n')
          .append(group.question())
          .append(":\n")
          .append(help.createTextTable(summaries));
    }
    return list.toString();
  }

  private static int overview(Terminal terminal, String[] arguments) throws IOException {
    if (arguments.length == 2 && arguments[0].equals("help")) {
      return run(terminal, arguments[1], "--help");
    }
    if (arguments.length > 0 && !arguments[0].startsWith("-") && !arguments[0].equals("help")) {
      throw Commands.unknown(arguments[0]);
    }
    Main main = new Main();
    CommandLine parser = withEveryCommand(main);
    if (arguments.length > 0 && !arguments[0].equals("help")) {
      parser.parseArgs(arguments[0]);
    }
    if (main.version) {
      terminal.print(
          "graphws "
              + Objects.requireNonNullElse(
                  Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
              + "\n");
    } else if (arguments.length == 0) {
      terminal.printError(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return ExitStatus.USAGE;
    } else {
      terminal.print(parser.getUsageMessage(terminal.ansi()));
    }
    return ExitStatus.DONE;
  }
}
