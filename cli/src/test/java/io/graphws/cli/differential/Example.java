package io.graphws.cli.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A fixed case.
 *
 * @param line ends with the name of the output; DIR/ in it is the folder of the other files
 * @param table as {@link Table#parse} takes it
 * @param others the text of more files by their names, with " / " between lines
 */
record Example(String line, String format, String table, Map<String, String> others) {
  Example(String line, String format, String table) {
    this(line, format, table, Map.of());
  }

  /** For a line that names its graph among the files. */
  Example(String line, Map<String, String> files) {
    this(line, "", "source,target / a,b", files);
  }

  Case write(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : others.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue().replace(" / ", "\n"));
    }
    Case.Writer writer =
        rows -> {
          Input input = encode(rows);
          Path file = Files.write(folder.resolve("graph." + input.extension()), input.bytes());
          return new InputFiles.Written(List.of(file.toString()), List.of(), null);
        };
    List<String> arguments = new ArrayList<>();
    for (String word : line.split(" ")) {
      arguments.add(word.replace("DIR/", folder + "/"));
    }
    Path output = folder.resolve(arguments.get(arguments.size() - 1));
    arguments.set(arguments.size() - 1, output.toString());
    arguments.add(1, "--json");
    if (!format.isEmpty()) {
      arguments.addAll(1, writer.write(Table.parse(table)).names());
    }
    return new Case(folder, format, Table.parse(table), writer, arguments, output, null);
  }

  private Input encode(Table rows) throws IOException {
    Dice dice = new Dice(1);
    return switch (format) {
      case "csv" -> Dialect.PLAIN.write(rows, dice);
      case "parquet" -> Parquet.write(rows, dice);
      case "xlsx" -> Workbook.write(rows, dice, "Edges");
      default -> GraphFiles.write(format, rows, dice);
    };
  }
}
