package io.graphws.loaders.load;

import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.open.LineRange;
import io.graphws.loaders.open.RemoteFile;
import io.graphws.loaders.open.Source;
import io.graphws.loaders.rows.BlockReport;
import io.graphws.loaders.rows.TableScan;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file of a {@link SplitLoad}: where it is cut, and what its pieces' reports add up to. */
final class SplitTable {
  private final RemoteFile file;
  private final @Nullable RemoteFile model;
  private final boolean amongOthers;
  private final Piece.Options options;

  /** It is closed. Only its heading, columns and findings are of use. */
  private final OpenTable start;

  /** Where each piece begins, and the last ends. */
  private final List<Long> cuts = new ArrayList<>();

  private final List<RemoteFile> vertexFiles = new ArrayList<>();

  SplitTable(
      RemoteFile file,
      @Nullable RemoteFile model,
      boolean amongOthers,
      Piece.Options options,
      OpenTable start) {
    this.file = file;
    this.model = model;
    this.amongOthers = amongOthers;
    this.options = options;
    this.start = start;
  }

  void plan(long pieceBytes, Assembly assembly) throws IOException {
    long first = file.size() > pieceBytes ? firstCut() : -1;
    for (long cut = Math.max(0, first);
        cuts.isEmpty() || (first >= 0 && cut < file.size());
        cut += pieceBytes) {
      cuts.add(cut);
    }
    cuts.add(file.size());
    for (Source vertices : Graphalytics.siblings(start.input(), start.format(), assembly)) {
      vertexFiles.add((RemoteFile) vertices.opener());
    }
  }

  /** Returns where the first piece would begin, or −1 if the file can't be cut. */
  private long firstCut() throws IOException {
    Input input = start.input();
    if (input.isCompressed()) {
      return -1;
    } else if (start.table().keepOnly(0, 0)) {
      return 0;
    } else if (start.format() != GraphFormat.CSV || !LineRange.suits(input.charset())) {
      return -1;
    }
    try (InputStream bytes = file.open()) {
      return input.guessesEncoding()
          ? -1
          : LineRange.below(start.table().heading().firstLine() - 1, bytes);
    }
  }

  List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < ranges(); i++) {
      pieces.add(
          new TablePiece(
              file, model, amongOthers, ranges() > 1, cuts.get(i), cuts.get(i + 1), options));
    }
    vertexFiles.forEach(vertices -> pieces.add(new VertexPiece(vertices, options)));
    return pieces;
  }

  boolean storesIntegers() {
    return start.edges().endColumns().allMatch(start.table()::storesIntegers);
  }

  private int ranges() {
    return cuts.size() - 1;
  }

  /**
   * Takes back the cuts that the reports show to be wrong, and returns whether there were any. A
   * piece that began inside quotes can't tell whether it ends there, so the quotes are counted. A
   * stray one spoils the count, but then reading again shows the cuts that are still wrong.
   */
  boolean mendCuts(List<Piece.Report> reports) {
    List<Piece.Report> ranges = reports.subList(0, ranges());
    boolean needsOneEncoding = ranges.stream().anyMatch(Piece.Report::guessesEncoding);
    List<Long> wrong = new ArrayList<>();
    boolean inQuotes = false;
    for (int cut = 1; cut < ranges(); cut++) {
      Piece.Report before = ranges.get(cut - 1);
      inQuotes = inQuotes ? !before.hasOddQuotes() : before.endsInQuote();
      if (needsOneEncoding || inQuotes) {
        wrong.add(cuts.get(cut));
      }
    }
    return cuts.removeAll(wrong);
  }

  /** Takes a report for each of its {@link #pieces}. */
  Part conclude(List<Piece.Report> reports, Assembly assembly) throws IOException {
    TableScan scan = start.edges().scan(start.table(), start.input());
    BlockReport lines = new BlockReport();
    for (Piece.Report report : reports) {
      if (report.failure() != null) {
        scan.conclude(lines); // an earlier bad line comes first
        report.rethrow();
      }
      lines.append(report.lines());
      start.edges().tally().add(report.tally());
    }
    start.edges().judge(scan.conclude(lines), assembly.selection);
    reports.forEach(report -> start.input().findings.add(report.findings()));
    return new Part(start.input().findings, start.format(), assembly);
  }
}
