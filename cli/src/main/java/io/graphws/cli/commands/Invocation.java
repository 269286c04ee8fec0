package io.graphws.cli.commands;

import io.graphws.cli.reports.Output;
import io.graphws.cli.reports.Summary;
import io.graphws.cli.terminal.ProgressBar;
import io.graphws.cli.terminal.Terminal;
import io.graphws.engine.Cancellation;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** What a command runs with. */
final class Invocation {
  private final String command;
  private final Engine engine;
  private final Cancellation cancellation;
  private final Terminal terminal;
  private final Output output;
  private final @Nullable ProgressBar bar;

  Invocation(
      String command, Engine engine, Cancellation cancellation, Terminal terminal, Output output) {
    Engine stoppable = engine.withCancellation(cancellation);
    this.bar = output.showsProgress() ? new ProgressBar(terminal) : null;
    this.command = command;
    this.engine = bar == null ? stoppable : stoppable.withProgress(bar);
    this.cancellation = cancellation;
    this.terminal = terminal;
    this.output = output;
  }

  /** Returns the engine, which can be cancelled and shows its progress. */
  Engine engine() {
    return engine;
  }

  /** Returns the engine for a reader, which counts its progress in bytes. */
  Engine readingEngine() {
    return bar == null ? engine : engine.withProgress(bar.inBytes());
  }

  Cancellation cancellation() {
    return cancellation;
  }

  InputStream standardInput() {
    return terminal.in;
  }

  Output output() {
    return output;
  }

  /** Starts the summary of this run on a graph. */
  Summary summary(Graph graph, String origin) {
    return summary(graph, false, origin);
  }

  /** Takes whether any weights are for the output alone, and so are kept from the job. */
  Summary summary(Graph graph, boolean hidesWeights, String origin) {
    return new Summary(
        command,
        engine.threads(),
        hidesWeights ? graph.unweighted() : graph,
        graph.isWeighted() ? graph : null,
        origin);
  }
}
