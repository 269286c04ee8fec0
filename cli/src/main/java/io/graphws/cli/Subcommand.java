package io.graphws.cli;

import static java.util.Objects.requireNonNull;

import io.graphws.engine.Engine;
import io.graphws.loaders.GraphWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command shares: an engine, a way to be stopped, and where its output goes. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Subcommand implements Runner {
  /** Help lists a command's own options first, then these groups. */
  static final int OUTPUT = 1;

  static final int RUNNING = 2;
  static final int READING = 3;

  @Option(
      names = {"-o", "--output"},
      order = OUTPUT,
      paramLabel = "FILE",
      description =
          "Write the whole result to FILE, in the format of its extension; - is CSV on standard output.")
  @Nullable String output;

  @Option(names = "--json", order = OUTPUT, description = "Print the summary as one JSON object.")
  boolean json;

  @Option(
      names = "--spreadsheet",
      order = OUTPUT,
      description = "Write ids that a spreadsheet would run as formulas as text.")
  boolean spreadsheet;

  @Option(
      names = {"-q", "--quiet"},
      order = OUTPUT,
      description = "Print no summary, progress or warnings.")
  boolean quiet;

  @Option(
      names = "--threads",
      order = RUNNING,
      paramLabel = "N",
      description = "Workers. Default: one for each processor.")
  @Nullable Integer threads;

  @Option(
      names = "--places",
      order = RUNNING,
      paramLabel = "N",
      description = "Groups of workers that keep the same slice of each loop. Default: 1.")
  int places = 1;

  @Option(
      names = "--pin",
      order = RUNNING,
      description = "Bind each worker to a processor (Linux).")
  boolean pin;

  @Option(
      names = "--timeout",
      order = RUNNING,
      paramLabel = "DURATION",
      description = "Give up after, say, 500ms, 30s, 5m or 2h.")
  @Nullable String timeout;

  @Option(names = "--debug", order = READING + 1, description = "Show a stack trace with an error.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      order = READING + 1,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Rejects options that contradict each other, before any work is done. */
  void checkUsage() {}

  /** Returns the files that the command reads. */
  List<Path> inputs() {
    return List.of();
  }

  abstract void run(Invocation invocation) throws IOException;

  /** What runs once the engine and the output are ready. */
  interface Body {
    void run(Invocation invocation) throws IOException;
  }

  @Override
  public final void execute(String name, Terminal terminal) throws IOException {
    execute(name, terminal, this::run);
  }

  final void execute(String name, Terminal terminal, Body body) throws IOException {
    Engine.Builder builder = Engine.builder();
    Output out = new Output(this, terminal);
    Engine engine;
    try {
      checkUsage();
      out.check(inputs());
      builder.places(places);
      if (threads != null) {
        builder.threads(threads);
      }
      if (pin) {
        Pinning.apply(builder, out);
      }
      engine = builder.build();
    } catch (IllegalArgumentException e) {
      throw ExitException.usage(String.valueOf(e.getMessage()));
    }
    try (engine;
        Stopper stopper = Stopper.start(timeout, terminal)) {
      Engine stoppable = engine.withCancellation(stopper.cancellation);
      boolean showsProgress = terminal.showsProgress && !quiet;
      try {
        body.run(
            new Invocation(
                name,
                showsProgress ? stoppable.withProgress(new ProgressBar(terminal)) : stoppable,
                stopper.cancellation,
                terminal,
                out));
      } catch (CancellationException e) {
        throw stopper.reason();
      } finally {
        terminal.status("");
      }
    }
  }

  /** For a command whose result is a graph. */
  final void requireGraphOutput() {
    require(output != null, "-o FILE must say where to write the graph");
    GraphWriter.forName(requireNonNull(output));
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw ExitException.usage(otherwise);
    }
  }
}
