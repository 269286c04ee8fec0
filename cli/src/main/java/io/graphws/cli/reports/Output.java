package io.graphws.cli.reports;

import static io.graphws.frontend.ExitException.require;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.graphws.cli.options.OutputFormats;
import io.graphws.cli.options.OutputOptions;
import io.graphws.cli.options.Overwriting;
import io.graphws.cli.running.Failures;
import io.graphws.cli.terminal.PrintableLines;
import io.graphws.cli.terminal.Terminal;
import io.graphws.cli.terminal.Text;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphWriter;
import io.graphws.loaders.open.Compression;
import io.graphws.loaders.table.Column;
import io.graphws.loaders.table.EdgeTableWriter;
import io.graphws.loaders.table.RowSink;
import io.graphws.loaders.table.TableEncoder;
import io.graphws.loaders.table.TableFormat;
import io.graphws.loaders.write.OutputFile;
import io.graphws.loaders.write.Writing;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;

/** Where a command's result, warnings and summary go, as its options say. */
public final class Output {
  private final OutputOptions options;
  private final Terminal terminal;
  private final List<String> warnings = new ArrayList<>();

  public Output(OutputOptions options, Terminal terminal) {
    this.options = options;
    this.terminal = terminal;
  }

  public boolean showsProgress() {
    return terminal.showsProgress && !options.quiet;
  }

  /**
   * Refuses now what would otherwise fail, or do harm, after all the work, and clears away what
   * killed runs have left where the file will go.
   */
  public void check(List<Path> inputs) throws IOException {
    require(
        !(options.json && options.isStandardOutput()), "--json and -o - both want standard output");
    Path file = options.file();
    if (file == null) {
      return;
    }
    require(!Files.isDirectory(file), "-o " + file + " is a folder");
    Overwriting.check(file, inputs);
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw Failures.unwritable(file, new NoSuchFileException(folder.toString()));
    }
    OutputFile.clearAbandonedParts(file);
  }

  public synchronized void warn(String warning) {
    warnings.add(warning);
    if (!options.quiet) {
      terminal.printError("graphws: warning: " + Terminal.printable(warning) + "\n");
    }
  }

  private synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * Gives a report's warnings, and writes it as the graph or the table that {@code -o} asks for.
   */
  public void write(Report report, Summary summary, Engine engine) throws IOException {
    report.warnings.forEach(this::warn);
    if (isPicture()) {
      writePicture(report, summary, engine);
    } else if (options.isGraphOnly()) {
      Graph drawn = requireNonNull(report.drawn).get();
      Graph input = summary.weighted;
      writeGraph(
          input == null ? drawn : InputWeights.restore(drawn, input, engine),
          report.styling,
          summary,
          engine);
    } else if (report.table != null) {
      writeTable(
          report.table, report.isolated != null && !summary.graph.isDirected(), summary, engine);
      if (report.isolated != null) {
        warnOfIsolated(report.isolated);
      }
    }
  }

  private void warnOfIsolated(IntSupplier count) {
    if (options.target != null) {
      String where = options.isStandardOutput() ? "" : options.target + ": ";
      Writing.ofIsolated(count.getAsInt()).forEach(warning -> warn(where + warning));
    }
  }

  private boolean isPicture() {
    return options.target != null && OutputFormats.isPicture(options.target);
  }

  private void writePicture(Report report, Summary summary, Engine engine) {
    writeText(
        Pictures.draw(report, summary, requireNonNull(options.target), engine, this::warn), engine);
  }

  /** Prints the summary of a report that has no rows to show. */
  public void print(Summary summary, Report report) throws IOException {
    print(summary, report, 0, false);
  }

  /** Prints the summary, as JSON or as text with the report's first rows. */
  public void print(Summary summary, Report report, int previewRows, boolean perWorker)
      throws IOException {
    if (options.json) {
      terminal.print(summary.toJson(report, perWorker, warnings()));
      return;
    }
    SummaryText text = new SummaryText(summary, terminal);
    if (!options.quiet && !options.isStandardOutput()) {
      terminal.print(
          text.of(report, previewRows, options.file())
              + (perWorker ? "\n" + text.workerTable() : ""));
      if (terminal.isSaved
          && options.target == null
          && report.table != null
          && report.table.size() > previewRows
          && previewRows > 0) {
        warn(
            "standard output has only a summary of the "
                + Text.grouped(report.table.size())
                + " rows; -o FILE saves them all");
      }
    } else if (perWorker) {
      terminal.printError(text.workerTable());
    }
  }

  public void writeTable(Table rows, Summary summary, Engine engine) throws IOException {
    writeTable(rows, false, summary, engine);
  }

  /** Takes whether the rows are edges without direction, of which they themselves say nothing. */
  private void writeTable(Table rows, boolean undirected, Summary summary, Engine engine)
      throws IOException {
    Table table = rows.named(summary.names);
    writeRows(
        table.columns(),
        encoder -> {
          summary.lostDirection = undirected && !encoder.declareUndirected();
          table.rows().accept(encoder);
        },
        summary.graph,
        engine);
    if (summary.lostDirection && (options.json || options.isStandardOutput())) {
      warn(Writing.NO_DIRECTION); // which the summary says, where there is one to read
    }
  }

  /** Writes rows whose number need not be known. */
  public void writeRows(
      List<Column> columns, Consumer<? super TableEncoder> rows, Graph graph, Engine engine)
      throws IOException {
    Path file = options.file();
    if (options.isStandardOutput()) {
      toStandardOutput(out -> encode(columns, rows, graph, out, TableFormat.CSV, engine));
    } else if (file != null) {
      try {
        OutputFile.write(
                file,
                engine,
                out -> encode(columns, rows, graph, out, TableFormat.of(file.toString()), engine))
            .forEach(this::warn);
      } catch (IOException e) {
        throw Failures.unwritable(file, e);
      }
    }
  }

  /** Writes to a stream, and returns any warnings. */
  private interface Content {
    List<String> writeTo(OutputStream out) throws IOException;
  }

  private void toStandardOutput(Content content) throws IOException {
    if (terminal.isWatched) {
      terminal.endStatus();
    }
    PrintableLines watched = terminal.isWatched ? new PrintableLines(terminal.out) : null;
    content.writeTo(watched != null ? watched : terminal.out).forEach(this::warn);
    if (watched != null && watched.changedText()) {
      warn(
          "control characters were spelled out for the terminal; a pipe or -o FILE gets them as they are");
    }
  }

  private List<String> encode(
      List<Column> columns,
      Consumer<? super TableEncoder> rows,
      Graph graph,
      OutputStream out,
      TableFormat format,
      Engine engine) {
    TableEncoder writer = format.open(out, columns, graph.ids(), options.spreadsheet, engine);
    rows.accept(writer);
    return writer.finish();
  }

  public void writeText(String text, Engine engine) {
    Path file = requireNonNull(options.file());
    try {
      OutputFile.write(
          file,
          engine,
          out -> {
            try {
              out.write(text.getBytes(UTF_8));
              return file;
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (IOException e) {
      throw Failures.unwritable(file, e);
    }
  }

  /** Writes the graph itself. A table gets columns for any names. */
  public void writeGraph(Summary summary, Engine engine) throws IOException {
    Graph graph = summary.graph;
    String target = requireNonNull(options.target);
    boolean isTable =
        TableFormat.of(target) != TableFormat.CSV
            || Set.of("", "csv").contains(Compression.innerExtension(target));
    if (isPicture()) {
      writePicture(new Report("").drawn(() -> graph), summary, engine);
    } else if (summary.names != null && isTable) {
      Consumer<RowSink> rows =
          sink ->
              graph.forEachEdge(
                  (from, to, weight) -> EdgeTableWriter.addRow(graph, from, to, weight, sink));
      writeTable(
          new Table(EdgeTableWriter.columns(graph), graph.edgeCount(), rows), summary, engine);
      warnOfIsolated(() -> Report.isolatedIn(graph));
    } else {
      writeGraph(graph, UnaryOperator.identity(), summary, engine);
    }
  }

  private void writeGraph(
      Graph graph, UnaryOperator<GraphWriter> styling, Summary summary, Engine engine)
      throws IOException {
    Path file = options.file();
    GraphWriter writer = styling.apply(graphWriter(summary));
    if (file == null) {
      toStandardOutput(out -> writer.write(graph, out, engine));
      return;
    }
    try {
      writer.write(graph, file, engine).forEach(warning -> warn(file + ": " + warning));
    } catch (IOException e) {
      throw Failures.unwritable(file, e);
    }
  }

  private GraphWriter graphWriter(Summary summary) {
    String target = requireNonNull(options.target);
    // Here a bare word such as "dot" is the name of a file, and not of a format.
    String name = Compression.innerExtension(target).isEmpty() ? "csv" : target;
    GraphWriter writer = GraphWriter.forName(name).spreadsheet(options.spreadsheet);
    if (summary.names == null) {
      return writer;
    } else if (writer.holdsGroups()) {
      return writer.names(summary::label);
    }
    warn("--names had no effect on " + options.target + ": this format has no place for them");
    return writer;
  }
}
