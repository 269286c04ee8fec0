package io.graphws.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point, and the table of commands. */
@Command(
    name = "graphws",
    description = {
      "Parallel graph analytics on idempotent work stealing.",
      "",
      "Example: graphws closure --from=app graph.csv",
      "",
      "'graphws COMMAND --help' gives a command's options."
    },
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "closure",
          "spanning-tree",
          "dfs",
          "pagerank",
          "reach",
          "reduce",
          "components",
          "toposort",
          "bfs",
          "sssp",
          "mst",
          "triangles",
          "clustering",
          "cores",
          "betweenness",
          "communities",
          "info",
          "convert",
          "generate",
          "compare");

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
    // Picocli would otherwise load converters for types that no option has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(Terminal.ofProcess(), arguments));
  }

  static Runner create(String name) {
    return switch (name) {
      case "closure" -> new ClosureCommand();
      case "spanning-tree" -> new SpanningTreeCommand();
      case "dfs" -> new DfsCommand();
      case "pagerank" -> new PageRankCommand();
      case "components" -> new ComponentsCommand();
      case "reach" -> new ReachCommand();
      case "reduce" -> new ReduceCommand();
      case "toposort" -> new ToposortCommand();
      case "bfs" -> new BfsCommand();
      case "sssp" -> new SsspCommand();
      case "mst" -> new MstCommand();
      case "triangles" -> new TrianglesCommand();
      case "clustering" -> new ClusteringCommand();
      case "cores" -> new CoresCommand();
      case "betweenness" -> new BetweennessCommand();
      case "communities" -> new CommunitiesCommand();
      case "compare" -> new CompareCommand();
      case "info" -> new InfoCommand();
      case "convert" -> new ConvertCommand();
      case "generate" -> new GenerateCommand();
      default -> throw unknown(name);
    };
  }

  static int run(Terminal terminal, String... arguments) {
    // Reflecting over every command would slow each start, so only the one named is built.
    boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
    try {
      if (named) {
        return run(
            terminal,
            create(arguments[0]),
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
    CommandLine parser = parser(command, "graphws " + name);
    if (parser.parseArgs(arguments).isUsageHelpRequested()) {
      terminal.print(parser.getUsageMessage(terminal.ansi()));
    } else {
      command.execute(name, terminal);
    }
    return 0;
  }

  private static ExitException unknown(String name) {
    String message = "no command '" + name + "'" + Suggestions.among(name, COMMANDS.stream());
    return new ExitException(Failures.USAGE, message, "'graphws --help' lists the commands", null);
  }

  static CommandLine parser(Object command, String name) {
    return new CommandLine(command)
        .setCommandName(name)
        .setExpandAtFiles(false) // an id or a file may start with @
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100);
  }

  static CommandLine withEveryCommand(Main main) {
    CommandLine parser = parser(main, "graphws");
    for (String name : COMMANDS) {
      parser.addSubcommand(name, create(name));
    }
    return parser;
  }

  private static int overview(Terminal terminal, String[] arguments) throws IOException {
    if (arguments.length == 2 && arguments[0].equals("help")) {
      return run(terminal, arguments[1], "--help");
    }
    if (arguments.length > 0 && !arguments[0].startsWith("-") && !arguments[0].equals("help")) {
      throw unknown(arguments[0]);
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
      return Failures.USAGE;
    } else {
      terminal.print(parser.getUsageMessage(terminal.ansi()));
    }
    return 0;
  }
}
