package io.graphws.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes the man pages and the shell completion from the commands' own options. The build runs it.
 */
public final class Manuals {
  private Manuals() {}

  /** Takes the folder to write them in. */
  public static void main(String[] arguments) throws IOException {
    CommandLine tool = Main.withEveryCommand(new Main());
    Path pages = Files.createDirectories(Path.of(arguments[0], "man/man1"));
    Files.writeString(pages.resolve("graphws.1"), page(tool.getCommandSpec()));
    for (CommandLine command : tool.getSubcommands().values()) {
      Files.writeString(
          pages.resolve("graphws-" + command.getCommandName() + ".1"),
          page(command.getCommandSpec()));
    }
    Path completions =
        Files.createDirectories(Path.of(arguments[0], "bash-completion/completions"));
    Files.writeString(completions.resolve("graphws"), picocli.AutoComplete.bash("graphws", tool));
  }

  private static String page(CommandSpec command) {
    String name = command.qualifiedName("-");
    String[] description = command.usageMessage().description();
    StringBuilder page =
        new StringBuilder(
            ".TH "
                + name.toUpperCase(Locale.ROOT)
                + " 1\n.SH NAME\n"
                + roff(name + " - " + description[0]));
    page.append(".SH SYNOPSIS\n")
        .append(roff(command.commandLine().getHelp().synopsis(0).strip()))
        .append(".SH DESCRIPTION\n");
    Stream.of(description).forEach(line -> page.append(line.isEmpty() ? "" : ".PP\n" + roff(line)));
    page.append(".SH OPTIONS\n");
    command
        .positionalParameters()
        .forEach(parameter -> page.append(entry(parameter.paramLabel(), parameter)));
    command.options().stream()
        .sorted(Comparator.comparingInt(OptionSpec::order))
        .forEach(
            option ->
                page.append(
                    entry(
                        String.join(", ", option.names())
                            + (option.arity().max() == 0 ? "" : "=" + option.paramLabel()),
                        option)));
    page.append(command.subcommands().isEmpty() ? ".SH SEE ALSO\ngraphws(1)\n" : ".SH COMMANDS\n");
    command
        .subcommands()
        .forEach(
            (word, sub) ->
                page.append(
                    ".TP\n.B "
                        + roff("graphws-" + word + "(1)")
                        + roff(sub.getCommandSpec().usageMessage().description()[0])));
    return page.toString();
  }

  private static String entry(String label, ArgSpec argument) {
    return ".TP\n.B "
        + roff(label)
        + Stream.of(argument.description()).map(Manuals::roff).collect(Collectors.joining(".br\n"));
  }

  private static String roff(String line) {
    return "\\&" + line.replace("\\", "\\e").replace("-", "\\-") + "\n";
  }
}
