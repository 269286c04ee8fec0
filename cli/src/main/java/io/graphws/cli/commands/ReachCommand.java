package io.graphws.cli.commands;

import static io.graphws.frontend.ExitException.require;
import static java.util.Objects.requireNonNull;

import io.graphws.algorithms.reachability.Answers;
import io.graphws.algorithms.reachability.Reach;
import io.graphws.cli.reports.Output;
import io.graphws.cli.reports.Report;
import io.graphws.cli.reports.Summary;
import io.graphws.cli.reports.Table;
import io.graphws.cli.running.Failures;
import io.graphws.cli.running.Heap;
import io.graphws.cli.terminal.Text;
import io.graphws.engine.Engine;
import io.graphws.engine.pool.Job;
import io.graphws.graphs.Graph;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.load.SideFiles;
import io.graphws.loaders.open.Source;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.table.Column;
import io.graphws.loaders.table.RowSink;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Whether one vertex reaches another, and by which path.",
      "",
      "Example: graphws reach --from=app --to=log graph.csv",
      ""
    })
final class ReachCommand extends Analysis {
  private static final String ONCE_ONLY =
      "--updates are read once, so they can't go with --repeat or compare";

  @Option(names = "--from", paramLabel = "ID", description = "The source of one pair.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "ID", description = "Its target.")
  @Nullable String to;

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description = "Many pairs, laid out as an edge list.")
  @Nullable String pairs;

  @Option(
      names = "--updates",
      paramLabel = "FILE",
      description =
          "Rows +,a,b and -,a,b that add and remove edges, and ?,a,b that ask. - is standard input.")
  @Nullable String updates;

  @Override
  void checkUsage() {
    super.checkUsage();
    require(
        (from == null) == (to == null)
            && Stream.of(from, pairs, updates).filter(Objects::nonNull).count() == 1,
        "give either --from and --to, or --pairs, or --updates");
    require(updates == null || options.repeat == 1, ONCE_ONLY);
    require(
        !"-".equals(updates) || !graphFiles.contains("-"),
        "the graph and --updates can't both be standard input");
  }

  @Override
  List<Path> inputs() {
    Stream<String> sideFiles =
        Stream.of(pairs, "-".equals(updates) ? "/dev/stdin" : updates).filter(Objects::nonNull);
    return Stream.concat(super.inputs().stream(), sideFiles.map(Path::of)).toList();
  }

  @Override
  public void run(Invocation invocation) throws IOException {
    if (updates == null) {
      super.run(invocation);
      return;
    }
    Source rows =
        updates.equals("-")
            ? Source.of(invocation.standardInput(), STANDARD_INPUT)
            : Source.of(Path.of(updates));
    ReadOptions spelling = reading.toReadOptions(WeightUse.IGNORE);
    Summary summary = load(invocation);
    Output out = invocation.output();
    Heap.requireRoom(summary.graph, Reach.index(), invocation.engine());
    long start = System.nanoTime();
    UpdateSession session =
        new UpdateSession(
            summary, options, queued(invocation.engine()).withStatistics(summary.statistics));
    if (output.target == null) {
      session.run(rows, spelling, null, false);
    } else {
      Consumer<RowSink> answers =
          sink -> session.run(rows, spelling, sink, output.isStandardOutput());
      out.writeRows(session.columns(), answers, summary.graph, invocation.engine());
    }
    summary.computedSince(start);
    warnIfQueueWasUnused(summary, out);
    out.print(summary, session.report(), options.top, options.stats);
  }

  @Override
  IncomingArcs incomingArcs() {
    return IncomingArcs.UNUSED;
  }

  @Override
  Job<?> job(Graph graph, Engine engine) {
    require(updates == null, ONCE_ONLY);
    if (pairs == null) {
      return job(
          graph,
          new int[] {vertex("--from", requireNonNull(from))},
          new int[] {vertex("--to", requireNonNull(to))});
    }
    try {
      IntArrayList sources = new IntArrayList();
      IntArrayList targets = new IntArrayList();
      SideFiles.readPairs(
          Path.of(pairs),
          this::isVertex,
          engine,
          (source, target, line) -> {
            sources.add(vertex(pairs + ", line " + line, source));
            targets.add(vertex(pairs + ", line " + line, target));
          });
      return job(graph, sources.toIntArray(), targets.toIntArray());
    } catch (IOException e) {
      throw Failures.unreadable(pairs, e);
    }
  }

  private Job<?> job(Graph graph, int[] sources, int[] targets) {
    return new Job<>(
        Reach.pairs(sources, targets), answers -> present(graph, sources, targets, answers));
  }

  private Report present(Graph graph, int[] sources, int[] targets, Answers answers) {
    long reachable = IntStream.range(0, sources.length).filter(answers::reaches).count();
    int[] path = sources.length == 1 ? answers.index().path(sources[0], targets[0]) : new int[0];
    String headline;
    if (sources.length != 1) {
      headline =
          Text.grouped(reachable)
              + " of "
              + Text.count(sources.length, "pair", "pairs")
              + " reachable";
    } else if (path.length == 0) {
      headline = label(sources[0]) + " does not reach " + label(targets[0]);
    } else {
      headline = arrows(path);
    }
    Consumer<RowSink> rows =
        sink -> {
          int i = 0;
          while (i < sources.length
              && sink.vertex(sources[i]).vertex(targets[i]).bool(answers.reaches(i)).endRow()) {
            i++;
          }
        };
    return new Report(headline)
        .with("queries", sources.length)
        .with("reachable", reachable)
        .with("path", path.length == 0 ? null : Arrays.stream(path).mapToObj(graph::id).toList())
        .table(new Table(Table.endsAnd(Column.bool("reachable")), sources.length, rows));
  }
}
