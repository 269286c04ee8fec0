package io.graphws.cli.differential;

import static io.graphws.cli.differential.Markup.each;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A command line, and what it reads.
 *
 * @param folder holds the inputs, and is named for the seed
 * @param format as {@code --format} names it
 * @param table what the graph's files were made from
 * @param output the file that {@code -o} names, or null for standard output
 * @param piped the file to give as standard input, or null
 */
record Case(
    Path folder,
    String format,
    Table table,
    Writer writer,
    List<String> arguments,
    Path output,
    Path piped) {
  /** Writes the graph's files anew: the same names and style, with any table. */
  interface Writer {
    InputFiles.Written write(Table table) throws IOException;
  }

  String command() {
    return arguments.get(0);
  }

  boolean has(String flag) {
    return arguments.stream().anyMatch(argument -> isOf(flag, argument));
  }

  List<String> values(String flag) {
    return arguments.stream()
        .filter(argument -> argument.startsWith(flag + "="))
        .map(argument -> argument.substring(flag.length() + 1))
        .toList();
  }

  Case without(String flag) {
    List<String> rest = arguments.stream().filter(argument -> !isOf(flag, argument)).toList();
    return new Case(folder, format, table, writer, rest, output, piped);
  }

  /** Changes the output, with which every command line ends, and asks for a summary. */
  Case savedAs(String name) {
    List<String> line = new ArrayList<>(without("--json").arguments);
    line.set(line.size() - 1, folder.resolve(name).toString());
    line.add("--json");
    return new Case(folder, format, table, writer, line, folder.resolve(name), piped);
  }

  Case with(String option) {
    List<String> line = new ArrayList<>(arguments);
    line.add(1, option);
    return new Case(folder, format, table, writer, line, output, piped);
  }

  Case with(Table other) {
    return new Case(folder, format, other, writer, arguments, output, piped);
  }

  private static boolean isOf(String flag, String argument) {
    return argument.equals(flag) || argument.startsWith(flag + "=");
  }

  /** Returns the line for a shell. */
  @Override
  public String toString() {
    return "graphws "
        + each(
            arguments,
            " ",
            word -> word.matches("[-\\w=./,]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        + (piped == null ? "" : " <" + piped);
  }
}
