package io.graphws.bench.peers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writing about fifty million pairs. Our time is a whole run less one without {@code -o}, so it
 * includes listing the pairs and waiting for the disk. A peer starts from the finished table.
 */
final class WritingPairs {
  private static final int HISTORY = 10_000;

  private final Lab lab;
  private final Path graph;
  private final Path csv;
  private final Path parquet;

  private WritingPairs(Lab lab) {
    this.lab = lab;
    this.graph = Shape.HISTORY.write(HISTORY, lab.folder).file();
    this.csv = lab.folder.resolve("table.csv");
    this.parquet = lab.folder.resolve("table.parquet");
    lab.graphws(Lab.words("closure -o", csv, graph));
    lab.graphws(Lab.words("closure -o", parquet, graph));
  }

  static Sheet run(Lab lab) {
    Sheet sheet =
        new Sheet(
            "Format",
            "MB",
            "graphws, ms",
            "Peer",
            "Peer ÷ graphws",
            "Its MB",
            "Copying our file to the disk, ms");
    WritingPairs pairs = new WritingPairs(lab);
    for (String suffix : List.of(".csv", ".jsonl", ".parquet", ".csv.gz", ".csv.zst")) {
      pairs.measure(suffix, sheet);
    }
    return sheet;
  }

  private void measure(String suffix, Sheet sheet) {
    Path ours = lab.folder.resolve("ours" + suffix);
    Path theirs = lab.folder.resolve("theirs" + suffix);
    String packer = suffix.endsWith(".gz") ? "pigz -p" : suffix.endsWith(".zst") ? "zstd -T" : "";
    Runs with = new Runs();
    Runs without = new Runs();
    Runs peer = new Runs();
    Times disk = new Times();
    for (int round = 0; round < lab.rounds; round++) {
      Lab.removed(ours);
      Lab.removed(theirs);
      without.add(() -> lab.graphws(Lab.words("closure", graph)));
      with.add(() -> lab.graphws(Lab.words("closure -o", ours, graph)));
      disk.time(() -> shell("dd if=\"$1\" of=\"$2\" bs=1M conv=fsync", ours, theirs));
      Lab.removed(theirs);
      peer.addIfPresent(
          () -> packer.isEmpty() ? lab.polars("write", parquet, theirs) : pack(packer, theirs));
    }
    if (Files.exists(theirs)) {
      requireSameTable(suffix, ours, theirs);
    }
    double net = with.wall.median() - without.wall.median();
    Times peers = packer.isEmpty() ? peer.printed("ms") : peer.wall;
    sheet.row(
        "`" + suffix + "`",
        megabytes(ours),
        Sheet.number(net),
        packer.isEmpty() ? "Polars" : "`" + packer + lab.engine.threads() + "`",
        Sheet.ratio(peers.median() / net),
        megabytes(theirs),
        disk);
    Lab.removed(ours);
    Lab.removed(theirs);
  }

  /** Both tools' default levels are ours. */
  private Optional<Printout> pack(String packer, Path packed) {
    return Lab.runs(packer.substring(0, packer.indexOf(' ')), "--version")
        ? Optional.of(shell(packer + lab.engine.threads() + " -c \"$1\" >\"$2\"", csv, packed))
        : Optional.empty();
  }

  private void requireSameTable(String suffix, Path ours, Path theirs) {
    switch (suffix) {
      case ".parquet" -> lab.polars("same", ours, csv);
      case ".csv.gz" -> shell("gzip -dc \"$1\" | cmp - \"$2\"", ours, csv);
      case ".csv.zst" -> shell("zstd -dc \"$1\" | cmp - \"$2\"", ours, csv);
      default -> shell("cmp \"$1\" \"$2\"", ours, theirs);
    }
  }

  private static Printout shell(String script, Path first, Path second) {
    return Printout.of(Map.of(), List.of("sh", "-c", script, "sh", first, second));
  }

  private static String megabytes(Path file) {
    return Files.exists(file) ? Sheet.number((double) file.toFile().length() / 1e6) : Sheet.MISSING;
  }
}
