package io.graphws.cli.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes a table in a format: as one file, perhaps compressed or cut short, or in parts. */
final class InputFiles {
  /**
   * @param names as the command line gives them
   * @param piped the file to give as standard input, or null
   */
  record Written(List<String> names, List<String> options, Path piped) {}

  private final Path folder;
  private final String format;
  private final Dice dice;
  private final long style;
  private final Build release;
  private final List<String> options = new ArrayList<>();

  InputFiles(Path folder, String format, long seed, Build release) {
    this.folder = folder;
    this.format = format;
    this.release = release;
    dice = new Dice(seed);
    style = dice.seed();
  }

  static boolean holdsTable(String format) {
    return format.matches("csv|jsonl|parquet|xlsx");
  }

  Written write(Table table) throws IOException {
    return holdsTable(format) && dice.percent(20) ? parts(table) : file(table);
  }

  /** Every part has the same style. */
  private Input encode(Table table) throws IOException {
    Dice choices = new Dice(style);
    Input input =
        switch (format) {
          case "csv" -> Dialect.any(choices).write(table, choices);
          case "jsonl" -> JsonLines.write(table, choices);
          case "parquet" -> Parquet.write(table, choices);
          case "xlsx" -> Workbook.write(table, choices);
          case "gws" -> snapshot(GraphFiles.write("graphml", table, choices));
          default -> GraphFiles.write(format, table, choices);
        };
    options.addAll(input.options());
    return input;
  }

  /** Has the release convert a file, which stays as it is if the release refuses it. */
  private Input snapshot(Input graphml) throws IOException {
    Path file = folder.resolve("origin.gws");
    Path text = save("origin.graphml", graphml.bytes());
    int status = release.run("", List.of("convert", "" + text, "-o", "" + file)).status();
    return status == 0 ? new Input("gws", Files.readAllBytes(file), List.of()) : graphml;
  }

  private Written file(Table table) throws IOException {
    Input input = encode(table);
    String name = "graph." + (dice.percent(5) ? "data" : input.extension());
    byte[] bytes = input.bytes();
    if (dice.percent(15)) {
      String compression = dice.word("gz gz bz2 zst xz zip");
      bytes =
          compression.equals("zip")
              ? Archives.zip(Map.of(name, bytes))
              : Archives.compress(compression, bytes);
      name += "." + compression;
    }
    Path file = save(name, dice.percent(2) ? Arrays.copyOf(bytes, bytes.length * 3 / 4) : bytes);
    return dice.percent(8) && Build.canPipe(file)
        ? new Written(List.of("-"), options, file)
        : new Written(List.of(file.toString()), options, null);
  }

  /** Splits the table in two, as files, a folder, a glob or a zip. */
  private Written parts(Table table) throws IOException {
    String layout = dice.word("files folder folder partitions glob zip zip");
    boolean gzipped = !layout.equals("zip") && dice.percent(15);
    int size = table.rows().size();
    int[] cuts = {0, dice.below(size + 1), size};
    Map<String, byte[]> parts = new TreeMap<>();
    for (int i = 0; i < 2; i++) {
      Input part = encode(table.with(table.rows().subList(cuts[i], cuts[i + 1])));
      parts.put(
          (layout.equals("partitions") ? "year=202" + i + "/" : "")
              + "part-%d.%s%s".formatted(i, part.extension(), gzipped ? ".gz" : ""),
          gzipped ? Archives.compress("gz", part.bytes()) : part.bytes());
    }
    if (layout.equals("zip")) {
      parts.put("README.md", Input.text("md", "Our graph\n").bytes());
      return new Written(List.of("" + save("graph.zip", Archives.zip(parts))), options, null);
    }
    List<String> files = new ArrayList<>();
    for (Map.Entry<String, byte[]> part : parts.entrySet()) {
      files.add(save("graph/" + part.getKey(), part.getValue()).toString());
    }
    save("graph/_SUCCESS", new byte[0]);
    if (layout.equals("partitions") && dice.percent(40)) {
      options.add("--where=year=2021");
    }
    String whole = folder + (layout.equals("glob") ? "/graph/part-*" : "/graph");
    return new Written(layout.equals("files") ? files : List.of(whole), options, null);
  }

  private Path save(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }
}
