package io.graphws.cli.differential;

import io.graphws.cli.differential.Table.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes up a case from a seed: a table, its files, the options that read them and a command. */
final class Cases {
  private static final String TABLE_FORMATS =
      "csv csv csv csv csv jsonl jsonl parquet parquet xlsx xlsx";

  private final Dice dice;
  private final Path folder;
  private final Build release;
  private final Table table;
  private final boolean large;
  private final String format;
  private final Set<String> options = new LinkedHashSet<>();

  private Cases(long seed, Path folder, Build release) {
    this.dice = new Dice(seed);
    this.folder = folder;
    this.release = release;
    table = Tables.any(dice);
    large = table.rows().size() >= Tables.LARGE;
    format = dice.word(large || dice.percent(75) ? TABLE_FORMATS : GraphFiles.FORMATS + " gws");
  }

  /** Writes the inputs into the folder. The release writes those that are snapshots. */
  static Case generate(long seed, Path folder, Build release) throws IOException {
    return new Cases(seed, Files.createDirectories(folder), release).make();
  }

  private Case make() throws IOException {
    long style = dice.seed();
    Case.Writer writer = rows -> new InputFiles(folder, format, style, release).write(rows);
    InputFiles.Written files = writer.write(table);
    options.addAll(files.options());
    List<String> arguments = command();
    if (isTable()) {
      chooseColumns(arguments);
    }
    chooseRows();
    chooseIds();
    option(6, dice.word("--undirected --undirected --directed"));
    option(4, "--format=" + format);
    option(6, "--strict");
    arguments.addAll(options);
    arguments.add("--threads=" + (1 + dice.below(3)));
    arguments.addAll(files.names());
    Path output = dice.percent(5) ? null : folder.resolve("answer." + extension(arguments.get(0)));
    arguments.addAll(output == null ? List.of("-o", "-") : List.of("--json", "-o", "" + output));
    return new Case(folder, format, table, writer, arguments, output, files.piped());
  }

  private boolean isTable() {
    return InputFiles.holdsTable(format);
  }

  private List<String> command() throws IOException {
    String line =
        dice.percent(45)
            ? "convert"
            : large
                ? dice.pick("components", "mst", "info")
                : dice.pick(
                    "info",
                    "closure",
                    "closure --counts",
                    "closure --reverse --from",
                    "closure --from-file",
                    "reach --pairs",
                    "subgraph --from",
                    "reduce",
                    "bfs --from",
                    "sssp --from",
                    "toposort",
                    "cycles",
                    "components",
                    "components --strong",
                    "mst",
                    "pagerank --weighted",
                    "cores");
    List<String> words = new ArrayList<>();
    for (String word : line.split(" ")) {
      words.add(
          switch (word) {
            case "--from" -> "--from=" + anyId();
            case "--from-file" -> "--from-file=" + sideFile("from.csv", "vertex", List.of(anyId()));
            case "--pairs" ->
                "--pairs=" + sideFile("pairs.csv", "source,target", List.of(anyId(), anyId()));
            default -> word;
          });
    }
    return words;
  }

  private String extension(String command) {
    if (command.equals("convert") && dice.percent(25)) {
      return dice.word("gws graphml dot mtx graph el wel");
    } else if (command.matches("reduce|subgraph|mst|components") && dice.percent(15)) {
      return dice.word("graphml dot");
    }
    return dice.percent(75) ? "csv" : dice.word("tsv jsonl jsonl parquet parquet csv.gz tsv.zst");
  }

  private void chooseColumns(List<String> command) {
    List<String> names = table.names();
    if (dice.percent(15)) {
      boolean swapped = dice.percent(40);
      boolean joined = names.contains("kind") && dice.percent(30);
      for (String flag : List.of("--source-column=", "--target-column=")) {
        int end = flag.contains("source") == swapped ? table.target() : table.source();
        option(joined ? 100 : 0, flag + "kind");
        options.add(flag + (dice.percent(60) ? names.get(end) : end + 1));
      }
    }
    if (command.get(0).matches("convert|sssp|mst|pagerank")) {
      option(names.contains("cost") ? 70 : 1, "--weight-column=cost");
    }
    option(
        table.type(table.target()) == Type.LIST && format.matches("csv|xlsx") ? 80 : 1,
        "--split=+");
    option(names.contains("user") ? 60 : 2, "--bipartite");
    option(6, "--missing=" + dice.pick("", "NULL", "NA", "0", anyId()));
    if (names.contains("weight") && !table.rows().isEmpty()) { // a missing end, and a fine weight
      option(3, "--missing=" + dice.among(table.cells("weight")));
    }
  }

  private void chooseRows() {
    Map<String, String> conditions =
        Map.of(
            "kind", "=prod =prod|test !=dev !=dev|test = =absent",
            "relation", "=prod !=dev",
            "score", ">=0.5 <0.95 >0 =1 !=0.5 !=0 !=0.0005 =0.95",
            "active", "=true !=false",
            "day", "=2024-02-01 !=2024-02-02");
    for (String column : isTable() ? table.names() : List.of("kind")) {
      if (conditions.containsKey(column) && table.names().contains(column)) {
        option(45, "--where=" + column + dice.word(conditions.get(column)));
      }
    }
    option(table.names().contains("weight") ? 6 : 1, "--where=weight" + dice.word(">5 <=20.5"));
    option(options.toString().contains("--where") ? 25 : 1, "--keep-vertices");
    option(5, "--exclude=" + anyId());
    option(10, dice.word("--dedupe --dedupe=min --dedupe=max --dedupe=sum"));
    option(12, "--skip-bad-lines");
  }

  private void chooseIds() throws IOException {
    boolean numbers = table.type(table.source()) == Type.INTEGER;
    boolean foreign = table.ids().stream().anyMatch(id -> id.matches(".*[\u0301\u200b\u00a0]"));
    option(
        foreign ? 60 : 15,
        dice.word(
            numbers ? "--numeric-ids --numeric-ids --exact-ids" : "--normalize-ids --exact-ids"));
    option(isTable() ? 1 : 15, "--labels");
    if (dice.percent(5)) {
      List<String> lonely = List.of(numbers ? "999" : "lonely");
      options.add("--vertex-file=" + sideFile("vertices.csv", "id", lonely, List.of(anyId())));
    }
    if (dice.percent(4)) {
      int width = 2 + dice.below(2);
      String header = String.join(",", List.of("id", "name", "french").subList(0, width));
      List<String> row = List.of(anyId(), "First", "Premier").subList(0, width);
      options.add("--names=" + sideFile("names.csv", header, row));
      option(width == 3 ? 70 : 0, "--name-column=french");
    } else if (!isTable() || table.names().stream().anyMatch(name -> name.endsWith("name"))) {
      option(25, "--names");
    }
  }

  /** Returns an id, as the formats that don't rename it give it. */
  private String anyId() {
    String id = table.rows().isEmpty() ? "" : Table.cell(dice.among(table.rows()), table.source());
    boolean numbered = format.matches("gml|pajek|mtx|metis|dimacs");
    return id.isEmpty() || numbered ? "1" : format.equals("obo") ? "X:1" : id;
  }

  private void option(int percent, String option) {
    if (dice.percent(percent)) {
      options.add(option);
    }
  }

  @SafeVarargs
  private Path sideFile(String name, String header, List<String>... rows) throws IOException {
    Input file = Dialect.PLAIN.write(Table.parse(header).with(List.of(rows)), dice);
    return Files.write(folder.resolve(name), file.bytes());
  }
}
