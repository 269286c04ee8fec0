package io.graphws.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.loaders.GraphWriter;
import io.graphws.loaders.io.OutputFile;
import io.graphws.loaders.table.TableFormat;
import io.graphws.loaders.table.TableWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where a command's result and warnings go, as its options say. */
final class Output {
  private final Subcommand options;
  private final Terminal terminal;
  private final List<String> warnings = new ArrayList<>();

  Output(Subcommand options, Terminal terminal) {
    this.options = options;
    this.terminal = terminal;
  }

  boolean isStandardOutput() {
    return "-".equals(options.output);
  }

  /** Returns the file named by {@code -o}, if one is. */
  @Nullable Path file() {
    return options.output == null || isStandardOutput() ? null : Path.of(options.output);
  }

  /** Refuses now what would otherwise fail, or do harm, after all the work. */
  void check(List<Path> inputs) throws IOException {
    Subcommand.require(
        !(options.json && isStandardOutput()), "--json and -o - both want standard output");
    Path file = file();
    if (file == null) {
      return;
    }
    Subcommand.require(!Files.isDirectory(file), "-o " + file + " is a folder");
    for (Path input : inputs) {
      boolean same =
          Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input);
      Subcommand.require(!same, "-o " + file + " would overwrite the input");
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw cannotWrite(file, new NoSuchFileException(folder.toString()));
    }
  }

  synchronized void warn(String warning) {
    warnings.add(warning);
    if (!options.quiet) {
      terminal.printError("graphws: warning: " + Terminal.printable(warning) + "\n");
    }
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  void writeTable(Table table, Graph graph, Engine engine) {
    Path file = file();
    if (isStandardOutput()) {
      terminal.status("");
      writeTable(table, graph, terminal.out, TableFormat.CSV, engine).forEach(this::warn);
    } else if (file != null) {
      try {
        OutputFile.write(file, out -> writeTable(table, graph, out, TableFormat.of(file), engine))
            .forEach(this::warn);
      } catch (IOException e) {
        throw cannotWrite(file, e);
      }
    }
  }

  private List<String> writeTable(
      Table table, Graph graph, OutputStream out, TableFormat format, Engine engine) {
    OutputStream stoppable =
        new FilterOutputStream(out) {
          @Override
          public void write(byte[] bytes, int from, int length) throws IOException {
            engine.checkCancelled();
            out.write(bytes, from, length);
          }
        };
    TableWriter writer =
        new TableWriter(stoppable, format, table.columns(), graph.ids(), options.spreadsheet);
    table.rows().accept(writer);
    return writer.finish();
  }

  void writeText(String text) {
    Path file = requireNonNull(file());
    try {
      OutputFile.write(
          file,
          out -> {
            try {
              out.write(text.getBytes(UTF_8));
              return file;
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  void writeGraph(Graph graph, Engine engine) throws IOException {
    writeGraph(graph, UnaryOperator.identity(), engine);
  }

  void writeGraph(Graph graph, UnaryOperator<GraphWriter> styling, Engine engine)
      throws IOException {
    Path file = file();
    GraphWriter writer =
        styling.apply(
            GraphWriter.forName(requireNonNull(options.output)).spreadsheet(options.spreadsheet));
    if (file == null) {
      writer.write(graph, terminal.out, engine).forEach(this::warn);
      return;
    }
    try {
      writer.write(graph, file, engine).forEach(warning -> warn(file + ": " + warning));
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  private static ExitException cannotWrite(Path file, IOException cause) {
    return new ExitException(
        Failures.FAILED, "cannot write " + file + ": " + Failures.reason(cause), "", cause);
  }
}
